//! The representative of a pattern: the pattern with the context that all its occurrences share
//! (Inenaga and Bannai, Theorem 23).
//!
//! A context is shared exactly if adding it loses no occurrence, so each side is a search over
//! O(log N) pattern matchings.
//!
//! ```text
//! x c a t s . y c a t s !
//!     =           =            the pattern `a`
//!   =======     =======        its representative
//! ```
//!
//! ```
//! use slp_playground::Slp;
//!
//! let text = Slp::parse("S = 'xcats.ycats!'")?;
//! let found = text.representative(&Slp::parse("P = 'a'")?)?.unwrap();
//! assert_eq!(text.extract(found)?, "cats");
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::matching;
use super::periods::prefix_that_holds;
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Index;
use crate::span::{Direction, Pos, Span};

/// Widens an occurrence of the pattern, but not past `bounds`.
pub(crate) fn representative(
    grammar: &Grammar,
    index: &dyn Index,
    occurrence: Span,
    bounds: Span,
) -> Result<Span> {
    let nodes = grammar.node_counts();
    let count = |pattern: Span| -> Result<Pos> {
        let occurrences = matching::catalog(grammar, index, pattern)?;
        Ok(matching::count(grammar, &nodes, &occurrences))
    };
    let all = count(occurrence)?;
    let shared_context = |side: Direction, room: Pos| {
        prefix_that_holds(room, |more| {
            let widened = side.span(side.origin(occurrence), occurrence.len() + more);
            Ok(count(widened)? == all)
        })
    };
    let before = shared_context(Direction::Left, occurrence.start - bounds.start)?;
    let after = shared_context(Direction::Right, bounds.end - occurrence.end)?;
    Ok(Span::new(occurrence.start - before, occurrence.end + after))
}
