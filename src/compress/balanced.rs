//! A complete binary tree over the text in which equal subtrees are one rule.
//!
//! ```text
//!        Z
//!    Y       Y
//!   X  X    X  X
//!   ab ab   ab ab
//! ```
//!
//! ```
//! use slp_playground::{Method, Slp};
//!
//! // Two letters, and one rule for each level.
//! let slp = Slp::from_text("abababab", Method::Balanced)?;
//! assert_eq!((slp.size(), slp.height()), (2 + 3, 4));
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! Each level pairs the rules of the level below, and an odd one at the end moves up as it is.
//! The height is the least possible, ⌈log n⌉ + 1, and the time is O(n).

use super::STAGE;
use super::shared::Shared;
use crate::error::Result;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::progress;

pub(super) fn compress(builder: Builder, mut level: Vec<RuleId>) -> Result<Grammar> {
    let mut shared = Shared::new(builder);
    let total = level.len();
    let mut done = 0;
    while level.len() > 1 {
        let mut parent = |children: &[RuleId]| {
            done += 1;
            progress::tick(STAGE, done.min(total), total);
            super::check_size(shared.builder.size())?;
            Ok(match *children {
                [left, right] => shared.pair(left, right),
                _ => children[0],
            })
        };
        level = level.chunks(2).map(&mut parent).collect::<Result<_>>()?;
    }
    super::finish(shared.into_builder(), &level)
}
