//! Finds the least length at which the results in view are few enough to list, and lists them.
//!
//! Results of one length are all listed or all left out. Keeping only some would favour the side
//! of the text that the search happens to reach first.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::Resolution;
use crate::analysis::page::Drawn;
use crate::analysis::{Mark, Results, Selection};
use crate::span::{Pos, Span};

/// The results in view of at least some length, and that length.
pub(super) fn all_above_a_threshold<S: Selection<Group: Drawn>>(
    results: &Results<'_, S>,
    window: Span,
    resolution: Resolution,
) -> (Vec<Mark>, Pos) {
    let mut longest = Longest {
        window,
        limit: resolution.marks,
        threshold: resolution.least_length.max(1),
        shortest_first: BinaryHeap::new(),
    };
    let select = |family| results.selection.select(family);
    for group in results.catalog.of_ends().filter_map(select) {
        longest.offer(group);
    }
    let mut pending = vec![results.grammar.root_node()];
    while let Some(node) = pending.pop() {
        let may_hold_one = results.summary.longest[node.rule.index()] >= longest.threshold;
        if may_hold_one && results.grammar.span_of(node).meets(window) {
            for group in results.catalog.of_node(results.grammar, node).filter_map(select) {
                longest.offer(group);
            }
            pending.extend(results.grammar.children(node).into_iter().flatten());
        }
    }
    let marks = longest.shortest_first.into_iter().map(|Reverse((_, mark))| mark).collect();
    (marks, longest.threshold)
}

/// Of the results in view offered so far, all that reach the threshold. It rises to keep them in the limit.
struct Longest {
    window: Span,
    limit: usize,
    threshold: Pos,
    shortest_first: BinaryHeap<Reverse<(Pos, Mark)>>,
}

impl Longest {
    /// Takes the members of a group, one length at a time from the longest down.
    fn offer<G: Drawn>(&mut self, group: G) {
        let mut most = group.longest().span.len();
        while most >= self.threshold
            && let Some(rest) = group.with_length(self.threshold, most)
            && let Some(rest) = rest.in_view(self.window)
        {
            let length = rest.longest().span.len();
            let equals = rest.with_length(length, length).expect("the longest has that length");
            if equals.count() > self.limit as u128 {
                return self.drop_up_to(length);
            }
            for members in std::iter::successors(Some(equals), |members| members.without_first()) {
                self.shortest_first.push(Reverse((length, members.first())));
            }
            while self.shortest_first.len() > self.limit
                && let Some(&Reverse((shortest, _))) = self.shortest_first.peek()
            {
                self.drop_up_to(shortest);
            }
            most = length - 1;
        }
    }

    fn drop_up_to(&mut self, length: Pos) {
        self.threshold = length + 1;
        while self.shortest_first.peek().is_some_and(|&Reverse((shortest, _))| shortest <= length) {
            self.shortest_first.pop();
        }
    }
}
