//! Finds for a boundary an earlier one that looks the same for a long way, its *twin*.
//!
//! The text just left of a boundary is the end of every rule on the left child's right spine, and
//! the text just right of it begins every rule on the right child's left spine. Call the lowest
//! two with at least 2^k symbols the boundary's *junction* at the scale k. Two boundaries with
//! the same junction look alike for that far:
//!
//! ```text
//! X9 = X8 X7     |<------ X7 ------>|<--- X6 --->|<--- X5 --->|<- X4 ->|<- X5 ->|
//!                                                ^ the boundary of X9
//! X7 = X6 X5                        |<--- X6 --->|<--- X5 --->|
//! ```
//!
//! Whatever lies strictly inside the common stretch is a result at both boundaries or at neither.
//! So only the few largest scales are left to search, and a Fibonacci word takes O(1) searches a
//! rule instead of O(log N). Finding the twin takes O(log N) steps and two extensions.
//!
//! ```
//! use slp_playground::Slp;
//!
//! // Each of these rules has the one two lines up as its twin.
//! let rules: String = (3..=60).map(|k| format!("X{k} = X{} X{}\n", k - 1, k - 2)).collect();
//! let fibonacci = Slp::parse(&format!("X1 = b\nX2 = a\n{rules}"))?;
//! assert_eq!(fibonacci.count_runs(..)?, 2 * 591_286_729_879 - 3);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use crate::analysis::Boundary;
use crate::grammar::{Grammar, Node, Rule, RuleId};
use crate::index::Index;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

/// Below this scale, copying saves less than it costs.
const LEAST_SCALE: u32 = 9;
/// The table of junctions has this many places for each rule, up to a most.
const PLACES_A_RULE: usize = 16;
const MOST_PLACES: usize = 1 << 18;

/// An earlier rule whose boundary looks like the one in hand.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Twin {
    pub rule: RuleId,
    /// The stretch around the boundary in hand that the twin has too, inside both rules.
    pub common: Span,
}

impl Twin {
    /// The results that touch the boundary and lie inside this span are the same at the twin's.
    pub fn inner(&self) -> Span {
        Span::new(self.common.start + 1, self.common.end - 1)
    }

    /// The sides on which a result of `boundary` may leave [`Self::inner`]. On the others, the
    /// common stretch goes to the end of the rule.
    pub fn open_sides(&self, boundary: &Boundary) -> impl Iterator<Item = Direction> {
        let is_open = |side: &Direction| self.extent(boundary, *side) < boundary.side(*side).len();
        [Left, Right].into_iter().filter(is_open)
    }

    /// How far a result of `boundary` must reach from it to leave [`Self::inner`].
    pub fn reach(&self, boundary: &Boundary) -> Option<Pos> {
        self.open_sides(boundary).map(|side| self.extent(boundary, side)).min()
    }

    fn extent(&self, boundary: &Boundary, side: Direction) -> Pos {
        self.common.intersect(boundary.side(side)).len()
    }
}

/// The rule that ends at a boundary, and the one that starts there.
type Junction = [RuleId; 2];

pub(crate) struct Twins<'g> {
    grammar: &'g Grammar,
    /// For each rule: the lowest rule of its own scale that ends it, and the like that starts it.
    lowest: Vec<[RuleId; 2]>,
    /// Junctions with a rule that has them. One that hashes to a taken place replaces the old one.
    seen: Vec<Option<(Junction, RuleId)>>,
    /// By rule: where its first node starts.
    starts: Vec<Pos>,
}

impl<'g> Twins<'g> {
    pub fn new(grammar: &'g Grammar) -> Self {
        let mut lowest: Vec<[RuleId; 2]> = Vec::with_capacity(grammar.size());
        for (id, rule) in grammar.rules() {
            let mut own = [id; 2];
            if let Rule::Pair(left, right) = rule {
                for (end, child) in [right, left].into_iter().enumerate() {
                    if scale(grammar, child) == scale(grammar, id) {
                        own[end] = lowest[child.index()][end];
                    }
                }
            }
            lowest.push(own);
        }
        let places = (PLACES_A_RULE * grammar.size()).min(MOST_PLACES).next_power_of_two();
        Self { grammar, lowest, seen: vec![None; places], starts: grammar.first_starts() }
    }

    /// The twin of a boundary, among those asked about before. The text must begin the index's.
    pub fn find(&mut self, boundary: &Boundary, index: &dyn Index) -> Option<Twin> {
        let rule = self.sharing_a_junction(boundary)?;
        let node = Node { rule, start: self.starts[rule.index()] };
        let earlier = Boundary::of_node(self.grammar, node)?;
        let agreement = |side: Direction| {
            let room = boundary.side(side).len().min(earlier.side(side).len());
            index.extend(boundary.at, earlier.at, side, room)
        };
        let common = Span::new(boundary.at - agreement(Left), boundary.at + agreement(Right));
        let twin = Twin { rule, common };
        let is_worth_copying = twin.reach(boundary).is_none_or(|reach| reach >> LEAST_SCALE > 0);
        is_worth_copying.then_some(twin)
    }

    /// Notes the boundary's junctions, the largest first, until one has been seen before.
    fn sharing_a_junction(&mut self, boundary: &Boundary) -> Option<RuleId> {
        let (rule, left, right) = boundary.rules(self.grammar)?;
        let mut junction = [self.lowest[left.index()][0], self.lowest[right.index()][1]];
        let top = scale(self.grammar, left).max(scale(self.grammar, right));
        for wanted in (LEAST_SCALE..=top).rev() {
            let lower = [0, 1].map(|end| self.descend(junction[end], end, wanted));
            if lower == junction && wanted < top {
                continue;
            }
            junction = lower;
            let place = FxBuildHasher.hash_one(junction) as usize & (self.seen.len() - 1);
            match self.seen[place].replace((junction, rule)) {
                Some((known, earlier)) if known == junction => return Some(earlier),
                _ => {}
            }
        }
        None
    }

    /// One step down a spine, from the lowest rule of a scale to the lowest of the next, unless
    /// that is below the `wanted` scale.
    fn descend(&self, rule: RuleId, end: usize, wanted: u32) -> RuleId {
        let Rule::Pair(left, right) = self.grammar.rule(rule) else { return rule };
        let child = [right, left][end];
        if scale(self.grammar, child) < wanted { rule } else { self.lowest[child.index()][end] }
    }
}

fn scale(grammar: &Grammar, rule: RuleId) -> u32 {
    grammar.len_of(rule).ilog2()
}
