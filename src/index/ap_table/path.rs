//! A path from the root of the derivation tree that follows the queries about.
//!
//! The paper finds the node that an interval crosses in O(log N), by the random access of Bille et
//! al. (its Lemma 2). A kept path takes O(h) at worst, and a few steps between nearby queries.

use crate::grammar::{Builder, Node, Rule, RuleId};
use crate::span::Span;

pub(super) struct Path(Vec<Node>);

impl Path {
    pub fn new(root: RuleId) -> Self {
        Self(vec![Node { rule: root, start: 0 }])
    }

    /// Climbs to a node that covers `span`, then descends while a child covers it too and
    /// `far_enough` is false of the node's span.
    #[inline]
    pub fn seek(&mut self, rules: &Builder, span: Span, far_enough: impl Fn(Span) -> bool) -> Node {
        let span_of = |node: Node| Span::at(node.start, rules.len_of(node.rule));
        let depth = self.0.iter().rposition(|&node| span_of(node).covers(span));
        self.0.truncate(depth.expect("the span lies in the text") + 1);
        let mut node = self.0[self.0.len() - 1];
        while let Rule::Pair(left, right) = rules.rule(node.rule)
            && !far_enough(span_of(node))
        {
            let boundary = node.start + rules.len_of(left);
            if span.end <= boundary {
                node.rule = left;
            } else if span.start >= boundary {
                node = Node { rule: right, start: boundary };
            } else {
                break;
            }
            self.0.push(node);
        }
        node
    }
}
