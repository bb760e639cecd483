//! Counts and lists the results in a window by descending the derivation tree.
//!
//! A node's results lie inside it. So a node inside the window adds its rule's total, a node
//! outside adds nothing, and only the O(h) nodes across the window's edges have their families
//! clipped, by arithmetic.

use std::sync::{Arc, OnceLock};

use super::Count;
use super::catalog::{Catalog, Family};
use super::listing::{Listing, Order};
use super::survey::BandTotals;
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
pub(crate) trait Group: Copy + 'static {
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
    pub(super) longest: Vec<Pos>,
    /// The totals by period, root or arm, which only a survey needs.
    pub(super) by_band: OnceLock<BandTotals>,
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
        Self { totals, longest, by_band: OnceLock::new() }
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

impl<'a, S: Selection> Results<'a, S> {
    fn groups_of(&self, node: Node) -> impl Iterator<Item = S::Group> {
        self.catalog.of_node(self.grammar, node).filter_map(|family| self.selection.select(family))
    }

    fn groups_at_ends(&self) -> impl Iterator<Item = S::Group> {
        self.catalog.of_ends().filter_map(|family| self.selection.select(family))
    }

    pub(super) fn is_relevant(&self, node: Node, window: Span) -> bool {
        self.summary.longest[node.rule.index()] > 0 && self.grammar.span_of(node).meets(window)
    }

    /// Descends through the nodes that meet `window`. `whole` may account for a node's subtree, or
    /// else `part` gets the node's own groups.
    fn descend(
        &self,
        window: Span,
        counts: &mut [Count],
        whole: &dyn Fn(&mut [Count], Span, Count) -> bool,
        part: &dyn Fn(&mut [Count], S::Group),
    ) {
        self.groups_at_ends().for_each(|group| part(counts, group));
        let mut pending = vec![self.grammar.root_node()];
        while let Some(node) = pending.pop() {
            let total = || self.summary.totals[node.rule.index()];
            if self.is_relevant(node, window) && !whole(counts, self.grammar.span_of(node), total())
            {
                self.groups_of(node).for_each(|group| part(counts, group));
                pending.extend(self.grammar.children(node).into_iter().flatten());
            }
        }
    }

    /// How many results `keep` leaves. It must leave all that lie inside `window` and none that
    /// lie outside it.
    pub fn count(&self, window: Span, keep: impl Fn(S::Group) -> Option<S::Group>) -> Count {
        let mut sum = [Count::ZERO];
        self.descend(
            window,
            &mut sum,
            &|sum, span, total| window.covers(span).then(|| sum[0] += total).is_some(),
            &|sum, group| sum[0] += keep(group).map_or(Count::ZERO, Group::count),
        );
        sum[0]
    }

    pub fn count_anchored(&self, window: Span) -> Count {
        self.count(window, |group| group.anchored_in(window))
    }

    /// The number of anchors between each two neighbours of the ascending `edges`.
    pub fn density(&self, edges: &[Pos]) -> Vec<Count> {
        let [start, .., end] = *edges else { return Vec::new() };
        let window = Span::new(start, end);
        let bucket = |position: Pos| edges.partition_point(|&edge| edge <= position) - 1;
        let whole = |counts: &mut [Count], span: Span, total| {
            let fits = window.covers(span) && span.end <= edges[bucket(span.start) + 1];
            fits.then(|| counts[bucket(span.start)] += total).is_some()
        };
        let part = |counts: &mut [Count], group: S::Group| {
            let mut rest = group.anchored_in(window);
            while let Some(group) = rest {
                let k = bucket(S::Group::anchor(group.first()));
                rest = group.anchored_in(Span::new(edges[k + 1], end));
                counts[k] += group.count() - rest.map_or(Count::ZERO, Group::count);
            }
        };
        let mut counts = vec![Count::ZERO; edges.len() - 1];
        self.descend(window, &mut counts, &whole, &part);
        counts
    }

    /// The results that `keep` leaves, in order. It must leave none that lie outside `window`.
    pub fn in_order(
        &self,
        window: Span,
        keep: impl Fn(S::Group) -> Option<S::Group> + 'a,
    ) -> Listing<'a, S> {
        Listing::new(self.clone(), Order::ByAnchor, window, Box::new(keep))
    }

    /// Like [`Self::in_order`], but the longest first.
    pub fn longest_first(
        &self,
        window: Span,
        keep: impl Fn(S::Group) -> Option<S::Group> + 'a,
    ) -> Listing<'a, S> {
        Listing::new(self.clone(), Order::LongestFirst, window, Box::new(keep))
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
        let keep = move |group: S::Group| group.in_view(window);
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
}
