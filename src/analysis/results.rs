//! Counts and lists the results in a window by descending the derivation tree.
//!
//! A node's results lie inside it. So a node inside the window adds its rule's total, a node
//! outside adds nothing, and only the O(h) nodes across the window's edges have their families
//! clipped, by arithmetic.
//!
//! ```text
//!        |<------------- window ------------->|
//! [ no ][ clip ][   total   ][ total ][  clip  ][ no ]
//! ```
//!
//! ```
//! let slp = slp_playground::Slp::parse("S = (aab)^1000000000000")?;
//! // One run `aa` in each of a million copies, and the run of period 3 around them.
//! assert_eq!(slp.count_runs(3_000_000..6_000_000)?, 1_000_001);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use std::cmp::Reverse;
use std::sync::{Arc, OnceLock};

use super::Count;
use super::catalog::{Catalog, Family};
use super::listing::{ByAnchor, Listing, Source};
use super::ranking::{Highest, Score};
use crate::grammar::{Grammar, Node, Rule};
use crate::span::{Pos, Span};

/// One run, square, palindrome or occurrence.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mark {
    pub span: Span,
    /// The period, or the length of the root, the arm or the pattern.
    pub unit: Pos,
}

/// A non-empty set of results from one family. Their lengths are twice their units plus one constant.
///
/// Results are ordered by their *anchor*, a position inside them, and then by their *tie-break*.
pub(crate) trait Group: Copy + 'static {
    fn anchor(mark: Mark) -> Pos;
    fn tie_break(mark: Mark) -> Pos {
        mark.span.len()
    }
    fn count(self) -> Count;
    /// The first in order.
    fn first(self) -> Mark;
    fn without_first(self) -> Option<Self>;
    /// The first of the longest.
    fn longest(self) -> Mark {
        self.first()
    }
    /// One of the shortest.
    fn shortest(self) -> Mark {
        self.first()
    }
    fn anchored_in(self, window: Span) -> Option<Self>;
    fn with_length(self, least: Pos, most: Pos) -> Option<Self>;
}

/// Which results of a catalog a question is about, wherever they lie.
pub(crate) trait Selection: Copy {
    type Family: Family;
    type Group: Group;
    fn select(self, family: Self::Family) -> Option<Self::Group>;
}

/// For each rule, what is known about the selected results in its subtree.
#[derive(Default)]
pub(crate) struct Summary {
    pub(super) totals: Vec<Count>,
    /// The length of the longest; 0 if there is none.
    pub(super) longest: Vec<Pos>,
    /// The totals by period, root or arm, which only a survey needs.
    #[cfg(any(test, feature = "wasm"))]
    pub(super) by_band: OnceLock<super::page::survey::BandTotals>,
    /// The highest of each score, once results have been ranked by it.
    highest: [OnceLock<Highest>; Score::COUNT],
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
            let mut total = Count::ZERO;
            let mut length = 0;
            if let Rule::Pair(left, right) = rule {
                total = totals[left.index()] + totals[right.index()];
                length = longest[left.index()].max(longest[right.index()]);
            }
            for family in catalog.of_rule(id) {
                if let Some(group) = selection.select(family) {
                    total += group.count();
                    length = length.max(group.longest().span.len());
                }
            }
            totals.push(total);
            longest.push(length);
        }
        Self { totals, longest, ..Self::default() }
    }

    /// The length of the longest result in a node's subtree, if it has any.
    pub(super) fn longest_below(&self, node: Node) -> Option<Pos> {
        Some(self.longest[node.rule.index()]).filter(|&length| length > 0)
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

/// What a descent meets. Each result in its window is in exactly one part.
pub(super) enum Part<G> {
    /// All results below a node that was not opened.
    Subtree(Node),
    /// Results that an opened node owns, or an end of the text.
    Group(G),
}

impl<'a, S: Selection> Results<'a, S> {
    pub(super) fn is_relevant(&self, node: Node, window: Span) -> bool {
        self.summary.longest_below(node).is_some() && self.grammar.span_of(node).meets(window)
    }

    pub(super) fn source(&self) -> Source<'a, S> {
        Source { grammar: self.grammar, catalog: self.catalog.clone(), selection: self.selection }
    }

    /// Descends through the nodes that meet `window`, and opens those whose span is not `whole`.
    pub(super) fn descend(
        &self,
        window: Span,
        whole: &dyn Fn(Span) -> bool,
        visit: &mut dyn FnMut(Part<S::Group>),
    ) {
        let select = |family| self.selection.select(family);
        for group in self.catalog.of_ends().filter_map(select) {
            visit(Part::Group(group));
        }
        let mut pending = vec![self.grammar.root_node()];
        while let Some(node) = pending.pop() {
            if !self.is_relevant(node, window) {
                continue;
            }
            if whole(self.grammar.span_of(node)) {
                visit(Part::Subtree(node));
                continue;
            }
            for group in self.catalog.of_node(self.grammar, node).filter_map(select) {
                visit(Part::Group(group));
            }
            pending.extend(self.grammar.children(node).into_iter().flatten());
        }
    }

    /// How many results `keep` leaves. It must leave all that lie inside `window` and none that
    /// lie outside it.
    pub fn count(&self, window: Span, keep: impl Fn(S::Group) -> Option<S::Group>) -> Count {
        let mut sum = Count::ZERO;
        self.descend(window, &|span| window.covers(span), &mut |part| match part {
            Part::Subtree(node) => sum += self.summary.totals[node.rule.index()],
            Part::Group(group) => sum += size(keep(group)),
        });
        sum
    }

    /// How many results have their anchor in the window.
    pub fn count_anchored(&self, window: Span) -> Count {
        self.count(window, |group| group.anchored_in(window))
    }

    /// The results that `keep` leaves, in order. It must leave none that lie outside `window`.
    pub fn in_order(
        &self,
        window: Span,
        keep: impl Fn(S::Group) -> Option<S::Group> + 'a,
    ) -> Listing<'a, S> {
        Listing::new(self.source(), ByAnchor(self.summary.clone()), window, Box::new(keep))
    }

    /// Like [`Self::in_order`], but the highest first.
    pub fn highest_first(
        &self,
        score: Score,
        window: Span,
        keep: impl Fn(S::Group) -> Option<S::Group> + 'a,
    ) -> Listing<'a, S, Highest> {
        let source = self.source();
        let kept = &self.summary.highest[score as usize];
        let order = kept.get_or_init(|| Highest::new(&source, score)).clone();
        Listing::new(source, order, window, Box::new(keep))
    }

    /// The first of the longest results. It is owned on one path from the root, which at each node
    /// takes the child with the longer result, or else the left.
    pub fn longest(&self) -> Option<Mark> {
        let longer_child = |&node: &Node| {
            let [left, right] = self.grammar.children(node)?;
            let is_longer = self.summary.longest_below(right) > self.summary.longest_below(left);
            Some(if is_longer { right } else { left })
        };
        let path = std::iter::successors(Some(self.grammar.root_node()), longer_child);
        let owned = path.flat_map(|node| self.catalog.of_node(self.grammar, node));
        let families = self.catalog.of_ends().chain(owned);
        let marks = families.filter_map(|family| self.selection.select(family)).map(Group::longest);
        marks.min_by_key(|mark| (Reverse(mark.span.len()), mark.span.start))
    }

    /// The first result in order.
    pub fn first(&self) -> Option<Mark> {
        self.in_order(self.grammar.span(), Some).next()
    }
}

pub(super) fn size(group: Option<impl Group>) -> Count {
    group.map_or(Count::ZERO, Group::count)
}
