//! Periods, covers and overlaps.

use super::{Progression, Slp};
use crate::analysis::periods::{self, Prefixes};
use crate::error::Result;
use crate::progression;
use crate::span::Span;

/// Each progression takes as many of the terms that are left as it can, so the grouping depends on
/// the terms alone, and not on how an engine came upon them.
fn published(found: Vec<progression::Progression>) -> Vec<Progression> {
    let mut grouped: Vec<progression::Progression> = Vec::new();
    for next in found {
        let mut rest = Some(next);
        if let Some(last) = grouped.last_mut() {
            if let Some(with_all) = last.join(next) {
                *last = with_all;
                rest = None;
            } else if let Some(with_one) = last.join(progression::Progression::single(next.first)) {
                *last = with_one;
                rest = next.without_first();
            }
        }
        grouped.extend(rest);
    }
    grouped.into_iter().map(Progression::of).collect()
}

impl Slp {
    /// Every period of the text, its length included.
    ///
    /// ```
    /// let periods = slp_playground::Slp::parse("S = (ab)^1000")?.periods()?;
    /// assert_eq!((periods[0].first, periods[0].step, periods[0].count), (2, 2, 1000));
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The index passes its memory limit.
    pub fn periods(&self) -> Result<Vec<Progression>> {
        Ok(published(periods::periods(&self.borders()?, self.grammar.len())))
    }

    /// The length of every cover: a prefix whose occurrences leave no symbol out. The text is one.
    ///
    /// # Errors
    /// The occurrences of a prefix pass the memory limit of an analysis.
    pub fn covers(&self) -> Result<Vec<Progression>> {
        periods::covers(&self.grammar, self.index()?, &self.borders()?).map(published)
    }

    /// Every k > 0 such that the last k symbols of this text are the first k of the other.
    ///
    /// # Errors
    /// The other grammar is too large for this grammar's engine.
    pub fn overlaps(&self, other: &Slp) -> Result<Vec<Progression>> {
        let (joined, index) = self.joined_with(&other.grammar)?;
        let mut prefixes =
            Prefixes::new(index.as_ref(), Span::new(self.grammar.len(), joined.len()));
        Ok(published(prefixes.overlaps(self.grammar.span())))
    }

    fn borders(&self) -> Result<Vec<progression::Progression>> {
        Ok(Prefixes::new(self.index()?, self.grammar.span()).overlaps(self.grammar.span()))
    }
}
