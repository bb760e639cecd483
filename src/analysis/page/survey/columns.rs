//! Where the columns of a survey begin.
//!
//! Counting up to an arbitrary position opens every node above it. Counting up to the start of a
//! node opens only that node's ancestors. So an edge moves a little to the left, to the start of a
//! small node: on a text of 10²⁰ symbols that spares nine tenths of the work, and counts stay exact.

use crate::grammar::Grammar;
use crate::span::{Pos, Span};

/// An edge moves by less than this fraction of a column.
pub(super) const SLACK: Pos = 100;

/// The window's start, the edges near the multiples of `step` inside the window, and its end.
pub(super) fn edges(grammar: &Grammar, window: Span, step: Pos) -> Vec<Pos> {
    let mut edges = vec![window.start];
    let mut multiple = (window.start / step + 1) * step;
    let small = (step / SLACK).max(1);
    // Nodes come from the left, so each is opened at most once.
    let mut pending = vec![grammar.root_node()];
    while multiple < window.end
        && let Some(node) = pending.pop()
    {
        let span = grammar.span_of(node);
        if !span.contains(multiple) {
            continue;
        }
        if span.len() > small {
            pending.extend(grammar.children(node).into_iter().flatten().rev());
            continue;
        }
        if span.start > window.start {
            edges.push(span.start);
        }
        multiple += step;
    }
    edges.push(window.end);
    edges
}
