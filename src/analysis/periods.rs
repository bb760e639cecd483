//! Overlaps, periods and covers (I et al., Section 5; Lifshits).
//!
//! An overlap of k symbols begins with the longest prefix seed of at most k symbols, so one local
//! search a seed finds them all. Periods are what a text's overlaps with itself leave. A cover is
//! such an overlap whose occurrences leave no gap, which takes one pattern matching to test.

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
        let (index, span, end) = (self.index, self.span, before.end);
        let is_overlap = |k: &Pos| index.extend(span.start, end - k, Right, *k) == *k;
        let (mut found, mut hits) = (Vec::new(), Vec::new());
        for (length, next) in scales(self.seeds.lengths()) {
            self.seeds.search(
                length,
                Span::new(end - next + 1, end - length + 1).intersect(before),
                &mut hits,
            );
            for starts in hits.iter().rev() {
                let lengths = starts.subtracted_from(end);
                if starts.count == 1 {
                    found.extend(Some(lengths.first).filter(is_overlap).map(Progression::single));
                    continue;
                }
                // How far the period of the hits lasts from the start of the span, and from them.
                let step = starts.step;
                let lasts = |from: Pos, until: Pos| {
                    step + index.extend(from, from + step, Right, until - from - step)
                };
                let (in_span, in_before) = (lasts(span.start, span.end), lasts(starts.first, end));
                let unbroken = starts.first + in_before == end;
                if unbroken {
                    found.extend(lengths.at_most(in_span));
                } else {
                    let aligned = end - (starts.first + in_before - in_span);
                    found.extend(
                        Some(aligned)
                            .filter(|&k| lengths.contains(k) && is_overlap(&k))
                            .map(Progression::single),
                    );
                }
            }
        }
        Progression::join_all(&mut found, |joined| joined.step <= joined.first);
        found
    }
}

/// Every period of a text with these self-overlaps, its length included.
pub(crate) fn periods(borders: &[Progression], length: Pos) -> Vec<Progression> {
    let proper = borders.iter().rev().filter_map(|borders| borders.at_most(length - 1));
    proper
        .map(|borders| borders.subtracted_from(length))
        .chain([Progression::single(length)])
        .collect()
}

/// The length of every cover of a text with these self-overlaps.
pub(crate) fn covers(
    grammar: &Grammar,
    index: &dyn Index,
    borders: &[Progression],
) -> Result<Vec<Progression>> {
    let mut found = Vec::new();
    for borders in borders {
        // Each of these borders covers the next, so those that cover the text come first.
        let count = prefix_that_holds(borders.count, |k| {
            let length = borders.first + (k - 1) * borders.step;
            Ok(matching::is_dense(
                grammar,
                &matching::catalog(grammar, index, Span::new(0, length))?,
                length,
            ))
        })?;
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
    let (mut good, mut bad) = (0, most);
    while bad - good > 1 {
        let next = (2 * good + 1).min(good.midpoint(bad));
        if holds(next)? { good = next } else { bad = next }
    }
    Ok(good)
}
