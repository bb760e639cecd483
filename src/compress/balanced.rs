//! A complete binary tree over the text in which equal subtrees are one rule.
//!
//! Each level pairs the rules of the level below, and an odd one at the end moves up as it is.
//! The height is the least possible, ⌈log n⌉ + 1, and the time is O(n).

use super::STAGE;
use super::shared::Shared;
use crate::error::Result;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::progress;

pub(super) fn compress(builder: Builder, mut level: Vec<RuleId>) -> Result<Grammar> {
    let (mut shared, mut done, total) = (Shared::new(builder), 0, level.len());
    while level.len() > 1 {
        let mut parent = |children: &[RuleId]| {
            done += 1;
            progress::tick(STAGE, done.min(total), total);
            super::check_size(shared.builder.size())?;
            Ok(children.get(1).map_or(children[0], |&right| shared.pair(children[0], right)))
        };
        level = level.chunks(2).map(&mut parent).collect::<Result<_>>()?;
    }
    super::finish(shared.into_builder(), &level)
}
