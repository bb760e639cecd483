//! Looks through a window of the parse tree for the nodes of one symbol.

use super::cursor::{Place, remainder};
use super::parse::{Level, Parse, Shape, SymbolId};
use crate::progression::Progression;
use crate::span::{Direction, Position, Span};

pub(super) struct Copies<'a, P> {
    pub parse: &'a Parse<P>,
    /// A node of the symbol, which is a child of a symbol of `level` or one itself.
    pub anchor: Place<P>,
    pub level: Level,
    /// Where the nodes must start.
    pub window: Span<P>,
    /// How many more symbols of `level` may be looked at.
    pub budget: usize,
    pub found: &'a mut Vec<Progression>,
}

impl<P: Position> Copies<'_, P> {
    /// Looks through the part of the window under `top`, reading in `direction`. False if the
    /// budget ran out first.
    pub fn under(&mut self, top: Place<P>, direction: Direction) -> bool {
        match direction {
            Direction::Right => self.visit::<true>(top.symbol, top.span),
            Direction::Left => self.visit::<false>(top.symbol, top.span),
        }
    }

    /// The recursion is as deep as there are levels, which are O(log N).
    fn visit<const RIGHT: bool>(&mut self, mut id: SymbolId, mut span: Span<P>) -> bool {
        let anchor_len = self.anchor.span.len();
        loop {
            let symbol = self.parse.symbol(id);
            if symbol.level <= self.level || symbol.len <= anchor_len {
                self.look_at(id, symbol.shape(), span);
                self.budget -= 1;
                return self.budget > 0;
            }
            match symbol.shape() {
                Shape::Terminal => unreachable!("terminals have the lowest level"),
                Shape::Pair(left, right) => {
                    let cut = span.start + self.parse.symbol(left).len;
                    let (left, right) =
                        ((left, Span::new(span.start, cut)), (right, Span::new(cut, span.end)));
                    (id, span) = if cut <= self.window.start {
                        right
                    } else if cut >= self.window.end {
                        left
                    } else {
                        let (first, second) = if RIGHT { (left, right) } else { (right, left) };
                        if !self.visit::<RIGHT>(first.0, first.1) {
                            return false;
                        }
                        second
                    };
                }
                Shape::Power(base) => {
                    let (len, part) = (self.parse.symbol(base).len, span.intersect(self.window));
                    let from = if RIGHT { part.start } else { part.end - 1.into() };
                    let mut copy = Span::at(from - remainder(from - span.start, len), len);
                    while copy.meets(part) {
                        if !self.visit::<RIGHT>(base, copy) {
                            return false;
                        }
                        copy = Span::at(if RIGHT { copy.end } else { copy.start - len }, len);
                    }
                    return true;
                }
            }
        }
    }

    /// Notes the anchor if it is this node or a child of it.
    #[inline(always)]
    fn look_at(&mut self, id: SymbolId, shape: Shape, span: Span<P>) {
        let (anchor, len) = (self.anchor.symbol, self.anchor.span.len());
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
        let (copies, len) = (copies.widen(), self.anchor.span.len().into());
        let count = if copies.len() == len { 1 } else { copies.len() / len };
        let starts = Progression::new(copies.start, len, count);
        self.found.extend(starts.and_then(|starts| starts.within(self.window.widen())));
    }
}
