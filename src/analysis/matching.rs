//! Fully compressed pattern matching (Lifshits; Inenaga and Bannai, Lemmas 2 and 19).
//!
//! An occurrence crosses the boundary of exactly one node, and those at one boundary form one
//! progression. So one local search a rule finds them all.
//!
//! ```text
//! X = L R    . . a b a b|a b a . .
//!                a b a b a               the window: every start that puts the boundary inside
//!                    a b a b a
//! ```
//!
//! ```
//! use slp_playground::Slp;
//!
//! let text = Slp::parse("S = (ab)^1000000000000")?;
//! let pattern = Slp::parse("P = (ab)^1000000 a")?;
//! assert_eq!(text.count_occurrences(&pattern)?, 1_000_000_000_000 - 1_000_000);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::catalog::Family;
use super::{Catalog, Count, Group, Mark, Selection};
use crate::error::Result;
use crate::grammar::{Grammar, Rule};
use crate::index::Index;
use crate::progression::Progression;
use crate::span::{Direction, Pos, Span};

/// Where a pattern starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Starts(pub Progression);

/// Finds the occurrences in the grammar's text, with which the indexed text begins, of the
/// non-empty `pattern`, a span anywhere in the indexed text.
pub(crate) fn catalog(
    grammar: &Grammar,
    index: &dyn Index,
    pattern: Span,
) -> Result<Catalog<Starts>> {
    let length = pattern.len();
    let mut hits = Vec::new();
    let mut seeds = index.seeds(pattern, Direction::Right);
    Catalog::build(grammar, "Matching", |boundary, found| {
        // A single symbol crosses nothing; it belongs to the boundary before it.
        let at = boundary.at;
        let owned = if length == 1 { Span::at(at, 1) } else { Span::new(at - length + 1, at) };
        let fitting = Span::new(boundary.frame.start, boundary.frame.end - length + 1);
        if owned.meets(fitting) {
            seeds.search(length, owned.intersect(fitting), &mut hits);
            found.extend(hits.iter().copied().map(Starts));
        }
        Ok(())
    })
}

/// The number of occurrences in a catalog. `nodes` are the grammar's node counts.
pub(crate) fn count(grammar: &Grammar, nodes: &[Pos], catalog: &Catalog<Starts>) -> Pos {
    let mut total: Pos = catalog.of_ends().map(|Starts(starts)| starts.count).sum();
    for (id, _) in grammar.rules() {
        let owned: Pos = catalog.of_rule(id).map(|Starts(starts)| starts.count).sum();
        total += nodes[id.index()] * owned;
    }
    total
}

/// Whether each occurrence in a catalog is followed by the next within `distance`.
pub(crate) fn is_dense(grammar: &Grammar, catalog: &Catalog<Starts>, distance: Pos) -> bool {
    // For each rule, the span from its first start to just after its last.
    let mut extents: Vec<Option<Span>> = Vec::with_capacity(grammar.size());
    for (id, rule) in grammar.rules() {
        let mut chain = Chain { extent: None, widest_step: 0 };
        if let Rule::Pair(left, right) = rule {
            let boundary = grammar.len_of(left);
            chain.add(extents[left.index()], 0);
            for Starts(starts) in catalog.of_rule(id) {
                chain.add(Some(starts.extent()), boundary);
            }
            chain.add(extents[right.index()], boundary);
        }
        if chain.widest_step > distance {
            return false;
        }
        extents.push(chain.extent);
    }
    let mut chain = Chain { extent: None, widest_step: 0 };
    for Starts(starts) in catalog.of_ends() {
        chain.add(Some(starts.extent()), 0);
    }
    chain.add(extents[grammar.root().index()], 0);
    chain.widest_step <= distance
}

/// Groups of starts, taken from left to right.
struct Chain {
    extent: Option<Span>,
    /// From the last start of one group to the first of the next.
    widest_step: Pos,
}

impl Chain {
    fn add(&mut self, group: Option<Span>, shift: Pos) {
        let Some(group) = group else { return };
        let group = group.shift(shift);
        let extent = self.extent.get_or_insert(group);
        self.widest_step = self.widest_step.max(group.start - (extent.end - 1));
        extent.end = group.end;
    }
}

impl Family for Starts {
    fn shift(self, by: Pos) -> Self {
        Self(self.0.shift(by))
    }

    fn as_single(self) -> Option<[Pos; 3]> {
        (self.0.count == 1).then_some([self.0.first, 0, 0])
    }

    fn single([start, ..]: [Pos; 3]) -> Self {
        Self(Progression::single(start))
    }
}

/// Reads a catalog of starts as the occurrences of a pattern of this length.
#[derive(Clone, Copy, Debug)]
pub(crate) struct PatternLength(pub Pos);

impl Selection for PatternLength {
    type Family = Starts;
    type Group = Occurrences;

    fn select(self, Starts(starts): Starts) -> Option<Occurrences> {
        Some(Occurrences { starts, length: self.0 })
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Occurrences {
    pub(super) starts: Progression,
    pub(super) length: Pos,
}

impl Group for Occurrences {
    fn anchor(mark: Mark) -> Pos {
        mark.span.start
    }

    fn count(self) -> Count {
        Count::new(self.starts.count as u128)
    }

    fn first(self) -> Mark {
        Mark { span: Span::at(self.starts.first, self.length), unit: self.length }
    }

    fn without_first(self) -> Option<Self> {
        Some(Self { starts: self.starts.without_first()?, ..self })
    }

    fn anchored_in(self, window: Span) -> Option<Self> {
        Some(Self { starts: self.starts.within(window)?, ..self })
    }

    fn with_length(self, least: Pos, most: Pos) -> Option<Self> {
        (least..=most).contains(&self.length).then_some(self)
    }
}
