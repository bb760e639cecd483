//! A range of gaps, and the axes on which its palindromes lie.
//!
//! A palindrome's *axis* is its start plus its end. Arms and gaps around one axis pair the same
//! symbols, so several gaps can show one *stem* cut short in several ways:
//!
//! ```text
//! x a b c 1 2 c b a y
//!   ===== . . =====        gap 2: the stem
//!   === . . . . ===        gap 4: the same stem, less one pair
//! ```
//!
//! A stem counts once, with the shortest gap that is allowed:
//!
//! ```
//! use slp_playground::{PalindromeFilter, Slp};
//! let slp = Slp::parse("S = 'xabc12cbay'")?;
//! let arms = |gaps| -> slp_playground::Result<Vec<u128>> {
//!     let filter = PalindromeFilter::default().gaps(gaps);
//!     Ok(slp.palindromes_with(.., &filter)?.map(|stem| stem.arm).collect())
//! };
//! assert_eq!(arms(2..=6)?, [3]);
//! assert_eq!(arms(3..=6)?, [2]);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use std::ops::RangeInclusive;

use crate::analysis::Boundary;
use crate::progression::Progression;
use crate::span::{Pos, Span};

/// The gaps from `least` to `most`, both included. Their limit keeps them far below 2^31.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Gaps {
    pub least: i32,
    pub most: i32,
}

impl Gaps {
    /// A gap is even if its axis is, so this may be past the range when that holds one gap.
    #[inline]
    pub(super) fn shortest_on(self, axis: i32) -> i32 {
        self.least + ((axis ^ self.least) & 1)
    }

    /// The axes on which the widest gap lies less than `distance` from a boundary.
    #[inline]
    pub(super) fn close_axes(self, boundary: &Boundary, distance: Pos) -> Span {
        let reach = Pos::from(self.most) + 2 * distance;
        Span::new(1 - reach, reach).shift(2 * boundary.at)
    }

    /// The axes that leave room for a gap and two arms in what a boundary owns.
    #[inline]
    pub(super) fn possible_axes(self, boundary: &Boundary) -> Span {
        let shortest = Pos::from(self.least) + 2;
        Span::new(2 * boundary.inner.start + shortest, 2 * boundary.inner.end - shortest + 1)
    }

    /// The gaps inside which no other is allowed.
    pub(super) fn innermost(self) -> RangeInclusive<i32> {
        self.least..=self.most.min(self.least + 1)
    }

    /// The axes on which a gap is allowed.
    pub(super) fn allowed(self, axes: Progression) -> Option<Progression> {
        if self.least == self.most { fitting(axes, self.least.into()) } else { Some(axes) }
    }
}

/// The axes that are even if the gap is, and odd if it is odd.
fn fitting(axes: Progression, gap: Pos) -> Option<Progression> {
    let Progression { first, step, count } = axes;
    let first_fits = (first - gap) & 1 == 0;
    let all_alike = step & 1 == 0;
    match (first_fits, all_alike) {
        (true, true) => Some(axes),
        (false, true) => None,
        (true, false) => Progression::new(first, 2 * step, (count + 1) >> 1),
        (false, false) => Progression::new(first + step, 2 * step, count >> 1),
    }
}

/// Where a gap starts on each of the axes that it fits.
pub(super) fn centres(axes: Progression, gap: Pos) -> Option<Progression> {
    let Progression { first, step, count } = fitting(axes, gap)?;
    Progression::new((first - gap) >> 1, step >> 1, count)
}
