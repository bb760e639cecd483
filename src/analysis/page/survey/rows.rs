//! Joins the bands that hold results into as many rows as a picture has room for.

use super::bands::Bands;
use super::grid::Grid;
use crate::analysis::{Count, Mark};
use crate::span::{Pos, Span};

/// A unit of at least this fraction of the window is large enough for its results to show a shape.
const VISIBLE_FRACTION: Pos = 100;

/// The results whose unit lies from `least` to `most`.
pub(crate) struct Row {
    pub least: Pos,
    pub most: Pos,
    /// For each column, how many of them are not listed. Empty if all are.
    pub counts: Vec<Count>,
}

/// At most `room` rows without a gap between them, from the least band in use to the greatest.
pub(super) fn choose(
    bands: &Bands,
    grid: Option<&Grid>,
    marks: &[Mark],
    window: Span,
    room: usize,
) -> Vec<Row> {
    let columns = grid.map_or(&[][..], |grid| &grid.columns);
    let counted = columns.iter().flat_map(|column| {
        column.iter().enumerate().filter(|&(_, &count)| count > 0).map(|(band, _)| band)
    });
    let used: Vec<usize> = marks.iter().map(|mark| bands.of(mark.unit)).chain(counted).collect();
    let (Some(&lowest), Some(&highest)) = (used.iter().min(), used.iter().max()) else {
        return Vec::new();
    };
    // Units too large for the window would spread the scale thin, so they share the top row.
    let fitting = bands.of((window.len() / 2).max(1));
    let top = used.iter().copied().filter(|&band| band <= fitting).max().unwrap_or(lowest);
    let top = if highest > fitting { highest.min(top + 1) } else { top };

    let has_visible_results = bands.least(top + 1) > window.len() / VISIBLE_FRACTION;
    let mut firsts = if has_visible_results {
        finest_at_the_top(lowest, top, room)
    } else {
        finest_at_the_bottom(lowest, top, room)
    };
    firsts.push(highest + 1);
    let row = |pair: &[usize]| Row {
        least: bands.least(pair[0]),
        most: bands.least(pair[1]) - 1,
        counts: sums(columns, pair[0], pair[1]),
    };
    firsts.windows(2).map(row).collect()
}

/// The first band of each row: the highest bands get a row each, and the others share one.
fn finest_at_the_top(lowest: usize, top: usize, room: usize) -> Vec<usize> {
    let first_alone = (top + 2).saturating_sub(room).max(lowest + 1);
    std::iter::once(lowest).chain(first_alone..=top).collect()
}

/// The first band of each row: rows are equal, but for the higher ones taking the bands left over.
fn finest_at_the_bottom(lowest: usize, top: usize, room: usize) -> Vec<usize> {
    let count = top + 1 - lowest;
    let rows = room.min(count);
    let narrow_rows = rows - count % rows;
    (0..rows).map(|row| lowest + row * (count / rows) + row.saturating_sub(narrow_rows)).collect()
}

/// For each column, the sum of the bands `first..past`; nothing if all those sums are zero.
fn sums(columns: &[Vec<Count>], first: usize, past: usize) -> Vec<Count> {
    let sum = |column: &Vec<Count>| column.iter().take(past).skip(first).sum::<Count>();
    let sums: Vec<Count> = columns.iter().map(sum).collect();
    if sums.iter().all(|&sum| sum == 0) { Vec::new() } else { sums }
}
