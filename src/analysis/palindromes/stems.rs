//! Walks outwards along one axis, from stem to stem, with one extension for each gap that it tries.
//!
//! ```text
//! x a b 1 c d|d c 2 b a y
//!         ===|===              gap 0: arms of 2, stopped by 1 and 2
//!   === . . . . . . ===        so the next gap to try is 6
//! ```

use super::Palindromes;
use super::gaps::Gaps;
use crate::analysis::catalog::Family;
use crate::span::{Pos, Span};

/// A gap at one place, whose arms are still to be measured.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub gap: Span,
    /// The longest arms that fit in the frame.
    pub limit: Pos,
}

impl Candidate {
    #[inline]
    pub fn new(gap: Span, frame: Span) -> Self {
        Self { gap, limit: (gap.start - frame.start).min(frame.end - gap.end) }
    }

    /// The first on an axis.
    #[inline]
    pub fn innermost(axis: Pos, gaps: Gaps, frame: Span) -> Option<Self> {
        let len = Pos::from(gaps.shortest_on(axis as i32));
        Self::new(Span::at((axis - len) >> 1, len), frame).if_allowed(gaps)
    }

    /// The next stem lies outside these arms and the two symbols that stopped them.
    #[inline]
    pub fn next(self, arm: Pos, gaps: Gaps) -> Option<Self> {
        let gap = Span::new(self.gap.start - arm - 1, self.gap.end + arm + 1);
        Self { gap, limit: self.limit - arm - 1 }.if_allowed(gaps)
    }

    #[inline]
    fn if_allowed(self, gaps: Gaps) -> Option<Self> {
        (self.limit > 0 && self.gap.len() <= Pos::from(gaps.most)).then_some(self)
    }

    #[inline]
    pub fn with_arms(self, arm: Pos) -> Palindromes {
        Palindromes::single([self.gap.start, self.gap.start - arm, self.gap.len()])
    }
}
