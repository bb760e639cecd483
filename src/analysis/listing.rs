//! Lists results lazily: a node is opened only when one of its results could come next.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use super::{Group, Mark, Results, Selection};
use crate::grammar::Node;
use crate::span::{Pos, Span};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Order {
    ByAnchor,
    LongestFirst,
}

type Key = (Pos, Pos);
type Keep<'a, G> = Box<dyn Fn(G) -> Option<G> + 'a>;

/// A node waits under a key that none of its results is below, a group under that of its next.
#[derive(Clone, Copy)]
enum Pending<G> {
    Node(Node),
    Group(G, Mark),
}

pub(crate) struct Listing<'a, S: Selection> {
    results: Results<'a, S>,
    order: Order,
    window: Span,
    keep: Keep<'a, S::Group>,
    /// The heap holds places in `pending`, whose values are large; `free` holds those to reuse.
    heap: BinaryHeap<Reverse<(Key, usize)>>,
    pending: Vec<Pending<S::Group>>,
    free: Vec<usize>,
}

impl<'a, S: Selection> Listing<'a, S> {
    pub(super) fn new(
        results: Results<'a, S>,
        order: Order,
        window: Span,
        keep: Keep<'a, S::Group>,
    ) -> Self {
        let (heap, pending, free) = Default::default();
        let mut listing = Self { results, order, window, keep, heap, pending, free };
        listing.open(None);
        listing
    }

    /// Queues a node's own groups and its children, or with no node, the text's ends and the root.
    fn open(&mut self, node: Option<Node>) {
        let grammar = self.results.grammar;
        for family in self.results.catalog.of_owner(grammar, node) {
            if let Some(group) = self.results.selection.select(family).and_then(&self.keep) {
                self.push_group(group);
            }
        }
        let below = node.map_or([Some(grammar.root_node()), None], |node| {
            grammar.children(node).map_or([None; 2], |children| children.map(Some))
        });
        for node in below.into_iter().flatten() {
            if self.results.is_relevant(node, self.window) {
                let key = match self.order {
                    Order::ByAnchor => (node.start, 0),
                    Order::LongestFirst => {
                        (-self.results.summary.longest[node.rule.index()], node.start)
                    }
                };
                self.push(key, Pending::Node(node));
            }
        }
    }

    fn push_group(&mut self, group: S::Group) {
        let next = if self.order == Order::ByAnchor { group.first() } else { group.longest() };
        let key = match self.order {
            Order::ByAnchor => (S::Group::anchor(next), next.span.len()),
            Order::LongestFirst => (-next.span.len(), next.span.start),
        };
        self.push(key, Pending::Group(group, next));
    }

    fn push(&mut self, key: Key, value: Pending<S::Group>) {
        let place = self.free.pop().unwrap_or(self.pending.len());
        match self.pending.get_mut(place) {
            Some(reused) => *reused = value,
            None => self.pending.push(value),
        }
        self.heap.push(Reverse((key, place)));
    }
}

impl<S: Selection> Iterator for Listing<'_, S> {
    type Item = Mark;

    fn next(&mut self) -> Option<Mark> {
        loop {
            let Reverse((_, place)) = self.heap.pop()?;
            self.free.push(place);
            match self.pending[place] {
                Pending::Node(node) => self.open(Some(node)),
                Pending::Group(group, next) => {
                    let rest = if self.order == Order::ByAnchor {
                        group.without_first()
                    } else {
                        group.without_longest()
                    };
                    if let Some(rest) = rest {
                        self.push_group(rest);
                    }
                    return Some(next);
                }
            }
        }
    }
}
