//! Approximate doubling (Lemma 8 of I et al.).
//!
//! Rules for the prefixes of length 1, 2, 4, ... would cost O(h) new rules each. So walk towards
//! the doubled length, but stop early at a rule that the walk has entered before, and end the prefix
//! in front of it. That rule fits in the prefix, so the next doubling leaps over it. Each rule is
//! entered once, which leaves O(n) new rules in O(n) time. Each prefix is at most twice as long as
//! the last, and more than twice as long as the one before that, unless it is the whole text.
//!
//! ```text
//! [ last prefix ]             | twice its length
//!               [ . . . ][ entered before ]
//! [    next prefix      ]
//! ```

use crate::grammar::{Builder, Node, Rule, RuleId};
use crate::span::{Pos, Span};

/// Adds rules for ever longer prefixes of `whole`, from its first symbol to all of it.
pub(super) fn prefixes(rules: &mut Builder, whole: RuleId) -> Vec<RuleId> {
    let path = vec![Node { rule: whole, start: 0 }];
    let mut walk = Walk { path, entered: vec![false; rules.size()] };
    let mut prefixes: Vec<RuleId> = Vec::new();
    let total = rules.len_of(whole);
    let mut len = 0;
    while len < total {
        let goal = (2 * len).clamp(1, total);
        let top = walk.climb(rules, goal);
        let end = walk.descend(rules, top, goal);
        let segment = rules.slice(top.rule, Span::new(len, end).shift(-top.start));
        let prefix = match prefixes.last() {
            Some(&shorter) => rules.pair(shorter, segment),
            None => segment,
        };
        prefixes.push(prefix);
        len = end;
    }
    prefixes
}

struct Walk {
    /// From the root to where the last prefix ended.
    path: Vec<Node>,
    /// By rule.
    entered: Vec<bool>,
}

impl Walk {
    /// Goes up to the nearest node that reaches the goal.
    fn climb(&mut self, rules: &Builder, goal: Pos) -> Node {
        while self.path.pop_if(|node| end_of(rules, *node) < goal).is_some() {}
        *self.path.last().expect("the root reaches every goal")
    }

    /// Goes down from `top` towards the goal, and gives the position at which it stops.
    fn descend(&mut self, rules: &Builder, top: Node, goal: Pos) -> Pos {
        let mut node = top;
        while let Rule::Pair(left, right) = rules.rule(node.rule)
            && end_of(rules, node) > goal
        {
            if self.entered[node.rule.index()] && node != top {
                return node.start;
            }
            self.entered[node.rule.index()] = true;
            let boundary = node.start + rules.len_of(left);
            node = if goal <= boundary {
                Node { rule: left, start: node.start }
            } else {
                Node { rule: right, start: boundary }
            };
            self.path.push(node);
        }
        goal
    }
}

fn end_of(rules: &Builder, node: Node) -> Pos {
    node.start + rules.len_of(node.rule)
}
