//! Cuts the text into repeats and new symbols, no more of them than there are rules (Rytter).
//!
//! ```
//! use slp_playground::Slp;
//!
//! // The grammar cuts this into a, b, A and B. LZ77, the best such cutting, takes a, b, ababab.
//! let slp = Slp::parse("A = ab; B = A A; S = B B")?;
//! assert_eq!((slp.size(), slp.count_lz77()?), (5, 3));
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! Walk the derivation tree from the left, and open only the first node of each rule. A later node
//! is a copy of the first:
//!
//! ```text
//!            S
//!        B       (B)
//!     A    (A)
//!    a b   a b   a b a b
//!   | | |     |         |
//! ```
//!
//! A copy often goes on past the end of its node, as the first (A) does here. One extension finds
//! how far, and the nodes that it passes make no cut. Fewer cuts need fewer anchors.

use rustc_hash::FxHashMap;

use super::Piece;
use crate::analysis::repeats::Text;
use crate::grammar::Rule;
use crate::span::Direction::Right;
use crate::span::{Pos, Span};

/// Pieces that fill the text, in order.
pub(super) fn cut_into_pieces(text: Text<'_>) -> Vec<Piece> {
    let grammar = text.grammar;
    let first_starts = grammar.first_starts();
    // Several rules may derive one symbol.
    let mut first_positions: FxHashMap<char, Pos> = FxHashMap::default();
    let mut pieces = Vec::new();
    let mut covered = 0;
    let mut pending = vec![grammar.root_node()];
    while let Some(node) = pending.pop() {
        if grammar.span_of(node).end <= covered {
            continue;
        }
        let first = match grammar.rule(node.rule) {
            Rule::Terminal(symbol) => *first_positions.entry(symbol).or_insert(node.start),
            Rule::Pair(..) => first_starts[node.rule.index()],
        };
        let piece = if first < node.start {
            let source = first + (covered - node.start);
            let length = text.agreement(source, covered, Right);
            Piece { span: Span::at(covered, length), source: Some(source) }
        } else if let Some([left, right]) = grammar.children(node) {
            pending.extend([right, left]);
            continue;
        } else {
            Piece { span: Span::at(covered, 1), source: None }
        };
        covered = piece.span.end;
        pieces.push(piece);
    }
    pieces
}
