//! The longest repeat, with or without overlap, and the longest common substring (Inenaga and
//! Bannai, Theorems 13 and 17 and Lemma 8).
//!
//! ```
//! use slp_playground::{Overlap, Slp};
//!
//! // The grammar cuts the two copies of "abra" at different places.
//! let slp = Slp::parse("L = 'cab' 'ra'\nR = 'da' 'bra'\nS = L R")?;
//! let repeat = slp.longest_repeat(Overlap::Allowed)?.unwrap();
//! assert_eq!((repeat.first, repeat.second, repeat.length), (1, 6, 4));
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! Each copy of the answer crosses the boundary of some rule, which gives three steps:
//!
//! 1. [`anchors`] picks positions near the boundaries, so that two copies have one each at the
//!    same offset.
//! 2. [`contexts`] sorts the anchors by what follows them and by what precedes them.
//! 3. [`pairs`] finds the two anchors that agree furthest to the left plus to the right.
//!
//! Recompression gives m = O(n log N) anchors, and the steps take O(m log² m) operations. Only
//! rules as long as the best match so far take part, and [`easy`] matches come first to make those
//! few.
//!
//! Of equally long answers, the one whose first copy starts earliest wins, and its second copy is
//! the earliest that can go with that. So the answer depends on the text alone.

pub(super) mod anchors;
pub(super) mod contexts;
mod easy;
mod pairs;
mod text;

use std::cmp::{Reverse, max_by_key};

pub(super) use text::Text;

use super::matching::{self, PatternLength};
use super::runs::Runs;
use super::{Catalog, Group, Results, Summary};
use crate::error::Result;
use crate::grammar::{Grammar, Node};
use crate::index::Index;
use crate::span::{Pos, Span};

/// The first round takes this many nodes, and each later one this many times more.
const ROUND_GROWTH: usize = 8;

/// Two copies of a substring, by their starts; `first < second`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Copies {
    pub first: Pos,
    pub second: Pos,
    pub length: Pos,
}

/// The longest substring that occurs twice.
pub(crate) fn longest_repeat(grammar: &Grammar, index: &dyn Index) -> Result<Option<Copies>> {
    Search::new(Text::whole(grammar, index)).run()
}

/// The longest substring that occurs twice without overlap.
pub(crate) fn longest_disjoint_repeat(
    grammar: &Grammar,
    index: &dyn Index,
    runs: &Catalog<Runs>,
) -> Result<Option<Copies>> {
    let mut search = Search { disjoint: true, ..Search::new(Text::whole(grammar, index)) };
    easy::offer_halves_of_runs(&mut search, runs);
    search.run()
}

/// The longest substring of both the text before `seam` and the text from it on. The grammar's
/// start joins the two, and they share no rule.
pub(crate) fn longest_common(
    grammar: &Grammar,
    index: &dyn Index,
    seam: Pos,
) -> Result<Option<Copies>> {
    Search::new(Text::joined(grammar, index, seam)).run()
}

/// A search, and the best that it has seen.
struct Search<'a> {
    text: Text<'a>,
    /// Whether the copies must not overlap.
    disjoint: bool,
    /// The first of the two copies.
    best: Span,
}

/// Where the leftmost and the rightmost node of a rule start.
#[derive(Clone, Copy)]
struct Outermost {
    first: Pos,
    last: Pos,
}

impl<'a> Search<'a> {
    fn new(text: Text<'a>) -> Self {
        Self { text, disjoint: false, best: Span::new(0, 0) }
    }

    fn run(mut self) -> Result<Option<Copies>> {
        let grammar = self.text.grammar;
        let outermost = outermost_nodes(grammar);
        easy::offer_equal_rules(&mut self, &outermost);
        if self.best.is_empty() {
            // Not even a symbol has a copy.
            return Ok(None);
        }

        // The longest rules often hold a match that rules out the rest, so they go first.
        let mut nodes = self.nodes_to_search(&outermost);
        nodes.sort_unstable_by_key(|node| Reverse(grammar.len_of(node.rule)));
        let mut searched = 0;
        while searched < nodes.len() {
            searched = next_round(searched, nodes.len());
            let anchors = anchors::around(self.text, &nodes[..searched])?;
            pairs::offer_best(&mut self, &anchors);
            nodes.retain(|node| self.could_take(grammar.len_of(node.rule)));
        }
        let (first, length) = (self.best.start, self.best.len());
        Ok(self.second_copy()?.map(|second| Copies { first, second, length }))
    }

    /// Where the earliest copy starts that can go with the best first copy.
    fn second_copy(&self) -> Result<Option<Pos>> {
        let Text { grammar, index, seam } = self.text;
        let after_first = if self.disjoint { self.best.end } else { self.best.start + 1 };
        let rest = Span::new(seam.unwrap_or(after_first), grammar.len());

        let catalog = matching::catalog(grammar, index, self.best)?;
        let selection = PatternLength(self.best.len());
        let summary = Summary::new(grammar, &catalog, selection);
        let copies =
            Results { grammar, catalog: catalog.into(), summary: summary.into(), selection };
        let earliest = copies.in_order(rest, move |group| group.anchored_in(rest)).next();
        Ok(earliest.map(|copy| copy.span.start))
    }

    /// Whether copies of this length could replace the best, by being longer or starting earlier.
    fn could_take(&self, length: Pos) -> bool {
        length >= self.best.len()
    }

    /// The nodes whose boundaries a better match could cross.
    fn nodes_to_search(&self, outermost: &[Outermost]) -> Vec<Node> {
        let mut nodes = Vec::new();
        for ((rule, _), &Outermost { first, last }) in self.text.grammar.rules().zip(outermost) {
            let node = Node { rule, start: first };
            let span = self.text.grammar.span_of(node);
            let is_long_enough = span.len() > 1 && self.could_take(span.len());
            if !is_long_enough || !self.text.part(first).covers(span) {
                continue;
            }
            nodes.push(node);
            // Copies that must not overlap are best far apart, so the last node counts too.
            if self.disjoint && last != first {
                nodes.push(Node { rule, start: last });
            }
        }
        nodes
    }

    /// Takes note that the text agrees for `length` symbols from `i` and `j`. Tells whether those
    /// copies are as long as any so far.
    fn offer(&mut self, i: Pos, j: Pos, length: Pos) -> bool {
        let length = if self.disjoint { length.min((i - j).abs()) } else { length };
        let offered = Span::at(i.min(j), length);
        self.best = max_by_key(self.best, offered, |copy| (copy.len(), Reverse(copy.start)));
        length == self.best.len()
    }
}

/// How many nodes the next round takes. A round that would come close to all takes all.
fn next_round(searched: usize, all: usize) -> usize {
    let next = ROUND_GROWTH * searched.max(1);
    if ROUND_GROWTH * next > all { all } else { next }
}

/// By rule. The last node of a rule is its first in the reversed text.
fn outermost_nodes(grammar: &Grammar) -> Vec<Outermost> {
    let from_start = grammar.first_starts();
    let from_end = grammar.reverse().first_starts();
    let outermost = grammar.rules().map(|(rule, _)| Outermost {
        first: from_start[rule.index()],
        last: grammar.len() - from_end[rule.index()] - grammar.len_of(rule),
    });
    outermost.collect()
}
