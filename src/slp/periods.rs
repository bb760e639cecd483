//! Periods, covers and overlaps.

use super::Slp;
use crate::analysis::periods::{self, Prefixes};
use crate::error::Result;
use crate::progression;
use crate::span::Span;

/// `first`, `first + step`, ... with `count` terms. Lists of them are ascending, disjoint and
/// O(log N) long.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Progression {
    /// The least term.
    pub first: u128,
    /// The distance between terms; 1 if there is only one.
    pub step: u128,
    /// The number of terms, at least 1.
    pub count: u128,
}

impl Progression {
    pub(crate) fn of(
        progression::Progression { first, step, count }: progression::Progression,
    ) -> Self {
        Self { first: first as u128, step: step as u128, count: count as u128 }
    }
}

fn published(mut progressions: Vec<progression::Progression>) -> Vec<Progression> {
    progression::Progression::join_all(&mut progressions, |_| true);
    progressions.into_iter().map(Progression::of).collect()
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
