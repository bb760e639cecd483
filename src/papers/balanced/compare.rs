//! FM, the length of the common prefix of a rule and a text from some position (Section 5).
//!
//! Ask the table whether the rule's first half occurs there, and go on with the second half if so
//! and with the first if not. Each step halves the rule or the text, which makes O(log N).

use super::table::{Seam, Table};
use crate::grammar::{Node, Rule, RuleId};
use crate::span::{Direction, Pos};

impl Table {
    /// Lemma 11: for how many symbols `pattern` agrees with a complete tree from position `from`.
    pub fn first_mismatch(&self, mut text: RuleId, mut pattern: RuleId, from: Pos) -> Pos {
        let (mut at, mut agreed) = (from, 0);
        while at < self.rules.len_of(text) {
            let (len, boundary) = (self.rules.len_of(pattern), self.rules.len_of(text) / 2);
            match (self.rules.rule(text), self.rules.rule(pattern)) {
                (Rule::Pair(_, right), _) if at >= boundary => (text, at) = (right, at - boundary),
                (Rule::Pair(left, _), _) if at + len <= boundary => text = left,
                (Rule::Pair(left, _), Rule::Pair(head, tail)) if len <= 2 * boundary => {
                    let (holder, start) = if at + len / 2 < boundary {
                        (self.edge(left, Direction::Right, len), boundary - len)
                    } else {
                        (text, 0)
                    };
                    if self.cell(holder, head).is_some_and(|hits| hits.contains(at - start)) {
                        (pattern, at, agreed) = (tail, at + len / 2, agreed + len / 2);
                    } else {
                        pattern = head;
                    }
                }
                (_, Rule::Pair(head, _)) => pattern = head,
                (symbol, wanted) => return agreed + Pos::from(symbol == wanted),
            }
        }
        agreed
    }

    /// Lemma 12: the same in any rule, the last one too. If the pattern outlasts the left child,
    /// the two change roles, and the right child is compared with the rest of the pattern.
    fn first_mismatch_across(&self, seam: Seam, pattern: RuleId, from: Pos) -> Pos {
        let ahead = seam.right.start - from;
        if ahead <= 0 {
            return self.first_mismatch(seam.right.rule, pattern, -ahead);
        }
        let agreed = self.first_mismatch(seam.left.rule, pattern, from);
        if from + agreed < seam.boundary {
            return agreed;
        }
        ahead + self.first_mismatch(pattern, seam.right.rule, ahead)
    }

    /// Lemma 13: for how many symbols, up to `limit`, a rule's text reads alike from `i` and from
    /// a later `j`. It takes one FM for each of the complete trees that spell the text from `i`.
    pub fn extend(&self, seam: Seam, i: Pos, j: Pos, limit: Pos) -> Pos {
        let limit = limit.min(seam.len - j);
        let mut agreed = 0;
        while agreed < limit {
            let at = i + agreed;
            let child = if at < seam.right.start { seam.left } else { seam.right };
            let tree = self.descend(child, at, |node| node.start == at).rule;
            let more = self.first_mismatch_across(seam, tree, j + agreed);
            agreed += more;
            if more < self.rules.len_of(tree) {
                break;
            }
        }
        agreed.min(limit)
    }

    /// The first node that is `wanted` on the way from `node` down to the symbol at position `at`.
    pub fn descend(&self, mut node: Node, at: Pos, wanted: impl Fn(Node) -> bool) -> Node {
        while let Rule::Pair(left, right) = self.rules.rule(node.rule)
            && !wanted(node)
        {
            let start = node.start + self.rules.len_of(left);
            node =
                if at < start { Node { rule: left, ..node } } else { Node { rule: right, start } };
        }
        node
    }
}
