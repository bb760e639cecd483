//! Looks through a window of the parse tree for the nodes of a seed's anchor.
//!
//! It descends only to the seed's level. The anchor is a symbol of that level or a child of one.

use super::cursor::{Place, remainder};
use super::parse::{Parse, Shape, SymbolId};
use super::seed::Seed;
use crate::progression::Progression;
use crate::span::{Direction, Pos, Position, Span};

pub(super) struct Copies<'a, P> {
    pub parse: &'a Parse<P>,
    pub seed: &'a Seed<P>,
    /// Where the nodes must start.
    pub window: Span<P>,
    /// How many more symbols of the seed's level may be looked at.
    pub budget: usize,
    pub found: &'a mut Vec<Progression>,
}

/// Each of the methods that return a `bool` gives false as soon as the budget has run out.
impl<P: Position> Copies<'_, P> {
    /// Looks through the part of the window under `top`, reading in `direction`.
    pub fn under(&mut self, top: Place<P>, direction: Direction) -> bool {
        match direction {
            Direction::Right => self.visit::<true>(top.symbol, top.span),
            Direction::Left => self.visit::<false>(top.symbol, top.span),
        }
    }

    /// The recursion is as deep as there are levels, which are O(log N).
    fn visit<const RIGHT: bool>(&mut self, id: SymbolId, span: Span<P>) -> bool {
        let symbol = self.parse.symbol(id);
        if symbol.level <= self.seed.level || symbol.len <= self.seed.anchor.span.len() {
            self.look_at(id, symbol.shape(), span);
            self.budget -= 1;
            return self.budget > 0;
        }
        match symbol.shape() {
            Shape::Terminal => unreachable!("terminals have the lowest level"),
            Shape::Power(base) => self.visit_copies::<RIGHT>(base, span),
            Shape::Pair(left, right) => {
                let cut = span.start + self.parse.symbol(left).len;
                let left = (left, Span::new(span.start, cut));
                let right = (right, Span::new(cut, span.end));
                let (first, second) = if RIGHT { (left, right) } else { (right, left) };
                self.visit_child::<RIGHT>(first) && self.visit_child::<RIGHT>(second)
            }
        }
    }

    /// A child outside the window is passed over.
    #[inline(always)]
    fn visit_child<const RIGHT: bool>(&mut self, (id, span): (SymbolId, Span<P>)) -> bool {
        let is_outside = span.end <= self.window.start || span.start >= self.window.end;
        is_outside || self.visit::<RIGHT>(id, span)
    }

    /// Visits the copies of `base` in a power that meet the window.
    #[inline(always)]
    fn visit_copies<const RIGHT: bool>(&mut self, base: SymbolId, power: Span<P>) -> bool {
        let len = self.parse.symbol(base).len;
        let part = power.intersect(self.window);
        let from = if RIGHT { part.start } else { part.end - 1.into() };
        let mut copy = Span::at(from - remainder(from - power.start, len), len);
        while copy.meets(part) {
            if !self.visit::<RIGHT>(base, copy) {
                return false;
            }
            let next_start = if RIGHT { copy.end } else { copy.start - len };
            copy = Span::at(next_start, len);
        }
        true
    }

    /// Notes the anchor if it is this node or a child of it.
    #[inline(always)]
    fn look_at(&mut self, id: SymbolId, shape: Shape, span: Span<P>) {
        let anchor = self.seed.anchor.symbol;
        let len = self.seed.anchor.span.len();
        match shape {
            _ if id == anchor => self.note(span),
            Shape::Pair(left, _) if left == anchor => self.note(Span::at(span.start, len)),
            Shape::Pair(_, right) if right == anchor => self.note(Span::at(span.end - len, len)),
            Shape::Power(base) if base == anchor => self.note(span),
            _ => {}
        }
    }

    /// Notes a span that is one or more copies of the anchor.
    #[inline(never)]
    fn note(&mut self, copies: Span<P>) {
        let copies = copies.widen();
        let len: Pos = self.seed.anchor.span.len().into();
        // Dividing 128 bits is slow, and seldom needed.
        let count = if copies.len() == len { 1 } else { copies.len() / len };
        let starts = Progression::new(copies.start, len, count);
        self.found.extend(starts.and_then(|starts| starts.within(self.window.widen())));
    }
}
