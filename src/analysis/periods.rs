//! Overlaps, periods and covers (I et al., Section 5; Lifshits).
//!
//! An overlap of k symbols begins with the longest prefix seed of at most k symbols, so one local
//! search a seed finds them all. Periods are what a text's overlaps with itself leave. A cover is
//! such an overlap whose occurrences leave no gap, which takes one pattern matching to test.
//!
//! ```text
//! a b a a b a b a
//!           a b a a b a b a      an overlap of 3, which leaves the period 5
//! [ - ] [ - ]
//!           [ - ]                its occurrences leave no gap, so it is a cover
//! ```
//!
//! Overlaps and periods take O(log N) searches and extensions.
//!
//! ```
//! let slp = slp_playground::Slp::parse("S = 'abaababa'")?;
//! let periods: Vec<u128> = slp.periods()?.into_iter().flatten().collect();
//! let covers: Vec<u128> = slp.covers()?.into_iter().flatten().collect();
//! assert_eq!(periods, [5, 7, 8]);
//! assert_eq!(covers, [3, 8]);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::boundary::scales;
use super::matching;
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::{Index, Seeds};
use crate::progression::Progression;
use crate::span::Direction::Right;
use crate::span::{Pos, Span};

/// The prefixes of a span, ready to be matched against the ends of other spans.
pub(crate) struct Prefixes<'a> {
    index: &'a dyn Index,
    span: Span,
    seeds: Box<dyn Seeds + 'a>,
}

impl<'a> Prefixes<'a> {
    pub fn new(index: &'a dyn Index, span: Span) -> Self {
        Self { index, span, seeds: index.seeds(span, Right) }
    }

    /// Every k > 0 such that `before` ends with the first k symbols of the span, ascending. A
    /// progression of several has a step of at most its first term, which is a period of them all.
    pub fn overlaps(&mut self, before: Span) -> Vec<Progression> {
        let mut found = Vec::new();
        let mut hits = Vec::new();
        for (length, next_length) in scales(self.seeds.lengths()) {
            let starts = Span::new(before.end - next_length + 1, before.end - length + 1);
            self.seeds.search(length, starts.intersect(before), &mut hits);
            for &starts in hits.iter().rev() {
                found.extend(self.overlaps_from(starts, before.end));
            }
        }
        Progression::join_all(&mut found, |joined| joined.step <= joined.first);
        found
    }

    /// The overlaps that begin at one of these hits of a seed and go on to `end`.
    fn overlaps_from(&self, starts: Progression, end: Pos) -> Option<Progression> {
        let lengths = starts.subtracted_from(end);
        if starts.count == 1 {
            return self.confirm(lengths.first, end);
        }
        // How far the period of the hits lasts from the start of the span, and from them.
        let in_span = self.periodic_prefix(self.span, starts.step);
        let from_hits = self.periodic_prefix(Span::new(starts.first, end), starts.step);
        if starts.first + from_hits == end {
            return lengths.at_most(in_span);
        }
        // The period breaks before `end`, and must break at the same place in the span.
        let aligned = end - (starts.first + from_hits - in_span);
        if lengths.contains(aligned) { self.confirm(aligned, end) } else { None }
    }

    /// This length, if that much of the span also ends at `end`.
    fn confirm(&self, length: Pos, end: Pos) -> Option<Progression> {
        let agreed = self.index.extend(self.span.start, end - length, Right, length);
        (agreed == length).then_some(Progression::single(length))
    }

    /// The length of the longest prefix of `span` that has this period.
    fn periodic_prefix(&self, span: Span, period: Pos) -> Pos {
        period + self.index.extend(span.start, span.start + period, Right, span.len() - period)
    }
}

/// Every period of a text with these self-overlaps, its length included.
pub(crate) fn periods(borders: &[Progression], length: Pos) -> Vec<Progression> {
    let proper = borders.iter().rev().filter_map(|borders| borders.at_most(length - 1));
    let mut periods: Vec<_> = proper.map(|borders| borders.subtracted_from(length)).collect();
    periods.push(Progression::single(length));
    periods
}

/// The length of every cover of a text with these self-overlaps.
pub(crate) fn covers(
    grammar: &Grammar,
    index: &dyn Index,
    borders: &[Progression],
) -> Result<Vec<Progression>> {
    let is_cover = |length: Pos| {
        let occurrences = matching::catalog(grammar, index, Span::new(0, length))?;
        Ok(matching::is_dense(grammar, &occurrences, length))
    };
    let mut found = Vec::new();
    for borders in borders {
        // Each of these borders covers the next, so those that cover the text come first.
        let kth = |k: Pos| borders.first + (k - 1) * borders.step;
        let count = prefix_that_holds(borders.count, |k| is_cover(kth(k)))?;
        found.extend(Progression::new(borders.first, borders.step, count));
    }
    Ok(found)
}

/// The greatest k from 0 to `most` for which a test holds that holds for 0 and then stops holding.
/// It tries `most` first and then gallops up from 1, as the answer is usually one of those.
pub(super) fn prefix_that_holds(
    most: Pos,
    mut holds: impl FnMut(Pos) -> Result<bool>,
) -> Result<Pos> {
    if most == 0 || holds(most)? {
        return Ok(most);
    }
    let mut good = 0;
    let mut bad = most;
    while bad - good > 1 {
        let next = (2 * good + 1).min(good.midpoint(bad));
        if holds(next)? {
            good = next;
        } else {
            bad = next;
        }
    }
    Ok(good)
}
