//! Counts the short results in view by column and band.

use super::bands::Bands;
use super::{BandTotals, columns};
use crate::analysis::{Count, Group, Results, Selection};
use crate::span::{Pos, Span};

/// A result counts in the column of its anchor, or in the first if that lies before the window.
pub(super) struct Grid {
    /// Where each column starts, and then where the last ends.
    pub edges: Vec<Pos>,
    /// For each column, the count of each band that a short result can have.
    pub columns: Vec<Vec<Count>>,
}

impl Grid {
    fn column_of(&self, position: Pos) -> usize {
        self.edges.partition_point(|&edge| edge <= position).saturating_sub(1)
    }

    /// The column that holds all of a span, if one does.
    fn column_around(&self, span: Span) -> Option<usize> {
        let column = self.column_of(span.start);
        let bounds = Span::new(self.edges[column], self.edges[column + 1]);
        bounds.covers(span).then_some(column)
    }

    fn add<G: Group>(&mut self, bands: &Bands, group: G) {
        let end = self.edges[self.columns.len()];
        bands.split(group, |band, members| {
            let mut rest = Some(members);
            while let Some(members) = rest {
                let column = self.column_of(G::anchor(members.first()));
                rest = members.anchored_in(Span::new(self.edges[column + 1], end));
                let later = rest.map_or(Count::ZERO, Group::count);
                self.columns[column][band] += members.count() - later;
            }
        });
    }
}

/// Counts the results in view that have fewer than `threshold` symbols.
pub(super) fn count_shorter<S: Selection>(
    results: &Results<'_, S>,
    totals: &BandTotals,
    window: Span,
    step: Pos,
    threshold: Pos,
) -> Grid {
    let largest_unit = threshold.min(results.grammar.len());
    let empty_column = vec![Count::ZERO; totals.bands.of(largest_unit) + 1];
    let edges = columns::edges(results.grammar, window, step);
    let mut grid = Grid { columns: vec![empty_column; edges.len() - 1], edges };
    let add_owned = |grid: &mut Grid, node| {
        results.visit_in_view(node, window, &mut |group| {
            if let Some(short) = group.with_length(0, threshold - 1) {
                grid.add(&totals.bands, short);
            }
        });
    };
    add_owned(&mut grid, None);
    let mut pending = vec![results.grammar.root_node()];
    let mut subtrees = Vec::new();
    while let Some(node) = pending.pop() {
        if !results.is_relevant(node, window) {
            continue;
        }
        let all_are_short = results.summary.longest[node.rule.index()] < threshold;
        if all_are_short && let Some(column) = grid.column_around(results.grammar.span_of(node)) {
            subtrees.push(node.rule);
            totals.add_subtrees(results, &mut subtrees, &mut grid.columns[column]);
        } else {
            add_owned(&mut grid, Some(node));
            pending.extend(results.grammar.children(node).into_iter().flatten());
        }
    }
    grid
}
