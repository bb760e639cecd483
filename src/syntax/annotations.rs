//! What is known about a grammar beyond its normal form: names, source lines and records.

use crate::span::{Pos, Span};

#[derive(Clone, Debug, Default)]
pub(crate) struct Annotations {
    record_breaks: Vec<Pos>,
}

impl Annotations {
    /// The positions of the symbols that keep records apart, ascending. Each such symbol occurs
    /// once in the text.
    pub fn record_breaks(&self) -> &[Pos] {
        &self.record_breaks
    }

    /// What still holds of a part of the text.
    pub fn of_slice(&self, span: Span) -> Self {
        let inside = self.record_breaks.iter().filter(|&&at| span.contains(at));
        Self { record_breaks: inside.map(|at| at - span.start).collect() }
    }

    /// What still holds of the reversal of a text of length `len`.
    pub fn of_reverse(&self, len: Pos) -> Self {
        Self { record_breaks: self.record_breaks.iter().rev().map(|at| len - 1 - at).collect() }
    }
}
