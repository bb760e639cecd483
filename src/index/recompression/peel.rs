//! Peels one end of a substring: level by level, drops what its context could merge with.
//!
//! ```text
//! level 2          [ F ][   G   ]
//! level 1     [ C ][ D ][ E ][ D ]
//! level 0   a  b c  a b  c a  a b  c
//!           ^ dropped at level 1   ^
//! ```
//!
//! What is left at a level is parsed the same way in every occurrence of the substring.

use super::cursor::{Cursor, Place};
use super::parse::{Level, Parse};
use crate::span::{Direction, Position};

/// From `level` on, the end that is being peeled lies at `edge`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Drop<P> {
    pub level: Level,
    pub edge: P,
    /// The node that ends there.
    pub node: Place<P>,
}

/// The drops at the end `edge` of a substring that lies in the direction `inward` of it. They
/// stop after the first that reaches `stop`, the other end, or at the root.
#[inline]
pub(crate) fn peel<'a, P: Position>(
    parse: &'a Parse<P>,
    cursor: &'a mut Cursor<P>,
    edge: P,
    stop: P,
    inward: Direction,
) -> impl Iterator<Item = Drop<P>> + 'a {
    let mut last = (0, edge);
    std::iter::from_fn(move || {
        let (mut level, edge) = last;
        let position = match inward {
            Direction::Right => (edge < stop).then_some(edge)?,
            Direction::Left => (edge > stop).then_some(edge - 1.into())?,
        };
        let mut node = cursor.seek(parse, position, level);
        let dropped = loop {
            let Some(&parent) = cursor.parent() else {
                level += 1;
                break node;
            };
            match parse.symbol(node.symbol).next_merge(inward.opposite(), level) {
                Some(merge) if merge <= parent.level => {
                    level = merge;
                    break if merge == parent.level { parent } else { node };
                }
                _ => (node, level) = (parent, parent.level),
            }
            cursor.up();
        };
        last = (level, inward.opposite().origin(dropped.span));
        Some(Drop { level, edge: last.1, node: dropped })
    })
}
