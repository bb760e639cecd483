//! The parse as others see it: its symbols and its landmarks.

use super::Recompression;
use super::parse::{Shape, SymbolId};
use super::peel::Peel;
use crate::index::{Landmark, LocalParse};
use crate::span::{Direction, Pos, Position, Span};

impl<P: Position> Recompression<P> {
    pub(super) fn len_of(&self, symbol: SymbolId) -> Pos {
        self.parse.symbol(symbol).len.into()
    }
}

impl<P: Position> LocalParse for Recompression<P> {
    fn symbol(&self, position: Pos) -> char {
        let cursor = &mut self.cursors.borrow_mut()[0];
        let leaf = cursor.seek(&self.parse, P::narrow(position), 0);
        self.parse.letter(leaf.symbol)
    }

    /// The drops of a peel. Peel a substring from its start in one copy and from its end in
    /// another: both peels are the substring's own until they meet, and there they share an edge,
    /// unless both are inside a power of the same symbol.
    fn landmarks(&self, span: Span, direction: Direction, out: &mut Vec<Landmark>) {
        let span = Span::<P>::narrow(span);
        let cursor = &mut self.cursors.borrow_mut()[0];
        for drop in Peel::new(&self.parse, cursor, span, direction) {
            if span.start <= drop.edge && drop.edge <= span.end {
                out.push(Landmark::Point(drop.edge.into()));
            }
            if let Shape::Power(base) = self.parse.symbol(drop.node.symbol).shape() {
                let period = self.len_of(base);
                out.push(Landmark::Periodic { span: drop.node.span.widen(), period });
            }
        }
    }
}
