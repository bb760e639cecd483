//! Maximal palindromes, with or without a gap.

use std::ops::RangeBounds;

use super::Slp;
use crate::analysis::palindromes::{Pairing, Shape};
use crate::analysis::{Group, Mark};
use crate::error::Result;
use crate::limits;
use crate::span::Span;

/// `x u reverse(x)`, with a non-empty arm `x` and a gap `u`, that cannot be extended outwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Palindrome {
    /// The position of its first symbol.
    pub start: u128,
    /// The position after its last symbol.
    pub end: u128,
    /// The length of `x`.
    pub arm: u128,
}

/// Which palindromes a question is about. The default is even palindromes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct PalindromeKind {
    gap: u128,
    complement: bool,
}

impl PalindromeKind {
    /// Arms of equal symbols around a gap of this length: 0 for even palindromes, 1 for odd ones.
    pub fn plain(gap: u128) -> Self {
        Self { gap, complement: false }
    }

    /// Arms that pair as DNA does, around a gap of this length: A with T and C with G, in either
    /// case. U stands for T, and other symbols pair with nothing.
    pub fn complement(gap: u128) -> Self {
        Self { gap, complement: true }
    }
}

fn palindrome(Mark { span, unit }: Mark) -> Palindrome {
    Palindrome { start: span.start as u128, end: span.end as u128, arm: unit as u128 }
}

impl Slp {
    /// The number of maximal palindromes, with an arm of at least `min_arm`, of a range taken as a
    /// string of its own.
    ///
    /// # Errors
    /// The range leaves the text, or the gap is past its limit of 100,000.
    pub fn count_palindromes(
        &self,
        range: impl RangeBounds<u128>,
        kind: PalindromeKind,
        min_arm: u128,
    ) -> Result<u128> {
        let (range, shape) = (self.span(range)?, self.shape(kind)?);
        let arm = self.length_bound(min_arm.max(1));
        // Cutting the text shortens an arm only by bringing an end closer to its centre.
        let anchors = Span::new(range.start + arm - 1, range.end - shape.gap - arm);
        Ok(self.palindrome_results(shape, arm)?.count_anchored(anchors).as_u128())
    }

    /// The maximal palindromes of the whole text whose left arm has at least `min_arm` symbols and
    /// its last one in the range, in that order. Each is computed when the iterator reaches it.
    ///
    /// ```
    /// use slp_playground::{PalindromeKind, Slp};
    /// let slp = Slp::parse("S = 'CCGAATTCA'")?;
    /// let site = slp.palindromes(.., PalindromeKind::complement(0), 3)?.next().unwrap();
    /// assert_eq!(slp.extract(site.start..site.end)?, "GAATTC");
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The range leaves the text, or the gap is past its limit of 100,000.
    pub fn palindromes<R: RangeBounds<u128>>(
        &self,
        range: R,
        kind: PalindromeKind,
        min_arm: u128,
    ) -> Result<impl Iterator<Item = Palindrome>> {
        let range = self.span(range)?;
        let results =
            self.palindrome_results(self.shape(kind)?, self.length_bound(min_arm.max(1)))?;
        Ok(results.in_order(range, move |group| group.anchored_in(range)).map(palindrome))
    }

    /// The first of the longest palindromes.
    ///
    /// # Errors
    /// The gap is past its limit of 100,000.
    pub fn longest_palindrome(&self, kind: PalindromeKind) -> Result<Option<Palindrome>> {
        Ok(self.palindrome_results(self.shape(kind)?, 1)?.longest().map(palindrome))
    }

    /// A gap that leaves no room for arms costs nothing, so the limit does not apply to it.
    pub(crate) fn shape(&self, kind: PalindromeKind) -> Result<Shape> {
        if kind.gap.saturating_add(2) <= self.length() {
            limits::check(kind.gap, limits::GAP, "symbols in a gap")?;
        }
        let pairing = if kind.complement { Pairing::Complement } else { Pairing::Equal };
        Ok(Shape { gap: self.length_bound(kind.gap), pairing })
    }
}
