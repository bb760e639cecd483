//! Remembers where a period broke off, so that the boundaries nearby need not compare again.
//!
//! A *break* of the period p is a position whose symbol differs from the one p further on. No run
//! of that period holds both. In a high grammar, boundary after boundary sees the same two equal
//! grams and proposes their distance, and one break refutes it for all of them:
//!
//! ```text
//!         x . . . . . . . . . y . . . . . b       x and y differ
//! [ . . . . . . . . . . . . . . . . . . . |]
//!           |<-- less than two periods -->|
//! ```

use rustc_hash::FxHashMap;

use crate::analysis::Boundary;
use crate::span::{Pos, Span};

/// When the table has this many shifts, it starts afresh.
const MOST_SHIFTS: usize = 1 << 10;

#[derive(Default)]
pub(super) struct Breaks {
    /// Those at the two ends of the last stretch that a shift gave.
    by_shift: FxHashMap<i64, [Option<Pos>; 2]>,
}

impl Breaks {
    /// Notes the longest stretch of a boundary's frame that has the period of this shift.
    pub fn note(&mut self, boundary: &Boundary, shift: i64, stretch: Span) {
        if self.by_shift.len() == MOST_SHIFTS {
            self.by_shift.clear();
        }
        let period = Pos::from(shift.abs());
        let before = (stretch.start > boundary.frame.start).then_some(stretch.start - 1);
        let after = (stretch.end < boundary.frame.end).then_some(stretch.end - period);
        self.by_shift.insert(shift, [before, after]);
    }

    /// Whether the known breaks leave room for an owned run that has a whole period from the
    /// boundary to `shift` further on.
    pub fn leave_room(&self, boundary: &Boundary, shift: i64) -> bool {
        let Some(breaks) = self.by_shift.get(&shift) else { return true };
        let period = Pos::from(shift.abs());
        let start_of_period = boundary.at + Pos::from(shift.min(0));
        let mut room = boundary.inner;
        for &at in breaks.iter().flatten() {
            if at < start_of_period {
                room.start = room.start.max(at + 1);
            } else {
                room.end = room.end.min(at + period);
            }
        }
        room.end - room.start >= 2 * period
    }
}
