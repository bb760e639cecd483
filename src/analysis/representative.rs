//! The representative of a pattern: the pattern with the context that all its occurrences share
//! (Inenaga and Bannai, Theorem 23).
//!
//! A context is shared exactly if adding it loses no occurrence, so each side is a search over
//! O(log N) pattern matchings.

use super::matching;
use super::periods::prefix_that_holds;
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Index;
use crate::span::{Direction, Span};

/// Widens an occurrence of the pattern, but not past `bounds`.
pub(crate) fn representative(
    grammar: &Grammar,
    index: &dyn Index,
    occurrence: Span,
    bounds: Span,
) -> Result<Span> {
    let nodes = grammar.node_counts();
    let count =
        |span| Ok(matching::count(grammar, &nodes, &matching::catalog(grammar, index, span)?));
    let (Span { start, end }, all) = (occurrence, count(occurrence)?);
    let shared = |side: Direction, room| {
        prefix_that_holds(room, |more| {
            Ok(count(side.span(side.origin(occurrence), occurrence.len() + more))? == all)
        })
    };
    Ok(Span::new(
        start - shared(Direction::Left, start - bounds.start)?,
        end + shared(Direction::Right, bounds.end - end)?,
    ))
}
