//! Ranks results by length, period or exponent without looking at the others.
//!
//! One pass over the rules finds the highest score below each of them. A
//! [`Listing`] then always opens the node with the highest score, so each
//! result costs at most one way down the tree.
//!
//! ```
//! use slp_playground::{RunFilter, RunRank, Slp};
//! let slp = Slp::parse("S = (aaab)^1000000000000 (cd)^3")?;
//! let runs = slp.top_runs(RunFilter::default(), RunRank::Exponent)?;
//! let periods: Vec<u128> = runs.take(3).map(|run| run.period).collect();
//! assert_eq!(periods, [4, 1, 1]);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use std::cmp::Reverse;
use std::sync::Arc;

use super::listing::{Listing, Order, Source};
use super::ratio::Ratio;
use super::{Group, Mark, Selection};
use crate::for_js::for_js;
use crate::grammar::{Node, Rule};
use crate::span::{Pos, Span};

for_js! {
    #[keyword(rename_all = "lowercase")]
    /// What results are ranked by.
    #[derive(Clone, Copy, Debug, PartialEq, Eq)]
    pub(crate) enum Score {
        Length,
        /// The period, the root's length or the arm's.
        Unit,
        /// The length over the unit.
        Exponent,
    }
}

impl Score {
    pub(super) const COUNT: usize = 3;

    #[inline]
    pub fn of(self, mark: Mark) -> Ratio {
        match self {
            Self::Length => Ratio::whole(mark.span.len()),
            Self::Unit => Ratio::whole(mark.unit),
            Self::Exponent => Ratio::new(mark.span.len(), mark.unit),
        }
    }

    /// The first of a group's highest members.
    ///
    /// In a group, the length is twice the unit plus a constant. So the longest members have the
    /// highest unit, and the shortest the highest exponent, unless that constant is 0.
    #[inline]
    fn highest<G: Group>(self, group: G) -> Mark {
        if self != Self::Exponent {
            return group.longest();
        }
        let shortest = group.shortest();
        let all_tie = shortest.span.len() == 2 * shortest.unit;
        if all_tie { group.first() } else { shortest }
    }
}

/// The highest score first; then by start, and by end.
#[derive(Clone)]
pub(crate) struct Highest {
    score: Score,
    records: Arc<Records>,
}

/// For each rule, the highest score in its subtree. Most rules have that of a child, so the scores
/// are kept once and the rules point at them.
struct Records {
    scores: Vec<Ratio>,
    /// Places in `scores`.
    of_rule: Vec<u32>,
}

/// The place of the score 0, which stands for no result.
const NO_RESULT: u32 = 0;

impl Records {
    #[inline]
    fn higher(&self, first: u32, second: u32) -> u32 {
        let is_first = second == NO_RESULT
            || first != NO_RESULT && self.scores[first as usize] >= self.scores[second as usize];
        if is_first { first } else { second }
    }
}

impl Highest {
    pub(super) fn new<S: Selection>(source: &Source<'_, S>, score: Score) -> Self {
        let of_rule = Vec::with_capacity(source.grammar.size());
        let mut records = Records { scores: vec![Ratio::whole(0)], of_rule };
        for (id, rule) in source.grammar.rules() {
            let mut record = NO_RESULT;
            if let Rule::Pair(left, right) = rule {
                record =
                    records.higher(records.of_rule[left.index()], records.of_rule[right.index()]);
            }
            for family in source.catalog.of_rule(id) {
                let Some(group) = source.selection.select(family) else { continue };
                let own = score.of(score.highest(group));
                if own > records.scores[record as usize] {
                    record = records.scores.len() as u32;
                    records.scores.push(own);
                }
            }
            records.of_rule.push(record);
        }
        Self { score, records: records.into() }
    }
}

impl<G: Group> Order<G> for Highest {
    type Key = (Reverse<Ratio>, Span);

    fn key(&self, mark: Mark) -> Self::Key {
        (Reverse(self.score.of(mark)), mark.span)
    }

    fn bound(&self, node: Node) -> Option<Self::Key> {
        let record = self.records.of_rule[node.rule.index()];
        let highest = self.records.scores[record as usize];
        (record != NO_RESULT).then_some((Reverse(highest), Span::at(node.start, 0)))
    }

    fn next_of(&self, group: G) -> Mark {
        self.score.highest(group)
    }

    fn rest_of(&self, group: G) -> [Option<G>; 2] {
        let next = self.score.highest(group);
        if next == group.first() {
            return [group.without_first(), None];
        }
        // Otherwise it is the first of the longest members, or the first of the shortest.
        let length = next.span.len();
        let as_long = group.with_length(length, length).and_then(G::without_first);
        let others = if next == group.longest() {
            group.with_length(0, length - 1)
        } else {
            group.with_length(length + 1, Pos::MAX)
        };
        [as_long, others]
    }
}

impl<'a, S: Selection> Source<'a, S> {
    /// All results, the highest first. Unlike a count, this needs no summary.
    pub fn ranked(self, score: Score) -> Listing<'a, S, Highest> {
        let order = Highest::new(&self, score);
        let text = self.grammar.span();
        Listing::new(self, order, text, Box::new(Some))
    }
}
