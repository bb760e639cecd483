//! Finds the *anchor* of a seed: the symbol that every occurrence has at the same offset.
//!
//! Peel both ends of the seed, level by level. What is left at a level is parsed alike in all
//! occurrences, so a symbol of the last level that leaves anything will do.

use super::cursor::{Cursor, Place};
use super::parse::{Level, Parse};
use super::peel::{Drop, Peel};
use crate::span::{Direction, Pos, Position, Span};

/// A substring that is ready to be searched for.
#[derive(Clone, Copy)]
pub(super) struct Seed<P> {
    pub span: Span,
    pub anchor: Place<P>,
    /// The level at which the anchor is dropped.
    pub level: Level,
    /// An occurrence meets at most this many symbols of that level.
    pub reach: usize,
}

impl<P: Position> Seed<P> {
    /// `near_drops` are those at the end from which `direction` reads the span.
    pub fn new(
        parse: &Parse<P>,
        cursor: &mut Cursor<P>,
        span: Span<P>,
        direction: Direction,
        near_drops: &[Drop<P>],
    ) -> Self {
        let mut near_drops = near_drops.iter();
        let mut far_drops = Peel::new(parse, cursor, span, direction.opposite());
        let mut near = near_drops.next();
        let mut far = far_drops.next();
        let mut rest = span;
        let mut reach = 2;
        let level = loop {
            let near_level = near.map_or(Level::MAX, |drop| drop.level);
            let far_level = far.map_or(Level::MAX, |drop| drop.level);
            let level = near_level.min(far_level);
            let near_now = near.filter(|drop| drop.level == level);
            let far_now = far.filter(|drop| drop.level == level);

            let mut peeled = rest;
            if let Some(drop) = near_now {
                peeled = direction.starting_at(drop.edge, peeled);
            }
            if let Some(drop) = far_now {
                peeled = direction.opposite().starting_at(drop.edge, peeled);
            }
            if peeled.is_empty() {
                break level;
            }
            rest = peeled;
            if near_now.is_some() {
                near = near_drops.next();
                reach += 1;
            }
            if far_now.is_some() {
                far = far_drops.next();
                reach += 1;
            }
        };
        let anchor = cursor.seek(parse, rest.start, level - 1);
        Self { span: span.widen(), anchor, level, reach }
    }

    /// How far the anchor lies from the start.
    pub fn anchor_offset(&self) -> Pos {
        self.anchor.span.start.into() - self.span.start
    }
}
