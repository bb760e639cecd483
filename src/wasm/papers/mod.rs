//! The calls that belong to one paper. Only `operations` adds to `Slp`; the rest is for the page.
//!
//! A rule is given by its number in the normal form, from 0. Positions are those of the whole text,
//! at the rule's first node.

mod ap_table;
mod balanced;
mod explain;
mod levels;
mod operations;
mod s_table;

use serde::Serialize;

use super::prelude::*;
use crate::error::Error;
use crate::grammar::{Grammar, RuleId};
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

/// The rule with this number among `size`.
fn rule_among(size: usize, number: u128) -> Result<RuleId> {
    if number < size as u128 {
        return Ok(RuleId(number as u32));
    }
    Err(Error::argument(format!("rule: there are {size} rules, from 0, and no rule {number}")))
}

fn read_rule(grammar: &Grammar, rule: Ts<Int>) -> Result<RuleId> {
    rule_among(grammar.size(), read::int("rule", rule)?)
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
