//! Checks that in `A^[d] B` the last d symbols of A are the first d of B, without expanding either.
//!
//! All such ends are put side by side in one grammar, and each pair costs one extension query.

use super::Overlap;
use super::WrittenId;
use super::source::Extent;
use crate::error::{Error, ErrorKind, Result};
use crate::grammar::{Builder, RuleId};
use crate::index::Engine;
use crate::limits;
use crate::span::{Direction, Pos, Span};

/// Trimmed rules in one grammar. Each costs time and rules in proportion to the height.
pub(super) const MOST: usize = 1000;

/// The claim that `left` ends with the `length` symbols that `right` starts with.
pub(super) struct Claim {
    pub left: RuleId,
    pub right: RuleId,
    pub length: Pos,
    pub extent: Extent,
    /// The rule whose whole right side is this overlap.
    pub whole_of: Option<WrittenId>,
}

impl Claim {
    pub fn untrimmed(&self, builder: &Builder) -> Overlap {
        let mut builder = builder.clone();
        let root = builder.pair(self.left, self.right);
        Overlap { untrimmed: builder.finish(root), length: self.length }
    }
}

pub(super) fn too_long(available: Pos, side: &str) -> Error {
    let cause = format!(
        "the overlap is longer than the item {side} it, whose length is {available}; lower the number"
    );
    Error::new(ErrorKind::Syntax, cause)
}

pub(super) fn check(text: &str, builder: &Builder, claims: &[Claim], engine: Engine) -> Result<()> {
    let claims: Vec<_> = claims.iter().filter(|claim| claim.length > 0).collect();
    if claims.is_empty() {
        return Ok(());
    }
    let (mut builder, mut ends, mut total) = (builder.clone(), Vec::new(), 0);
    for &&Claim { left, right, length, extent, .. } in &claims {
        let blame = |error| extent.blame(text, error);
        if length > builder.len_of(right) {
            return Err(blame(too_long(builder.len_of(right), "after")));
        }
        total += length;
        limits::check_length(total).map_err(blame)?;
        ends.push(builder.slice(left, Span::at(builder.len_of(left) - length, length)));
        ends.push(builder.slice(right, Span::new(0, length)));
        limits::check(builder.size() as u128, limits::RULES, "rules in normal form")
            .map_err(blame)?;
    }
    let root = builder.sequence(&ends);
    let grammar = std::sync::Arc::new(builder.finish(root));
    engine.admit(&grammar)?;
    let index = engine.index(grammar.clone())?;
    let mut at = 0;
    for &Claim { length, extent, .. } in claims {
        let agreed = index.extend(at, at + length, Direction::Right, length);
        if agreed < length {
            let [left, right] = [at, at + length]
                .map(|end| grammar.symbols(Span::at(end + agreed, 1)).collect::<String>());
            let cause = format!(
                "the overlap of length {length} does not match: its symbol {} is {} at the end of the left item \
                 and {} at the start of the right one; change the length or the rules",
                agreed + 1,
                super::Quoted(&left),
                super::Quoted(&right),
            );
            return Err(extent.error(text, cause));
        }
        at += 2 * length;
    }
    Ok(())
}
