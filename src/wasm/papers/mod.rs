//! The calls that belong to one paper. The methods are public; the free functions are for the page,
//! and give positions in the whole text, at a rule's first node.

mod ap_table;
mod balanced;
mod explain;
mod levels;
mod operations;
mod s_table;

use serde::Serialize;

use super::prelude::*;
use crate::Error;
use crate::span::{Pos, Span};

/// The positions from `start` up to, but not including, `end`.
#[derive(Clone, Copy, Serialize, Tsify)]
struct Stretch {
    start: Pos,
    end: Pos,
}

impl From<Span> for Stretch {
    fn from(Span { start, end }: Span) -> Self {
        Self { start, end }
    }
}

/// The numbers below `size` that a range holds.
fn numbers(range: Option<Ts<Range>>, size: usize) -> Result<std::ops::Range<usize>> {
    let Range { start, end } = Range::read(range)?;
    let (start, end) = (Int::or(start, 0), Int::or(end, u128::MAX));
    if start > end {
        return Err(Error::argument(format!("start {start} is past end {end}")));
    }
    Ok(start.min(size as u128) as usize..end.min(size as u128) as usize)
}
