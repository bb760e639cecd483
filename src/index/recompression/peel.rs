//! Peels one end of a substring: level by level, drops what its context could merge with.
//!
//! ```text
//! level 2          [ F ][   G   ]
//! level 1     [ C ][ D ][ E ][ D ]
//! level 0   a  b c  a b  c a  a b  c
//!           ^ dropped at level 1   ^
//! ```
//!
//! What is left at a level is parsed the same way in every occurrence of the substring. There is
//! at most one drop a level, so a peel takes O(log N) steps.

use super::cursor::{Cursor, Place};
use super::parse::{Level, Parse};
use crate::span::{Direction, Position, Span};

/// From `level` on, the end that is being peeled lies at `edge`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Drop<P> {
    pub level: Level,
    pub edge: P,
    /// The node that ends there.
    pub node: Place<P>,
}

/// The drops at one end of a span. They stop after the first that reaches its other end, or at the
/// root.
pub(crate) struct Peel<'a, P> {
    parse: &'a Parse<P>,
    cursor: &'a mut Cursor<P>,
    /// What is left of the span, at `level`.
    rest: Span<P>,
    level: Level,
    inward: Direction,
}

impl<'a, P: Position> Peel<'a, P> {
    /// Peels the end from which `inward` reads the span.
    pub fn new(
        parse: &'a Parse<P>,
        cursor: &'a mut Cursor<P>,
        span: Span<P>,
        inward: Direction,
    ) -> Self {
        Self { parse, cursor, rest: span, level: 0, inward }
    }

    /// Climbs from the outermost symbol to the first level at which it could merge outwards. Gives
    /// the node that is dropped there.
    #[inline(always)]
    fn climb_to_drop(&mut self) -> Place<P> {
        loop {
            let node = *self.cursor.node();
            let Some(&parent) = self.cursor.parent() else {
                self.level += 1;
                return node;
            };
            let symbol = self.parse.symbol(node.symbol);
            if let Some(merge) = symbol.next_merge(self.inward.opposite(), self.level)
                && merge <= parent.level
            {
                self.level = merge;
                return if merge == parent.level { parent } else { node };
            }
            self.level = parent.level;
            self.cursor.up();
        }
    }
}

impl<P: Position> Iterator for Peel<'_, P> {
    type Item = Drop<P>;

    #[inline(always)]
    fn next(&mut self) -> Option<Drop<P>> {
        if self.rest.is_empty() {
            return None;
        }
        let outermost = match self.inward {
            Direction::Right => self.rest.start,
            Direction::Left => self.rest.end - 1.into(),
        };
        self.cursor.seek(self.parse, outermost, self.level);
        let node = self.climb_to_drop();
        match self.inward {
            Direction::Right => self.rest.start = node.span.end,
            Direction::Left => self.rest.end = node.span.start,
        }
        Some(Drop { level: self.level, edge: self.inward.origin(self.rest), node })
    }
}
