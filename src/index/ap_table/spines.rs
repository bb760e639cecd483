//! Shortcuts down the leftmost and rightmost paths of each rule.
//!
//! A short pattern at the boundary of a high rule lies far down such a path. With Myers' skew-binary
//! jumps, one for each rule and side, a search gets there in O(log h) steps instead of O(h).

use crate::grammar::{Grammar, Node, Rule, RuleId};
use crate::span::Span;

const LEFT: usize = 0;
const RIGHT: usize = 1;

/// For each rule, its jump on the left and on the right.
pub(super) struct Spines(Vec<[Jump; 2]>);

#[derive(Clone, Copy)]
struct Jump {
    to: RuleId,
    /// The levels it descends; 0 for a terminal rule.
    levels: u32,
    /// Where it lands, from the start of the rule; empty for a terminal rule.
    span: Span,
}

impl Spines {
    pub fn new(grammar: &Grammar) -> Self {
        let mut jumps: Vec<[Jump; 2]> = Vec::with_capacity(grammar.size());
        for (id, rule) in grammar.rules() {
            let Rule::Pair(left, right) = rule else {
                jumps.push([Jump { to: id, levels: 0, span: Span::new(0, 0) }; 2]);
                continue;
            };
            let (to, levels) = Self::target(&jumps, left, LEFT);
            let on_left = Jump { to, levels, span: Span::at(0, grammar.len_of(to)) };
            let (to, levels) = Self::target(&jumps, right, RIGHT);
            let start = grammar.len_of(id) - grammar.len_of(to);
            let on_right = Jump { to, levels, span: Span::at(start, grammar.len_of(to)) };
            jumps.push([on_left, on_right]);
        }
        Self(jumps)
    }

    /// Where the parent of `child` jumps to, and by how many levels: over the child's next two
    /// jumps if those are equally long, or else to the child.
    fn target(jumps: &[[Jump; 2]], child: RuleId, side: usize) -> (RuleId, u32) {
        let first = jumps[child.index()][side];
        let second = jumps[first.to.index()][side];
        if first.levels == second.levels { (second.to, 2 * first.levels + 1) } else { (child, 1) }
    }

    /// `node`, or a descendant that jumps reach and that covers the non-empty `span` as well.
    #[inline]
    pub fn skip(&self, mut node: Node, span: Span) -> Node {
        loop {
            let [left, right] = &self.0[node.rule.index()];
            if span.end - node.start <= left.span.end {
                node.rule = left.to;
            } else if right.levels > 0 && span.start - node.start >= right.span.start {
                node = Node { rule: right.to, start: node.start + right.span.start };
            } else {
                return node;
            }
        }
    }
}
