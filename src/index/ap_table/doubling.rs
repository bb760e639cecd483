//! Approximate doubling (Lemma 8 of I et al.).
//!
//! Rules for the prefixes of length 1, 2, 4, ... would cost O(h) new rules each. So walk towards
//! the doubled length, but stop early at a rule that the walk has entered before, and end the prefix
//! in front of it. That rule fits in the prefix, so the next doubling leaps over it. Each rule is
//! entered once, which leaves O(n) new rules in O(n) time. Each prefix is at most twice as long as
//! the last, and more than twice as long as the one before that, unless it is the whole text.

use crate::grammar::{Builder, Node, Rule, RuleId};
use crate::span::Span;

/// Adds rules for ever longer prefixes of `whole`, from its first symbol to all of it.
pub(super) fn prefixes(rules: &mut Builder, whole: RuleId) -> Vec<RuleId> {
    let mut entered = vec![false; rules.size()];
    let mut path = vec![Node { rule: whole, start: 0 }];
    let mut prefixes: Vec<RuleId> = Vec::new();
    let (mut len, total) = (0, rules.len_of(whole));
    while len < total {
        let goal = (2 * len).clamp(1, total);
        let end_of = |node: Node| node.start + rules.len_of(node.rule);
        while path.pop_if(|node| end_of(*node) < goal).is_some() {}
        let top = path[path.len() - 1];
        let mut node = top;
        let end = loop {
            match rules.rule(node.rule) {
                Rule::Pair(left, right) if end_of(node) > goal => {
                    if std::mem::replace(&mut entered[node.rule.index()], true) && node != top {
                        break node.start;
                    }
                    let boundary = node.start + rules.len_of(left);
                    node = if goal <= boundary {
                        Node { rule: left, ..node }
                    } else {
                        Node { rule: right, start: boundary }
                    };
                    path.push(node);
                }
                _ => break goal,
            }
        };
        let segment = rules.slice(top.rule, Span::new(len, end).shift(-top.start));
        prefixes.push(prefixes.last().map_or(segment, |&prefix| rules.pair(prefix, segment)));
        len = end;
    }
    prefixes
}
