//! Ranks results by length, period or exponent without looking at the others.
//!
//! One pass over the rules finds the highest score below each of them. A
//! [`Listing`](super::listing::Listing) then always opens the node with the highest score, so each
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

use super::listing::{Listing, Order};
use super::ratio::Ratio;
use super::{Group, Mark, Results, Selection, Summary};
use crate::grammar::{Node, Rule};
use crate::span::{Pos, Span};

/// What results are ranked by.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Deserialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "lowercase"))]
pub(crate) enum Score {
    Length,
    /// The period, the root's length or the arm's.
    Unit,
    /// The length over the unit.
    Exponent,
}

impl Score {
    pub(super) const COUNT: usize = 3;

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
pub(crate) struct Highest {
    score: Score,
    /// For each rule, the highest score in its subtree.
    of_rule: Arc<[Ratio]>,
}

impl<G: Group> Order<G> for Highest {
    type Key = (Reverse<Ratio>, Span);

    fn key(&self, mark: Mark) -> Self::Key {
        (Reverse(self.score.of(mark)), mark.span)
    }

    fn bound(&self, node: Node, _: &Summary) -> Self::Key {
        (Reverse(self.of_rule[node.rule.index()]), Span::at(node.start, 0))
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

impl<'a, S: Selection> Results<'a, S> {
    /// Like [`Self::in_order`], but the highest first.
    pub fn highest_first(
        &self,
        score: Score,
        window: Span,
        keep: impl Fn(S::Group) -> Option<S::Group> + 'a,
    ) -> Listing<'a, S, Highest> {
        let kept = &self.summary.highest[score as usize];
        let of_rule = kept.get_or_init(|| self.highest_of_each_rule(score)).clone();
        Listing::new(self.clone(), Highest { score, of_rule }, window, Box::new(keep))
    }

    fn highest_of_each_rule(&self, score: Score) -> Arc<[Ratio]> {
        let mut of_rule: Vec<Ratio> = Vec::with_capacity(self.grammar.size());
        for (id, rule) in self.grammar.rules() {
            let mut highest = Ratio::whole(0);
            if let Rule::Pair(left, right) = rule
                && self.summary.longest[id.index()] > 0
            {
                highest = of_rule[left.index()].max(of_rule[right.index()]);
                for family in self.catalog.of_rule(id) {
                    if let Some(group) = self.selection.select(family) {
                        highest = highest.max(score.of(score.highest(group)));
                    }
                }
            }
            of_rule.push(highest);
        }
        of_rule.into()
    }
}
