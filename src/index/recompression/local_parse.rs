//! The parse as others see it: its symbols, its landmarks and its nodes.

#[cfg(any(test, feature = "wasm"))]
use std::{cmp::Reverse, collections::BinaryHeap};

use super::Recompression;
#[cfg(any(test, feature = "wasm"))]
use super::parse::Level;
use super::parse::{Shape, SymbolId};
use super::peel::Peel;
#[cfg(any(test, feature = "wasm"))]
use crate::index::ParseNode;
use crate::index::{Landmark, LocalParse};
use crate::span::{Direction, Pos, Position, Span};

/// Copies of a symbol that wait to be listed. The longest symbol goes first, then the leftmost.
#[cfg(any(test, feature = "wasm"))]
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    len: Pos,
    /// The span that the copies fill.
    copies: Reverse<Span>,
    symbol: SymbolId,
    /// The level at which they merge into their parent.
    until: Level,
}

impl<P: Position> Recompression<P> {
    fn len_of(&self, symbol: SymbolId) -> Pos {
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

    #[cfg(any(test, feature = "wasm"))]
    fn nodes(&self, window: Span, limit: usize) -> Vec<ParseNode> {
        let in_window = |symbol: SymbolId, copies: Span, until: Level| {
            let len = self.len_of(symbol);
            copies.meets(window).then_some(Waiting { len, copies: Reverse(copies), symbol, until })
        };
        let root = self.parse.root();
        let above_root = self.parse.symbol(root).level + 1;
        let mut queue = BinaryHeap::new();
        queue.extend(in_window(root, Span::new(0, self.len_of(root)), above_root));

        let mut nodes = Vec::new();
        while nodes.len() < limit
            && let Some(Waiting { len, copies: Reverse(copies), symbol: id, until }) = queue.pop()
        {
            // The first copy that meets the window is listed, and the later ones wait again.
            let copies_before = (window.start - copies.start).max(0) / len;
            let span = Span::at(copies.start + copies_before * len, len);
            queue.extend(in_window(id, Span::new(span.end, copies.end), until));

            let symbol = self.parse.symbol(id);
            match symbol.shape() {
                Shape::Terminal => {}
                Shape::Pair(left, right) => {
                    let cut = span.start + self.len_of(left);
                    queue.extend(in_window(left, Span::new(span.start, cut), symbol.level));
                    queue.extend(in_window(right, Span::new(cut, span.end), symbol.level));
                }
                Shape::Power(base) => queue.extend(in_window(base, span, symbol.level)),
            }
            let is_block = matches!(symbol.shape(), Shape::Power(_));
            nodes.push(ParseNode { span, symbol: id.0, levels: symbol.level..until, is_block });
        }
        nodes
    }
}
