//! Lists results lazily: a node is opened only when one of its results could come next.
//!
//! Nodes and groups of results wait in one queue. A group waits under the key of its next result,
//! and a node under a key that none of its results comes before. So the first few of 10^20 results
//! cost about as much as the way down to them.
//!
//! ```
//! let slp = slp_playground::Slp::parse("S = (aab)^100000000000000000000")?;
//! let middle = slp.length() / 2;
//! let short_runs = slp.runs(middle.., 0)?.filter(|run| run.period == 1);
//! let starts: Vec<u128> = short_runs.take(3).map(|run| run.start - middle).collect();
//! assert_eq!(starts, [0, 3, 6]);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::{Catalog, Group, Mark, Selection, Summary};
use crate::grammar::{Grammar, Node};
use crate::span::{Pos, Span};

/// An order in which results are listed: that of ascending keys.
pub(crate) trait Order<G: Group> {
    type Key: Ord + Copy;

    fn key(&self, mark: Mark) -> Self::Key;
    /// A key that no result in the node's subtree comes before; `None` if it has no result.
    fn bound(&self, node: Node) -> Option<Self::Key>;
    /// The member that comes first.
    fn next_of(&self, group: G) -> Mark;
    /// The members that are left after that one, in up to two groups.
    fn rest_of(&self, group: G) -> [Option<G>; 2];
}

/// From left to right.
pub(crate) struct ByAnchor(pub Arc<Summary>);

impl<G: Group> Order<G> for ByAnchor {
    type Key = (Pos, Pos);

    fn key(&self, mark: Mark) -> Self::Key {
        (G::anchor(mark), G::tie_break(mark))
    }

    fn bound(&self, node: Node) -> Option<Self::Key> {
        self.0.longest_below(node).map(|_| (node.start, 0))
    }

    fn next_of(&self, group: G) -> Mark {
        group.first()
    }

    fn rest_of(&self, group: G) -> [Option<G>; 2] {
        [group.without_first(), None]
    }
}

/// Cuts a group down to the members that a listing is about.
pub(super) type Keep<'a, G> = Box<dyn Fn(G) -> Option<G> + 'a>;

#[derive(Clone, Copy)]
enum Waiting<G> {
    Node(Node),
    Group { group: G, next: Mark },
}

/// Where a listing finds its results.
pub(crate) struct Source<'a, S: Selection> {
    pub grammar: &'a Grammar,
    pub catalog: Arc<Catalog<S::Family>>,
    pub selection: S,
}

pub(crate) struct Listing<'a, S: Selection, O: Order<S::Group> = ByAnchor> {
    source: Source<'a, S>,
    order: O,
    window: Span,
    keep: Keep<'a, S::Group>,
    queue: Queue<O::Key, Waiting<S::Group>>,
}

impl<'a, S: Selection, O: Order<S::Group>> Listing<'a, S, O> {
    pub(super) fn new(
        source: Source<'a, S>,
        order: O,
        window: Span,
        keep: Keep<'a, S::Group>,
    ) -> Self {
        let root = source.grammar.root_node();
        let catalog = source.catalog.clone();
        let mut listing = Self { source, order, window, keep, queue: Queue::new() };
        listing.queue_families(catalog.of_ends());
        listing.queue_node(root);
        listing
    }

    /// Replaces a node by its own groups and its children.
    fn open(&mut self, node: Node) {
        let grammar = self.source.grammar;
        let catalog = self.source.catalog.clone();
        self.queue_families(catalog.of_node(grammar, node));
        if let Some([left, right]) = grammar.children(node) {
            self.queue_node(left);
            self.queue_node(right);
        }
    }

    fn queue_node(&mut self, node: Node) {
        if let Some(bound) = self.order.bound(node)
            && self.source.grammar.span_of(node).meets(self.window)
        {
            self.queue.push(bound, Waiting::Node(node));
        }
    }

    fn queue_families(&mut self, families: impl Iterator<Item = S::Family>) {
        for family in families {
            let selected = self.source.selection.select(family);
            if let Some(group) = selected.and_then(&self.keep) {
                self.queue_group(group);
            }
        }
    }

    fn queue_group(&mut self, group: S::Group) {
        let next = self.order.next_of(group);
        self.queue.push(self.order.key(next), Waiting::Group { group, next });
    }
}

impl<S: Selection, O: Order<S::Group>> Iterator for Listing<'_, S, O> {
    type Item = Mark;

    fn next(&mut self) -> Option<Mark> {
        loop {
            match self.queue.pop()? {
                Waiting::Node(node) => self.open(node),
                Waiting::Group { group, next } => {
                    for rest in self.order.rest_of(group).into_iter().flatten() {
                        self.queue_group(rest);
                    }
                    return Some(next);
                }
            }
        }
    }
}

/// A priority queue whose values are too large to be moved about in a heap.
struct Queue<K, V> {
    /// Keys with their places in `values`, the least key on top.
    heap: BinaryHeap<Reverse<(K, usize)>>,
    values: Vec<V>,
    free_places: Vec<usize>,
}

impl<K: Ord, V: Copy> Queue<K, V> {
    fn new() -> Self {
        Self { heap: BinaryHeap::new(), values: Vec::new(), free_places: Vec::new() }
    }

    fn push(&mut self, key: K, value: V) {
        let place = self.free_places.pop().unwrap_or(self.values.len());
        if place == self.values.len() {
            self.values.push(value);
        } else {
            self.values[place] = value;
        }
        self.heap.push(Reverse((key, place)));
    }

    fn pop(&mut self) -> Option<V> {
        let Reverse((_, place)) = self.heap.pop()?;
        self.free_places.push(place);
        Some(self.values[place])
    }
}
