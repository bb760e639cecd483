//! Walks over the derivation tree, which is never built.

use super::{Grammar, Rule, RuleId};
use crate::span::{Pos, Span};

/// A node of the derivation tree: a rule at a place in the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Node {
    pub rule: RuleId,
    pub start: Pos,
}

impl Grammar {
    pub fn root_node(&self) -> Node {
        Node { rule: self.root(), start: 0 }
    }

    pub fn span_of(&self, node: Node) -> Span {
        Span::at(node.start, self.len_of(node.rule))
    }

    /// The left and right child; the right one starts at the node's boundary.
    #[inline]
    pub fn children(&self, node: Node) -> Option<[Node; 2]> {
        match self.rule(node.rule) {
            Rule::Terminal(_) => None,
            Rule::Pair(left, right) => Some([
                Node { rule: left, start: node.start },
                Node { rule: right, start: node.start + self.len_of(left) },
            ]),
        }
    }

    /// The symbols of a span, in time proportional to its length plus the height.
    pub fn symbols(&self, span: Span) -> impl Iterator<Item = char> {
        let mut pending = vec![self.root_node()];
        std::iter::from_fn(move || {
            loop {
                let node = pending.pop()?;
                if !self.span_of(node).meets(span) {
                    continue;
                }
                match self.rule(node.rule) {
                    Rule::Terminal(symbol) => return Some(symbol),
                    Rule::Pair(..) => pending.extend(self.children(node)?.into_iter().rev()),
                }
            }
        })
    }
}
