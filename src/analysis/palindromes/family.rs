//! A family of maximal palindromes, and the arithmetic that clips it.
//!
//! In a periodic stretch, the palindromes left of its middle all reach its start, and those right
//! of it all reach its end. Either way, the arm follows from the centre:
//!
//! ```text
//! x a a a a a a a y
//!   [ | )
//!   [ . | . )
//!   [ . . | . . )
//! ```
//!
//! ```
//! use slp_playground::{PalindromeKind, Slp};
//! let slp = Slp::parse("S = x a^1000000000000 y")?;
//! let long_ones = slp.count_palindromes(.., PalindromeKind::plain(0), 400_000_000_000)?;
//! assert_eq!(long_ones, 200_000_000_001);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use crate::analysis::catalog::Family;
use crate::analysis::unknown::Nested;
use crate::analysis::{Count, Group, Mark, Selection};
use crate::progression::Progression;
use crate::span::{Pos, Span};

/// Longer than any arm, and short enough to compute with.
const ANY_ARM: Pos = 1 << 124;

/// Palindromes with one gap that all start at one position, or all end at one.
///
/// A palindrome's *centre* is where its left arm ends. Its arm is as long as the way from there to
/// `origin`, which is the common start, or the common end less the gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Palindromes {
    pub centres: Progression,
    pub origin: Pos,
    pub gap: Pos,
}

/// The number of symbols between the arms of a palindrome.
pub(crate) fn gap_of(palindrome: Mark) -> Pos {
    palindrome.span.len() - 2 * palindrome.unit
}

impl Palindromes {
    /// Whether the members share their start, and so grow with the centre.
    pub fn share_start(self) -> bool {
        self.origin < self.centres.first
    }

    pub fn member(self, centre: Pos) -> Mark {
        let arm = (centre - self.origin).abs();
        Mark { span: Span::new(centre - arm, centre + self.gap + arm), unit: arm }
    }

    pub fn centred_in(self, window: Span) -> Option<Self> {
        self.with_centres(self.centres.within(window))
    }

    /// The members that keep an arm of `min_arm` when the text is cut to the range. They must have
    /// one in the whole text: a cut shortens an arm only by bringing an end closer to its centre.
    pub fn surviving(self, range: Span, min_arm: Pos) -> Option<Self> {
        let first = range.start + min_arm;
        let last = range.end - min_arm - self.gap;
        self.with_centres(self.centres.between(first, last))
    }

    pub fn with_arms(self, least: Pos, most: Pos) -> Option<Self> {
        let most = most.min(ANY_ARM);
        self.with_centres(if self.share_start() {
            self.centres.between(self.origin + least, self.origin + most)
        } else {
            self.centres.between(self.origin - most, self.origin - least)
        })
    }

    /// The members whose start plus end lies in the window.
    pub fn on_axes(self, window: Span) -> Option<Self> {
        let first_centre = |axis: Pos| (axis - self.gap + 1) >> 1;
        self.centred_in(Span::new(first_centre(window.start), first_centre(window.end)))
    }

    pub fn starting_in(self, window: Span) -> Option<Self> {
        if self.share_start() {
            return window.contains(self.origin).then_some(self);
        }
        self.on_axes(window.shift(self.origin + self.gap))
    }

    pub(super) fn ending_in(self, window: Span) -> Option<Self> {
        if self.share_start() {
            return self.on_axes(window.shift(self.origin));
        }
        window.contains(self.origin + self.gap).then_some(self)
    }

    pub(super) fn inside(self, span: Span) -> Option<Self> {
        self.starting_in(span)?.ending_in(span.shift(1))
    }

    fn with_centres(self, centres: Option<Progression>) -> Option<Self> {
        Some(Self { centres: centres?, ..self })
    }

    /// The least arm of a member that is `length` long or longer.
    fn arm_for(self, length: Pos) -> Pos {
        (length - self.gap + 1) >> 1
    }
}

impl Family for Palindromes {
    fn shift(self, by: Pos) -> Self {
        Self { centres: self.centres.shift(by), origin: self.origin + by, ..self }
    }

    fn as_single(self) -> Option<[Pos; 3]> {
        (self.centres.count == 1).then_some([self.centres.first, self.origin, self.gap])
    }

    fn single([centre, origin, gap]: [Pos; 3]) -> Self {
        Self { centres: Progression::single(centre), origin, gap }
    }
}

impl Nested for Palindromes {
    fn reaching_out_of(self, span: Span) -> Option<Self> {
        let Some(inner) = self.inside(span) else { return Some(self) };
        self.with_arms(inner.longest().unit + 1, ANY_ARM)
    }
}

impl Group for Palindromes {
    /// The last symbol of the left arm.
    fn anchor(mark: Mark) -> Pos {
        mark.span.start + mark.unit - 1
    }

    fn tie_break(mark: Mark) -> Pos {
        gap_of(mark)
    }

    fn count(self) -> Count {
        Count::new(self.centres.count as u128)
    }

    fn first(self) -> Mark {
        self.member(self.centres.first)
    }

    fn without_first(self) -> Option<Self> {
        self.with_centres(self.centres.without_first())
    }

    fn longest(self) -> Mark {
        if self.share_start() { self.member(self.centres.last()) } else { self.first() }
    }

    fn shortest(self) -> Mark {
        if self.share_start() { self.first() } else { self.member(self.centres.last()) }
    }

    fn anchored_in(self, window: Span) -> Option<Self> {
        self.centred_in(window.shift(1))
    }

    fn with_length(self, least: Pos, most: Pos) -> Option<Self> {
        self.with_arms(self.arm_for(least), (most - self.gap) >> 1)
    }
}

/// Which palindromes of a catalog a question is about. The default is all of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct PalindromeFilter {
    pub min_arm: Pos,
    /// Of both arms and the gap.
    pub min_length: Pos,
    /// Chooses the catalog that [`unknown`](crate::analysis::unknown) has thinned out.
    pub skip_unknown: bool,
}

impl Selection for PalindromeFilter {
    type Family = Palindromes;
    type Group = Palindromes;

    #[inline]
    fn select(self, family: Palindromes) -> Option<Palindromes> {
        let min_arm = self.min_arm.max(family.arm_for(self.min_length));
        if min_arm <= 1 { Some(family) } else { family.with_arms(min_arm, ANY_ARM) }
    }
}
