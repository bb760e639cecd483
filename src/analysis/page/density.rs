//! How many results lie in each part of a window, for the strip that shows where they crowd.

use crate::analysis::results::{Part, size};
use crate::analysis::{Count, Group, Results, Selection};
use crate::span::{Pos, Span};

impl<S: Selection> Results<'_, S> {
    /// The number of anchors between each two neighbours of the ascending `edges`.
    pub fn density(&self, edges: &[Pos]) -> Vec<Count> {
        let [start, .., end] = *edges else { return Vec::new() };
        let window = Span::new(start, end);
        let bucket_of = |position: Pos| edges.partition_point(|&edge| edge <= position) - 1;
        let in_one_bucket =
            |span: Span| window.covers(span) && span.end <= edges[bucket_of(span.start) + 1];
        let mut counts = vec![Count::ZERO; edges.len() - 1];
        self.descend(window, &in_one_bucket, &mut |part| match part {
            Part::Subtree(node) => {
                counts[bucket_of(node.start)] += self.summary.totals[node.rule.index()]
            }
            Part::Group(group) => {
                let mut rest = group.anchored_in(window);
                while let Some(group) = rest {
                    let bucket = bucket_of(S::Group::anchor(group.first()));
                    rest = group.anchored_in(Span::new(edges[bucket + 1], end));
                    counts[bucket] += group.count() - size(rest);
                }
            }
        });
        counts
    }
}
