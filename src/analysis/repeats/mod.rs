//! The longest repeat, with or without overlap, and the longest common substring (Inenaga and
//! Bannai, Theorems 13 and 17 and Lemma 8).
//!
//! Each copy of the answer crosses the boundary of some rule. `anchors` picks positions near the
//! boundaries so that two copies have one each at the same offset, and `pairs` finds the two
//! anchors that agree furthest to the left plus to the right. Only rules longer than the best
//! match so far take part, and easy matches come first to make those few.

mod anchors;
mod contexts;
mod pairs;

use rustc_hash::FxHashMap;

use super::runs::Runs;
use super::{Catalog, Group};
use crate::error::Result;
use crate::grammar::{Grammar, Node, Rule};
use crate::index::Index;
use crate::span::{Direction, Pos, Span};

/// The nodes of the first round; each round after it takes eight times as many.
const FIRST_ROUND: usize = 8;

/// Two copies of a substring, by their starts; `first < second`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Copies {
    pub first: Pos,
    pub second: Pos,
    pub length: Pos,
}

/// Which two copies count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Goal {
    Any,
    Disjoint,
    /// One on each side of this position, where two texts were joined.
    Across(Pos),
}

/// A search, and the best that it has seen.
struct Search<'a> {
    grammar: &'a Grammar,
    index: &'a dyn Index,
    goal: Goal,
    best: Copies,
}

/// The longest substring that occurs twice.
pub(crate) fn longest_repeat(grammar: &Grammar, index: &dyn Index) -> Result<Option<Copies>> {
    Search { grammar, index, goal: Goal::Any, best: Copies::default() }.run()
}

/// The longest substring that occurs twice without overlap.
pub(crate) fn longest_disjoint_repeat(
    grammar: &Grammar,
    index: &dyn Index,
    runs: &Catalog<Runs>,
) -> Result<Option<Copies>> {
    let mut search = Search { grammar, index, goal: Goal::Disjoint, best: Copies::default() };
    // Copies that would overlap if extended lie in a run, and its middle gives the best shifts.
    let nodes =
        grammar.rules().zip(grammar.first_starts()).map(|((rule, _), start)| Node { rule, start });
    for run in
        nodes.flat_map(|node| runs.of_node(grammar, node)).chain(runs.of_ends()).map(Group::longest)
    {
        let shift = run.span.len() / (2 * run.unit) * run.unit;
        for shift in [shift, shift + run.unit] {
            search.offer(run.span.start, run.span.start + shift, run.span.len() - shift);
        }
    }
    search.run()
}

/// The longest substring of both the text before `seam` and the text from it on. The grammar's
/// start joins the two, and they share no rule.
pub(crate) fn longest_common(
    grammar: &Grammar,
    index: &dyn Index,
    seam: Pos,
) -> Result<Option<Copies>> {
    Search { grammar, index, goal: Goal::Across(seam), best: Copies::default() }.run()
}

impl Search<'_> {
    fn run(mut self) -> Result<Option<Copies>> {
        // Copies that must not overlap are best far apart, so the last node of a rule counts too.
        let (first, last) = (self.grammar.first_starts(), self.last_starts());
        self.offer_equal_rules(&first, &last);
        let mut nodes = Vec::new();
        for (rule, _) in self.grammar.rules() {
            let (first, last) = (first[rule.index()], last[rule.index()]);
            let span = Span::at(first, self.grammar.len_of(rule));
            if span.len() > self.best.length.max(1) && self.part(first).covers(span) {
                nodes.push(Node { rule, start: first });
                nodes.extend(
                    (self.goal == Goal::Disjoint && last != first)
                        .then_some(Node { rule, start: last }),
                );
            }
        }
        // The longest rules often hold a match that rules out the rest, so they go first.
        let grammar = self.grammar;
        nodes.sort_unstable_by_key(|node| -grammar.len_of(node.rule));
        let mut taken = 0;
        while taken < nodes.len() {
            let more = FIRST_ROUND.max(8 * taken);
            taken = if 8 * more > nodes.len() { nodes.len() } else { more };
            let anchors = anchors::around(&self, &nodes[..taken])?;
            pairs::offer_best(&mut self, &anchors);
            nodes.retain(|node| grammar.len_of(node.rule) > self.best.length);
        }
        Ok(Some(self.best).filter(|best| best.length > 0))
    }

    fn last_starts(&self) -> Vec<Pos> {
        let from_end = self.grammar.reverse().first_starts();
        let start =
            |(id, _): (_, Rule), from_end| self.grammar.len() - from_end - self.grammar.len_of(id);
        self.grammar.rules().zip(from_end).map(|(rule, from_end)| start(rule, from_end)).collect()
    }

    /// Two nodes of one rule, or of two rules for one symbol, are copies.
    fn offer_equal_rules(&mut self, first: &[Pos], last: &[Pos]) {
        let mut symbols: FxHashMap<char, Span> = FxHashMap::default();
        let mut longest: Option<(Pos, Span)> = None;
        for (id, rule) in self.grammar.rules() {
            let mut starts = Span::new(first[id.index()], last[id.index()]);
            if let Rule::Terminal(symbol) = rule {
                let all = symbols.entry(symbol).or_insert(starts);
                *all = Span::new(all.start.min(starts.start), all.end.max(starts.end));
                starts = *all;
            }
            if self.may_pair(starts.start, starts.end) {
                longest = longest.max(Some((self.grammar.len_of(id), starts)));
            }
        }
        if let Some((_, Span { start: i, end: j })) = longest {
            let left = self.agreement(i, j, Direction::Left);
            self.offer(i - left, j - left, left + self.agreement(i, j, Direction::Right));
        }
    }

    /// The text that holds this position, if two were joined.
    fn part(&self, position: Pos) -> Span {
        match self.goal {
            Goal::Across(seam) if position < seam => Span::new(0, seam),
            Goal::Across(seam) => Span::new(seam, self.grammar.len()),
            _ => self.grammar.span(),
        }
    }

    fn may_pair(&self, i: Pos, j: Pos) -> bool {
        if matches!(self.goal, Goal::Across(_)) { self.part(i) != self.part(j) } else { i != j }
    }

    /// How many symbols of its text lie in `direction` of a position.
    fn room(&self, position: Pos, direction: Direction) -> Pos {
        let part = self.part(position);
        if direction == Direction::Right { part.end - position } else { position - part.start }
    }

    fn agreement(&self, i: Pos, j: Pos, direction: Direction) -> Pos {
        self.index.extend(i, j, direction, self.room(i, direction).min(self.room(j, direction)))
    }

    /// Takes note that the text agrees for `length` symbols from `i` and `j`.
    fn offer(&mut self, i: Pos, j: Pos, length: Pos) {
        let length = if self.goal == Goal::Disjoint { length.min((i - j).abs()) } else { length };
        if length > self.best.length {
            self.best = Copies { first: i.min(j), second: i.max(j), length };
        }
    }
}
