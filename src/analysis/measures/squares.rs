//! The number of distinct squares.
//!
//! ```
//! use slp_playground::{Slp, SquareKind};
//!
//! let slp = Slp::parse("S = (ab)^1000000000000")?;
//! assert_eq!(slp.count_distinct_squares(SquareKind::Primitive)?, 2); // abab and baba
//! assert_eq!(slp.count_distinct_squares(SquareKind::Any)?, 999_999_999_999);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! A square is a first occurrence if it ends past the step on whose tread it starts. Its run then
//! lies in no later node of a rule, so the first nodes own all runs that matter. Each of their
//! families is cut at the treads on which its squares start. Only O(log N) runs have a square at
//! one position, so each tread adds that many cuts.

use super::Staircase;
use crate::analysis::runs::Runs;
use crate::analysis::squares::{SquareFilter, Squares};
use crate::analysis::{Catalog, Count, Group, Selection};
use crate::grammar::Grammar;
use crate::span::Span;

/// The number of distinct squares, or of those with a `primitive` root.
pub(crate) fn count_distinct_squares(
    grammar: &Grammar,
    staircase: &Staircase,
    runs: &Catalog<Runs>,
    primitive: bool,
) -> Count {
    let filter = SquareFilter::any_root(primitive);
    let groups = runs.of_first_nodes(grammar).filter_map(|family| filter.select(family));
    groups.map(|squares| count_first_occurrences(staircase, squares)).sum()
}

fn count_first_occurrences(staircase: &Staircase, squares: Squares) -> Count {
    let count = |squares: Option<Squares>| squares.map_or(Count::ZERO, Group::count);
    let mut total = Count::ZERO;
    let mut rest = Some(squares);
    while let Some(squares) = rest {
        let step = staircase.step_at(squares.first().span.start);
        let on_tread = squares.anchored_in(step.tread);
        let repeated = on_tread.and_then(|squares| squares.inside(step.piece.span));
        total += count(on_tread) - count(repeated);
        rest = squares.anchored_in(Span::new(step.tread.end, staircase.text_len()));
    }
    total
}
