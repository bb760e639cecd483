//! The nodes of the parse tree over a window, for the page to draw the levels.

use std::any::Any;
use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Recompression;
use super::parse::{Level, Shape, SymbolId};
use crate::index::Index;
use crate::span::{Pos, Position, Span};

/// A symbol of the parse at one place.
#[derive(Clone, Debug)]
pub(crate) struct ParseNode {
    pub span: Span,
    pub symbol: u32,
    /// The levels whose texts hold it.
    pub levels: std::ops::Range<u16>,
    pub is_block: bool,
}

/// Copies of a symbol that wait to be listed. The longest symbol goes first, then the leftmost.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Waiting {
    len: Pos,
    /// The span that the copies fill.
    copies: Reverse<Span>,
    symbol: SymbolId,
    /// The level at which they merge into their parent.
    until: Level,
}

/// The `limit` longest nodes of the parse tree that meet a window, longest first; `None` if the
/// index is that of another engine.
pub(crate) fn longest_nodes(
    index: &dyn Index,
    window: Span,
    limit: usize,
) -> Option<Vec<ParseNode>> {
    let parse: &dyn Any = index.local_parse()?;
    if let Some(narrow) = parse.downcast_ref::<Recompression<i64>>() {
        return Some(narrow.nodes(window, limit));
    }
    let wide = parse.downcast_ref::<Recompression<i128>>()?;
    Some(wide.nodes(window, limit))
}

impl<P: Position> Recompression<P> {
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
