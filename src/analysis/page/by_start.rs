//! Results sorted by start, as the command's BED needs them.

use std::sync::Arc;

use crate::analysis::listing::{Listing, Order};
use crate::analysis::{Group, Mark, Results, Selection, Summary};
use crate::grammar::Node;
use crate::span::Span;

/// By start, and then by end. In every group that is the order of the anchors too, so a listing holds
/// only the groups of the nodes above one position, as it does by anchor.
struct ByStart(Arc<Summary>);

impl<G: Group> Order<G> for ByStart {
    type Key = Span;

    fn key(&self, mark: Mark) -> Span {
        mark.span
    }

    fn bound(&self, node: Node) -> Option<Span> {
        self.0.longest_below(node).map(|_| Span::at(node.start, 0))
    }

    fn next_of(&self, group: G) -> Mark {
        group.first()
    }

    fn rest_of(&self, group: G) -> [Option<G>; 2] {
        [group.without_first(), None]
    }
}

impl<'a, S: Selection> Results<'a, S> {
    /// The first `limit` results that have their anchor in the window, sorted by start and then by end.
    pub fn by_start(
        &self,
        mut window: Span,
        limit: Option<u128>,
    ) -> impl Iterator<Item = Mark> + use<'a, S> {
        let place = |mark| (S::Group::anchor(mark), S::Group::tie_break(mark));
        let first_left_out = limit.and_then(|limit| self.nth(window, limit)).map(place);
        if let Some((anchor, _)) = first_left_out {
            window.end = anchor + 1;
        }
        let order = ByStart(self.summary.clone());
        let keep = Box::new(move |group: S::Group| group.anchored_in(window));
        let sorted = Listing::new(self.source(), order, window, keep);
        sorted.filter(move |&mark| first_left_out.is_none_or(|left_out| place(mark) < left_out))
    }

    /// The result that comes after `index` others with their anchor in the window. Its anchor is
    /// found by bisection, so those others are counted and not listed.
    fn nth(&self, window: Span, index: u128) -> Option<Mark> {
        let count_before = |end| self.count_anchored(Span::new(window.start, end));
        let mut anchors = window;
        while anchors.len() > 1 {
            let middle = anchors.start + anchors.len() / 2;
            if count_before(middle) > index {
                anchors.end = middle;
            } else {
                anchors.start = middle;
            }
        }
        let at_same_anchor = index - count_before(anchors.start).as_u128();
        let mut tied = self.in_order(anchors, move |group| group.anchored_in(anchors));
        tied.nth(at_same_anchor.try_into().ok()?)
    }
}
