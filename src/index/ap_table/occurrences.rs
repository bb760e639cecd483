//! Local search (Lifshits; Lemma 4 of I et al.), and the arithmetic on its answers.
//!
//! Occurrences of a pattern that start at most its length apart form one progression (Lemma 1).
//! In a window no wider than the pattern they all cover the window's last position, so each crosses
//! the boundary of one node on the path to that position. A search reads O(h) cells.
//!
//! ```text
//! text       . . a b a b|a b . .
//! window         [ - - ]
//! hits           a b a b            in a cell further down the path, on the left
//!                    a b|a b        in this node's cell
//! ```

use crate::grammar::{Builder, Node, Rule, RuleId};
use crate::progression::Progression;
use crate::span::Span;

/// The starts of a pattern within one window.
pub(crate) type Hits = Option<Progression>;

/// Where `pattern` occurs below `node` with its start in `starts`, a window no wider than it.
/// `skip` may replace a node by a descendant that also covers the given span.
/// `cell` gives at least the occurrences that cross a rule's boundary, counted from its start.
#[inline]
pub(crate) fn local_search<E>(
    rules: &Builder,
    mut node: Node,
    pattern: RuleId,
    starts: Span,
    skip: impl Fn(Node, Span) -> Node,
    mut cell: impl FnMut(RuleId) -> Result<Hits, E>,
) -> Result<Hits, E> {
    let len = rules.len_of(pattern);
    let fitting = Span::at(node.start, rules.len_of(node.rule) - len + 1);
    let mut starts = starts.intersect(fitting);
    // The window closes in from both ends, and each end keeps the hits that it has passed.
    let mut early = None;
    let mut late = None;
    while !starts.is_empty() {
        node = skip(node, Span::new(starts.start, starts.end - 1 + len));
        let Rule::Pair(left, right) = rules.rule(node.rule) else {
            let same = rules.rule(node.rule) == rules.rule(pattern);
            return Ok(same.then(|| Progression::single(node.start)));
        };
        let boundary = node.start + rules.len_of(left);
        let crossing = starts.intersect(Span::new(boundary - len + 1, boundary));
        let stored = if crossing.is_empty() { None } else { cell(node.rule)? };
        let found = stored.and_then(|at| at.shift(node.start).within(crossing));
        if starts.end > boundary {
            early = union(early, found);
            node = Node { rule: right, start: boundary };
            starts.start = starts.start.max(boundary);
        } else {
            late = union(found, late);
            node.rule = left;
            starts.end = starts.end.min(boundary - len + 1);
        }
    }
    Ok(union(early, late))
}

/// Two neighbouring parts of one progression, in either order.
#[inline]
pub(crate) fn union(a: Hits, b: Hits) -> Hits {
    let (Some(a), Some(b)) = (a, b) else { return a.or(b) };
    let (low, high) = if a.first < b.first { (a, b) } else { (b, a) };
    Some(low.join(high).expect("nearby occurrences form one progression"))
}

/// The starts that suit both parts of a pattern, each part searched for in a window no wider than
/// the shorter part.
///
/// No Euclid is needed. If both have three terms in their common range, the text there has both
/// steps as periods; by Fine and Wilf the steps, as lengths of primitive words, are then equal.
pub(crate) fn intersection(a: Hits, b: Hits) -> Hits {
    let common_range = a?.extent().intersect(b?.extent());
    let a = a?.within(common_range)?;
    let b = b?.within(common_range)?;
    let (few, many) = if a.count < b.count { (a, b) } else { (b, a) };
    if few.count > 2 {
        return (a == b).then_some(a);
    }
    let mut common = None;
    for term in few.terms().filter(|&term| many.contains(term)) {
        common = union(common, Some(Progression::single(term)));
    }
    common
}
