//! The parse as others see it: its symbols, its landmarks and its nodes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Recompression;
use super::parse::Shape;
use super::peel::peel;
use crate::index::{Landmark, LocalParse, ParseNode};
use crate::span::{Direction, Pos, Position, Span};

impl<P: Position> LocalParse for Recompression<P> {
    fn symbol(&self, position: Pos) -> char {
        self.parse
            .letter(self.cursors.borrow_mut()[0].seek(&self.parse, P::narrow(position), 0).symbol)
    }

    /// The drops of a peel. Peel a substring from its start in one copy and from its end in
    /// another: both peels are the substring's own until they meet, and there they share an edge,
    /// unless both are inside a power of the same symbol.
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

    fn nodes(&self, window: Span, limit: usize) -> Vec<ParseNode> {
        let len = |id| -> Pos { self.parse.symbol(id).len.into() };
        // Each entry stands for the copies of a symbol that fill a span, of which one goes at a time.
        let entry =
            |id, span: Span, until| span.meets(window).then(|| (len(id), Reverse(span), id, until));
        let root = self.parse.root();
        let top = entry(root, Span::new(0, len(root)), self.parse.symbol(root).level + 1);
        let mut queue: BinaryHeap<_> = top.into_iter().collect();
        let mut nodes = Vec::new();
        while nodes.len() < limit
            && let Some((length, Reverse(copies), id, until)) = queue.pop()
        {
            let skipped = (window.start - copies.start).max(0) / length * length;
            let (span, symbol) = (Span::at(copies.start + skipped, length), self.parse.symbol(id));
            queue.extend(entry(id, Span::new(span.end, copies.end), until));
            match symbol.shape() {
                Shape::Terminal => {}
                Shape::Pair(left, right) => {
                    let cut = span.start + len(left);
                    queue.extend(entry(left, Span::new(span.start, cut), symbol.level));
                    queue.extend(entry(right, Span::new(cut, span.end), symbol.level));
                }
                Shape::Power(base) => queue.extend(entry(base, span, symbol.level)),
            }
            let is_block = matches!(symbol.shape(), Shape::Power(_));
            nodes.push(ParseNode { span, symbol: id.0, levels: symbol.level..until, is_block });
        }
        nodes
    }
}
