//! Counts and lists the results in a window by descending the derivation tree.
//!
//! A node's results lie inside it. So a node inside the window adds its rule's total, a node
//! outside adds nothing, and only the O(h) nodes across the window's edges have their families
//! clipped, by arithmetic. A listing opens a node only when its results could come next.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::Count;
use super::catalog::{Catalog, Family};
use crate::grammar::{Grammar, Node, Rule};
use crate::span::{Direction, Pos, Span};

/// One run, square, palindrome or occurrence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mark {
    pub span: Span,
    /// The period, or the length of the root, the arm or the pattern.
    pub unit: Pos,
}

/// A non-empty set of results from one family.
///
/// Results are ordered by their *anchor*, a position inside them, and then by length.
pub(crate) trait Group: Copy {
    fn anchor(mark: Mark) -> Pos;
    fn count(self) -> Count;
    /// The first in order.
    fn first(self) -> Mark;
    fn without_first(self) -> Option<Self>;
    /// The first of the longest.
    fn longest(self) -> Mark {
        self.first()
    }
    /// The group without its longest, and without any that show nothing that it does not.
    fn without_longest(self) -> Option<Self> {
        self.without_first()
    }
    fn anchored_in(self, window: Span) -> Option<Self>;
    fn with_length(self, least: Pos, most: Pos) -> Option<Self>;
    /// Those worth drawing in a view of this window; all of them if they lie inside it.
    fn in_view(self, window: Span) -> Option<Self>;
}

/// Which results of a catalog a question is about, wherever they lie.
pub(crate) trait Selection: Copy {
    type Family: Family;
    type Group: Group;
    fn select(self, family: Self::Family) -> Option<Self::Group>;
}

/// For each rule, the number of selected results in its subtree and the length of the longest.
pub(crate) struct Summary {
    totals: Vec<Count>,
    longest: Vec<Pos>,
}

impl Summary {
    pub fn new<S: Selection>(
        grammar: &Grammar,
        catalog: &Catalog<S::Family>,
        selection: S,
    ) -> Self {
        let mut totals: Vec<Count> = Vec::with_capacity(grammar.size());
        let mut longest: Vec<Pos> = Vec::with_capacity(grammar.size());
        for (id, rule) in grammar.rules() {
            let (mut total, mut most) = match rule {
                Rule::Terminal(_) => (Count::ZERO, 0),
                Rule::Pair(left, right) => {
                    let (left, right) = (left.index(), right.index());
                    (totals[left] + totals[right], longest[left].max(longest[right]))
                }
            };
            for group in catalog.of_rule(id).filter_map(|family| selection.select(family)) {
                total += group.count();
                most = most.max(group.longest().span.len());
            }
            totals.push(total);
            longest.push(most);
        }
        Self { totals, longest }
    }
}

/// The selected results of a text.
#[derive(Clone)]
pub(crate) struct Results<'a, S: Selection> {
    pub grammar: &'a Grammar,
    pub catalog: Arc<Catalog<S::Family>>,
    pub summary: Arc<Summary>,
    pub selection: S,
}

/// What waits in a listing's queue.
enum Pending<G> {
    Node(Node),
    Group(G),
}

impl<'a, S: Selection> Results<'a, S> {
    fn groups_of(&self, node: Node) -> impl Iterator<Item = S::Group> {
        self.catalog.of_node(self.grammar, node).filter_map(|family| self.selection.select(family))
    }

    fn groups_at_ends(&self) -> impl Iterator<Item = S::Group> {
        self.catalog.of_ends().filter_map(|family| self.selection.select(family))
    }

    fn is_relevant(&self, node: Node, window: Span) -> bool {
        self.summary.longest[node.rule.index()] > 0 && self.grammar.span_of(node).meets(window)
    }

    /// Descends through the nodes that meet `window`. `whole` may account for a node's subtree, or
    /// else `part` gets the node's own groups.
    fn descend<T>(
        &self,
        window: Span,
        state: &mut T,
        whole: impl Fn(&mut T, Span, Count) -> bool,
        part: impl Fn(&mut T, S::Group),
    ) {
        self.groups_at_ends().for_each(|group| part(state, group));
        let mut pending = vec![self.grammar.root_node()];
        while let Some(node) = pending.pop() {
            let total = || self.summary.totals[node.rule.index()];
            if self.is_relevant(node, window) && !whole(state, self.grammar.span_of(node), total())
            {
                self.groups_of(node).for_each(|group| part(state, group));
                pending.extend(self.grammar.children(node).into_iter().flatten());
            }
        }
    }

    /// How many results `keep` leaves. It must leave all that lie inside `window` and none that
    /// lie outside it.
    pub fn count(&self, window: Span, keep: impl Fn(S::Group) -> Option<S::Group>) -> Count {
        let mut sum = Count::ZERO;
        let whole =
            |sum: &mut Count, span, total| window.covers(span).then(|| *sum += total).is_some();
        let part = |sum: &mut Count, group| *sum += keep(group).map_or(Count::ZERO, Group::count);
        self.descend(window, &mut sum, whole, part);
        sum
    }

    pub fn count_anchored(&self, window: Span) -> Count {
        self.count(window, |group| group.anchored_in(window))
    }

    /// The number of anchors between each two neighbours of the ascending `edges`.
    pub fn density(&self, edges: &[Pos]) -> Vec<Count> {
        let [start, .., end] = *edges else { return Vec::new() };
        let window = Span::new(start, end);
        let bucket = |position: Pos| edges.partition_point(|&edge| edge <= position) - 1;
        let whole = |counts: &mut Vec<Count>, span: Span, total| {
            let fits = window.covers(span) && span.end <= edges[bucket(span.start) + 1];
            fits.then(|| counts[bucket(span.start)] += total).is_some()
        };
        let part = |counts: &mut Vec<Count>, group: S::Group| {
            let mut rest = group.anchored_in(window);
            while let Some(group) = rest {
                let k = bucket(S::Group::anchor(group.first()));
                rest = group.anchored_in(Span::new(edges[k + 1], end));
                counts[k] += group.count() - rest.map_or(Count::ZERO, Group::count);
            }
        };
        let mut counts = vec![Count::ZERO; edges.len() - 1];
        self.descend(window, &mut counts, whole, part);
        counts
    }

    /// The results that `keep` leaves, in order. It must leave none that lie outside `window`.
    pub fn in_order<K: Fn(S::Group) -> Option<S::Group>>(
        &self,
        window: Span,
        keep: K,
    ) -> impl Iterator<Item = Mark> + use<'a, S, K> {
        let key = |mark: Mark| (S::Group::anchor(mark), mark.span.len());
        self.clone().merge(
            window,
            keep,
            key,
            |node| (node.start, 0),
            Group::first,
            Group::without_first,
        )
    }

    /// Like [`Self::in_order`], but the longest first.
    pub fn longest_first<K: Fn(S::Group) -> Option<S::Group>>(
        &self,
        window: Span,
        keep: K,
    ) -> impl Iterator<Item = Mark> + use<'a, S, K> {
        let key = |mark: Mark| (-mark.span.len(), mark.span.start);
        let summary = self.summary.clone();
        let bound = move |node: Node| (-summary.longest[node.rule.index()], node.start);
        self.clone().merge(window, keep, key, bound, Group::longest, Group::without_longest)
    }

    /// The first of the longest results.
    pub fn longest(&self) -> Option<Mark> {
        self.longest_first(self.grammar.span(), Some).next()
    }

    /// The first result in order.
    pub fn first(&self) -> Option<Mark> {
        self.in_order(self.grammar.span(), Some).next()
    }

    /// The results in view and their number: all in order, or if they pass `limit`, the longest.
    pub fn view(&self, window: Span, limit: usize) -> (Vec<Mark>, Count) {
        let keep = |group: S::Group| group.in_view(window);
        let count = self.count(window, keep);
        if count <= limit as u128 {
            (self.in_order(window, keep).collect(), count)
        } else {
            (self.longest_first(window, keep).take(limit).collect(), count)
        }
    }

    /// The result that comes after, or before, this mark, which need not be one.
    pub fn neighbour(&self, mark: Mark, direction: Direction) -> Option<Mark> {
        let (anchor, length) = (S::Group::anchor(mark), mark.span.len());
        let first_in = |window: Span, least: Pos| {
            let keep =
                move |group: S::Group| group.anchored_in(window)?.with_length(least, Pos::MAX);
            self.in_order(window, keep).next()
        };
        let last_at = |anchor: Pos, most: Pos| {
            let window = Span::at(anchor, 1);
            let keep = move |group: S::Group| group.anchored_in(window)?.with_length(0, most);
            self.longest_first(window, keep).next()
        };
        match direction {
            Direction::Right => first_in(Span::at(anchor, 1), length + 1)
                .or_else(|| first_in(Span::new(anchor + 1, self.grammar.len()), 0)),
            Direction::Left => last_at(anchor, length - 1).or_else(|| {
                // Bisects for the last anchor; `known` is one, and none lies in `past..anchor`.
                let mut known = S::Group::anchor(first_in(Span::new(0, anchor), 0)?);
                let mut past = anchor;
                while past - known > 1 {
                    let middle = known.midpoint(past);
                    match first_in(Span::new(middle, past), 0) {
                        Some(mark) => known = S::Group::anchor(mark),
                        None => past = middle,
                    }
                }
                last_at(known, Pos::MAX)
            }),
        }
    }

    /// Merges the groups' results by `key`. No result under a node has a key below its `bound`.
    fn merge(
        self,
        window: Span,
        keep: impl Fn(S::Group) -> Option<S::Group>,
        key: impl Fn(Mark) -> (Pos, Pos),
        bound: impl Fn(Node) -> (Pos, Pos),
        head: impl Fn(S::Group) -> Mark,
        tail: impl Fn(S::Group) -> Option<S::Group>,
    ) -> impl Iterator<Item = Mark> {
        let mut queue = Queue::default();
        for group in self.groups_at_ends().filter_map(&keep) {
            queue.push(key(head(group)), Pending::Group(group));
        }
        let root = self.grammar.root_node();
        queue.push(bound(root), Pending::Node(root));
        std::iter::from_fn(move || {
            loop {
                match queue.pop()? {
                    Pending::Group(group) => {
                        if let Some(rest) = tail(group) {
                            queue.push(key(head(rest)), Pending::Group(rest));
                        }
                        return Some(head(group));
                    }
                    Pending::Node(node) => {
                        for group in self.groups_of(node).filter_map(&keep) {
                            queue.push(key(head(group)), Pending::Group(group));
                        }
                        for child in self.grammar.children(node).into_iter().flatten() {
                            if self.is_relevant(child, window) {
                                queue.push(bound(child), Pending::Node(child));
                            }
                        }
                    }
                }
            }
        })
    }
}

/// A priority queue that keeps its large values out of the heap.
struct Queue<T> {
    heap: BinaryHeap<Reverse<((Pos, Pos), usize)>>,
    values: Vec<Option<T>>,
    free: Vec<usize>,
}

impl<T> Default for Queue<T> {
    fn default() -> Self {
        Self { heap: BinaryHeap::new(), values: Vec::new(), free: Vec::new() }
    }
}

impl<T> Queue<T> {
    fn push(&mut self, key: (Pos, Pos), value: T) {
        let slot = self.free.pop().unwrap_or_else(|| {
            self.values.push(None);
            self.values.len() - 1
        });
        self.values[slot] = Some(value);
        self.heap.push(Reverse((key, slot)));
    }

    fn pop(&mut self) -> Option<T> {
        let Reverse((_, slot)) = self.heap.pop()?;
        self.free.push(slot);
        self.values[slot].take()
    }
}
