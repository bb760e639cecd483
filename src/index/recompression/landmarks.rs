//! The drops of a peel as landmarks.
//!
//! Peel a substring from its start in one copy and from its end in another. Both peels are the
//! substring's own until they meet, and there they share an edge, unless both are inside a power
//! of the same symbol.

use super::Recompression;
use super::parse::Shape;
use super::peel::peel;
use crate::index::{Landmark, LocalParse};
use crate::span::{Direction, Pos, Position, Span};

impl<P: Position> LocalParse for Recompression<P> {
    fn symbol(&self, position: Pos) -> char {
        self.parse
            .letter(self.cursors.borrow_mut()[0].seek(&self.parse, P::narrow(position), 0).symbol)
    }

    fn landmarks(&self, span: Span, direction: Direction, out: &mut Vec<Landmark>) {
        let (span, cursor) = (Span::<P>::narrow(span), &mut self.cursors.borrow_mut()[0]);
        for drop in peel(
            &self.parse,
            cursor,
            direction.origin(span),
            direction.opposite().origin(span),
            direction,
        ) {
            if span.start <= drop.edge && drop.edge <= span.end {
                out.push(Landmark::Point(drop.edge.into()));
            }
            if let Shape::Power(base) = self.parse.symbol(drop.node.symbol).shape() {
                out.push(Landmark::Periodic {
                    span: drop.node.span.widen(),
                    period: self.parse.symbol(base).len.into(),
                });
            }
        }
    }
}
