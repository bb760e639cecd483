//! Compares the text around a boundary with the text a shift further on, once for each shift.
//!
//! The seeds on the two sides of a boundary often have copies at the same distance. Both then
//! extend to the same span, and remembering it spares about a quarter of the work.

use crate::analysis::Boundary;
use crate::index::Index;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

pub(super) struct Comparisons<'a> {
    index: &'a dyn Index,
    boundary: &'a Boundary,
    by_shift: Vec<(Pos, Span)>,
}

impl<'a> Comparisons<'a> {
    pub fn new(index: &'a dyn Index, boundary: &'a Boundary) -> Self {
        Self { index, boundary, by_shift: Vec::new() }
    }

    /// The longest span around `seed`, which touches the boundary and has a copy `shift` further
    /// on, that has such a copy inside the frame too.
    pub fn around(&mut self, seed: Span, shift: Pos) -> Span {
        if let Some(&(_, span)) = self.by_shift.iter().find(|(known, _)| *known == shift) {
            return span;
        }
        let start = seed.start - self.extend(seed.start, shift, Left);
        let end = seed.end + self.extend(seed.end, shift, Right);
        self.by_shift.push((shift, Span::new(start, end)));
        Span::new(start, end)
    }

    fn extend(&self, from: Pos, shift: Pos, direction: Direction) -> Pos {
        let room = self.boundary.room(from, from + shift, direction);
        self.index.extend(from, from + shift, direction, room)
    }
}
