//! Counts the short results in view by column and band.
//!
//! A node inside a column adds its rule's totals, and a node across an edge is opened. In a
//! repetitive text, hundreds of the opened nodes belong to a few rules. So the nodes of a rule are
//! opened together, and each of its families is sorted into bands once for all of them.

use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::BandTotals;
use super::bands::Bands;
use crate::analysis::catalog::Family;
use crate::analysis::page::Drawn;
use crate::analysis::{Count, Group, Results, Selection};
use crate::grammar::{Node, RuleId};
use crate::span::{Pos, Span};

/// A result counts in the column of its anchor, or in the first if that lies before the window.
pub(super) struct Grid {
    /// Where each column starts, and then where the last ends.
    pub edges: Vec<Pos>,
    /// For each column, the count of each band that a short result can have.
    pub columns: Vec<Vec<Count>>,
}

/// The boundary of an opened node, and the columns on its two sides, which are often one.
struct Site {
    boundary: Pos,
    left_column: usize,
    right_column: usize,
    /// Those columns, as offsets from the boundary.
    room: Span,
}

impl Grid {
    fn window(&self) -> Span {
        Span::new(self.edges[0], self.edges[self.columns.len()])
    }

    /// The column of a position, or the nearest if it lies outside the window.
    fn column_of(&self, position: Pos) -> usize {
        self.edges[1..self.columns.len()].partition_point(|&edge| edge <= position)
    }

    /// The column that holds all of a span, if one does.
    fn column_around(&self, span: Span) -> Option<usize> {
        let column = self.column_of(span.start);
        let bounds = Span::new(self.edges[column], self.edges[column + 1]);
        bounds.covers(span).then_some(column)
    }

    fn site_at(&self, boundary: Pos) -> Site {
        let left_column = self.column_of(boundary - 1);
        let right_column = self.column_of(boundary);
        let both = Span::new(self.edges[left_column], self.edges[right_column + 1]);
        Site { boundary, left_column, right_column, room: both.shift(-boundary) }
    }

    /// Adds the members of a group that are in view, cutting it at each edge that it crosses.
    fn add_group<G: Drawn>(&mut self, bands: &Bands, group: G) {
        let window = self.window();
        let Some(group) = group.in_view(window) else { return };
        bands.split(group, |band, members| {
            let mut rest = Some(members);
            while let Some(members) = rest {
                let column = self.column_of(G::anchor(members.first()));
                rest = members.anchored_in(Span::new(self.edges[column + 1], window.end));
                let later = rest.map_or(Count::ZERO, Group::count);
                self.columns[column][band] += members.count() - later;
            }
        });
    }

    fn add_counts(&mut self, column: usize, counts: &[(usize, Count)]) {
        for &(band, count) in counts {
            self.columns[column][band] += count;
        }
    }
}

/// A count of the results that have fewer than `threshold` symbols, while it is under way.
struct Counter<'a, S: Selection> {
    results: &'a Results<'a, S>,
    totals: &'a BandTotals,
    threshold: Pos,
    grid: Grid,
}

impl<S: Selection<Group: Drawn>> Counter<'_, S> {
    fn short_members(&self, family: S::Family) -> Option<S::Group> {
        self.results.selection.select(family)?.with_length(0, self.threshold - 1)
    }

    /// Adds a family that is at its place in the text.
    fn add_family(&mut self, family: S::Family) {
        if let Some(group) = self.short_members(family) {
            self.grid.add_group(&self.totals.bands, group);
        }
    }

    /// The bands of the members that are anchored in a span, each with its count.
    fn counts_in(&self, group: S::Group, span: Span) -> Vec<(usize, Count)> {
        let mut counts = Vec::new();
        if let Some(group) = group.anchored_in(span) {
            self.totals.bands.split(group, |band, members| counts.push((band, members.count())));
        }
        counts
    }

    /// Adds a family of a rule at each site. Where it keeps to the site's room, it needs no cutting.
    fn add_copies(&mut self, family: S::Family, sites: &[Site]) {
        if let [only] = sites {
            return self.add_family(family.shift(only.boundary));
        }
        let Some(group) = self.short_members(family) else { return };
        let extent = group.extent();
        let on_the_left = self.counts_in(group, Span::new(extent.start.min(0), 0));
        let on_the_right = self.counts_in(group, Span::new(0, extent.end.max(0)));
        for site in sites {
            if site.room.covers(extent) {
                self.grid.add_counts(site.left_column, &on_the_left);
                self.grid.add_counts(site.right_column, &on_the_right);
            } else {
                self.add_family(family.shift(site.boundary));
            }
        }
    }

    /// Adds all results under a node if they belong to one column. If not, opens it and gives its site.
    fn add_or_open(&mut self, node: Node, pending: &mut BinaryHeap<Node>) -> Option<Site> {
        let Results { grammar, summary, .. } = self.results;
        if !self.results.is_relevant(node, self.grid.window()) {
            return None;
        }
        let all_are_short = summary.longest[node.rule.index()] < self.threshold;
        if all_are_short && let Some(column) = self.grid.column_around(grammar.span_of(node)) {
            self.totals.add_subtree(self.results, node.rule, &mut self.grid.columns[column]);
            return None;
        }
        let mut boundary = node.start;
        if let Some([left, right]) = grammar.children(node) {
            pending.push(left);
            pending.push(right);
            boundary = right.start;
        }
        Some(self.grid.site_at(boundary))
    }
}

/// Takes the next pending node if it is of this rule.
fn next_of(rule: RuleId, pending: &mut BinaryHeap<Node>) -> Option<Node> {
    pending.peek_mut().filter(|node| node.rule == rule).map(PeekMut::pop)
}

/// Counts the results in view that have fewer than `threshold` symbols.
pub(super) fn count_shorter<S: Selection<Group: Drawn>>(
    results: &Results<'_, S>,
    totals: &BandTotals,
    edges: Vec<Pos>,
    threshold: Pos,
) -> Grid {
    let largest_unit = threshold.min(results.grammar.len());
    let empty_column = vec![Count::ZERO; totals.bands.of(largest_unit) + 1];
    let grid = Grid { columns: vec![empty_column; edges.len() - 1], edges };
    let mut counter = Counter { results, totals, threshold, grid };
    for family in results.catalog.of_ends() {
        counter.add_family(family);
    }
    // The latest rule comes first. By its turn, all its nodes that will be reached are pending.
    let mut pending = BinaryHeap::from([results.grammar.root_node()]);
    let mut sites = Vec::new();
    while let Some(&Node { rule, .. }) = pending.peek() {
        sites.clear();
        while let Some(node) = next_of(rule, &mut pending) {
            sites.extend(counter.add_or_open(node, &mut pending));
        }
        if !sites.is_empty() {
            for family in results.catalog.of_rule(rule) {
                counter.add_copies(family, &sites);
            }
        }
    }
    counter.grid
}
