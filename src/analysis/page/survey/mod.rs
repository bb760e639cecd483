//! An account of every result in a view, for a picture that samples nothing.
//!
//! All results of at least some length are listed. Each of the others is counted in one cell of a
//! grid, whose columns are parts of the view and whose rows are ranges of the unit (the period, the
//! root or the arm).
//!
//! ```text
//! unit 5–9    ━━━━━━━━━━━━━━        ━━━━━━━━━━━━      listed
//! unit 3–4    │ 0 │ 1 │ 0 │ 2 │ 0 │ 0 │ 1 │ 0 │ 1 │   counted
//! unit 1–2    │ 9 │ 7 │ 8 │ 9 │ 6 │ 9 │ 8 │ 7 │ 9 │
//! ```
//!
//! Only the O(h) nodes across each edge of a column are opened, so the cost does not depend on the
//! number of results.

mod bands;
mod columns;
mod grid;
mod longest;
mod rows;
mod totals;

pub(crate) use rows::Row;
pub(in crate::analysis) use totals::BandTotals;

use super::Drawn;
use crate::analysis::{Count, Mark, Results, Selection};
use crate::span::{Pos, Span};

/// How much a picture can show.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Resolution {
    /// The width of a column. Columns start near its multiples, so that they keep still in a pan.
    pub step: Pos,
    /// The most rows; at least 1.
    pub rows: usize,
    /// The most results to list.
    pub marks: usize,
    /// Shorter results are listed only if all results are.
    pub least_length: Pos,
}

pub(crate) struct Survey {
    /// The results in view that have at least `threshold` symbols, in no order.
    pub marks: Vec<Mark>,
    pub threshold: Pos,
    /// Where each column starts, and then where the last ends.
    pub edges: Vec<Pos>,
    /// From the smallest units up. Every result in view belongs to one of them.
    pub rows: Vec<Row>,
    /// The number of results in view, listed or counted.
    pub in_view: Count,
}

impl<S: Selection<Group: Drawn>> Results<'_, S> {
    /// Accounts for the results in view of a window.
    pub fn survey(&self, window: Span, resolution: Resolution) -> Survey {
        let keep = move |group: S::Group| group.in_view(window);
        let in_view = self.count(window, keep);
        let edges = columns::edges(self.grammar, window, resolution.step);
        if in_view <= resolution.marks as u128 {
            let marks: Vec<Mark> = self.in_order(window, keep).collect();
            let rows = rows::choose(&bands::Bands::every(1), None, &marks, window, resolution.rows);
            return Survey { marks, threshold: 1, edges, rows, in_view };
        }
        let (marks, threshold) = longest::all_above_a_threshold(self, window, resolution);
        let totals = self.summary.by_band.get_or_init(|| BandTotals::new(self, totals::BUDGET));
        let grid = grid::count_shorter(self, totals, edges, threshold);
        let rows = rows::choose(&totals.bands, Some(&grid), &marks, window, resolution.rows);
        Survey { marks, threshold, edges: grid.edges, rows, in_view }
    }
}

#[cfg(test)]
mod tests;
