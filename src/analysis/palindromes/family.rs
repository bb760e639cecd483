//! A family of maximal palindromes, and the arithmetic that clips it.

use crate::analysis::catalog::Family;
use crate::analysis::{Count, Group, Mark, Selection};
use crate::progression::Progression;
use crate::span::{Pos, Span};

/// Palindromes that all start at one position, or all end at one.
///
/// A palindrome's *centre* is where its left arm ends. Its arm is as long as the way from there to
/// `origin`, which is the common start, or the common end less the gap.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Palindromes {
    pub centres: Progression,
    pub origin: Pos,
}

impl Palindromes {
    /// Whether the members share their start, and so grow with the centre.
    pub fn share_start(self) -> bool {
        self.origin < self.centres.first
    }

    pub fn member(self, centre: Pos, gap: Pos) -> Mark {
        let arm = (centre - self.origin).abs();
        Mark { span: Span::new(centre - arm, centre + gap + arm), unit: arm }
    }

    pub fn contains(self, palindrome: Mark, gap: Pos) -> bool {
        let centre = palindrome.span.start + palindrome.unit;
        self.centres.contains(centre) && self.member(centre, gap) == palindrome
    }

    pub fn centred_in(self, window: Span) -> Option<Self> {
        Some(Self { centres: self.centres.within(window)?, ..self })
    }

    fn with_arms(self, least: Pos, most: Pos) -> Option<Self> {
        let centres = if self.share_start() {
            self.centres.between(self.origin + least, self.origin + most)
        } else {
            self.centres.between(self.origin - most, self.origin - least)
        };
        Some(Self { centres: centres?, ..self })
    }
}

impl Family for Palindromes {
    fn shift(self, by: Pos) -> Self {
        Self { centres: self.centres.shift(by), origin: self.origin + by }
    }

    fn as_single(self) -> Option<[Pos; 3]> {
        (self.centres.count == 1).then_some([self.centres.first, self.origin, 0])
    }

    fn single([centre, origin, _]: [Pos; 3]) -> Self {
        Self { centres: Progression::single(centre), origin }
    }
}

/// Which palindromes of a catalog, which has this gap, a question is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct PalindromeFilter {
    pub gap: Pos,
    pub min_arm: Pos,
}

impl Selection for PalindromeFilter {
    type Family = Palindromes;
    type Group = Gapped;

    fn select(self, family: Palindromes) -> Option<Gapped> {
        Some(Gapped { family: family.with_arms(self.min_arm, Pos::MAX >> 1)?, gap: self.gap })
    }
}

/// A family together with its gap.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Gapped {
    family: Palindromes,
    gap: Pos,
}

impl Gapped {
    fn with_centres(self, centres: Option<Progression>) -> Option<Self> {
        Some(Self { family: Palindromes { centres: centres?, ..self.family }, ..self })
    }
}

impl Group for Gapped {
    /// The last symbol of the left arm.
    fn anchor(mark: Mark) -> Pos {
        mark.span.start + mark.unit - 1
    }

    fn count(self) -> Count {
        Count::new(self.family.centres.count as u128)
    }

    fn first(self) -> Mark {
        self.family.member(self.family.centres.first, self.gap)
    }

    fn without_first(self) -> Option<Self> {
        self.with_centres(self.family.centres.without_first())
    }

    fn longest(self) -> Mark {
        let centres = self.family.centres;
        self.family.member(
            if self.family.share_start() { centres.last() } else { centres.first },
            self.gap,
        )
    }

    fn without_longest(self) -> Option<Self> {
        let centres = self.family.centres;
        self.with_centres(if self.family.share_start() {
            centres.without_last()
        } else {
            centres.without_first()
        })
    }

    fn anchored_in(self, window: Span) -> Option<Self> {
        self.with_centres(self.family.centres.within(window.shift(1)))
    }

    fn with_length(self, least: Pos, most: Pos) -> Option<Self> {
        let family = self.family.with_arms((least - self.gap + 1) >> 1, (most - self.gap) >> 1)?;
        Some(Self { family, ..self })
    }

    fn in_view(self, window: Span) -> Option<Self> {
        self.anchored_in(window)
    }
}
