//! Fully compressed pattern matching.
//!
//! An occurrence crosses the boundary of exactly one node, and those at one boundary form one
//! progression. So one local search a rule finds them all.

use super::catalog::Family;
use super::runs::Runs;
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
    let (length, mut hits) = (pattern.len(), Vec::new());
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

/// The occurrences of `aa`, for the symbol `a` at `sample`, that a reader from the left takes
/// without overlap: every second position of each run of that symbol.
pub(crate) fn disjoint_doubles(
    grammar: &Grammar,
    index: &dyn Index,
    runs: &Catalog<Runs>,
    sample: Pos,
) -> Result<Catalog<Starts>> {
    Catalog::build(grammar, "Matching", |boundary, found| {
        let owned = runs.of_owner(grammar, boundary.node);
        for block in
            owned.iter().filter_map(|runs| runs.with_periods(1, 1)).map(|runs| runs.first().span)
        {
            if boundary.owns(block) && index.extend(block.start, sample, Direction::Right, 1) == 1 {
                found.extend(Progression::new(block.start, 2, block.len() / 2).map(Starts));
            }
        }
        Ok(())
    })
}

/// The number of occurrences in a catalog. `nodes` are the grammar's node counts.
pub(crate) fn count(grammar: &Grammar, nodes: &[Pos], catalog: &Catalog<Starts>) -> Pos {
    let sum = |families: &mut dyn Iterator<Item = Starts>| {
        families.map(|starts| starts.0.count).sum::<Pos>()
    };
    let owned = grammar.rules().map(|(id, _)| nodes[id.index()] * sum(&mut catalog.of_rule(id)));
    owned.sum::<Pos>() + sum(&mut catalog.of_ends())
}

/// Whether each occurrence in a catalog is followed by the next within `distance`.
pub(crate) fn is_dense(grammar: &Grammar, catalog: &Catalog<Starts>, distance: Pos) -> bool {
    let mut dense = true;
    // The first and the last start of some occurrences, and of the ones that follow them.
    let mut chain = |parts: &mut dyn Iterator<Item = (Pos, Pos)>| {
        parts.reduce(|(first, last), (next, end)| {
            dense &= next - last <= distance;
            (first, end)
        })
    };
    let bounds = |Starts(starts): Starts| (starts.first, starts.last());
    let mut extents: Vec<Option<(Pos, Pos)>> = Vec::with_capacity(grammar.size());
    for (id, rule) in grammar.rules() {
        let Rule::Pair(left, right) = rule else {
            extents.push(None);
            continue;
        };
        let after_left = catalog.of_rule(id).map(bounds).chain(extents[right.index()]);
        let moved = after_left
            .map(|(first, last)| (first + grammar.len_of(left), last + grammar.len_of(left)));
        extents.push(chain(&mut extents[left.index()].into_iter().chain(moved)));
    }
    chain(&mut catalog.of_ends().map(bounds).chain(extents[grammar.root().index()]));
    dense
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
    starts: Progression,
    length: Pos,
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

    fn in_view(self, window: Span) -> Option<Self> {
        self.anchored_in(Span::new(window.start - self.length + 1, window.end))
    }
}
