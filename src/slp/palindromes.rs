//! Maximal palindromes, with or without a gap.

use std::ops::{RangeBounds, RangeInclusive};

use super::Slp;
use super::query::{Found, Query, Scope, Sought};
use crate::analysis::palindromes::{self, Gaps, Pairing, Palindromes, Shape};
use crate::analysis::{Group, Mark, Results, Score, unknown};
use crate::error::{Error, Result};
use crate::for_js::for_js;
use crate::limits;
use crate::span::Span;
use crate::syntax::is_separator;

for_js! {
    /// `x u reverse(x)`, with a non-empty arm `x` and a gap `u`, that cannot be extended outwards.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub struct Palindrome {
        /// The position of its first symbol.
        pub start: u128,
        /// The position after its last symbol.
        pub end: u128,
        /// The length of `x`.
        pub arm: u128,
    }
}

/// Palindromes with one gap. The default is even palindromes. [`PalindromeFilter`] can say more.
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

/// Which palindromes a [`Query`] is about. The default is all even palindromes.
///
/// A call refuses a filter in which a symbol has two partners, `gaps` is empty, or the gaps are past
/// their limits: 100,000 for one, and a million for their sum.
///
/// ```
/// use slp_playground::{PalindromeFilter, Slp};
/// let slp = Slp::parse("S = abaabc")?;
/// let even_and_odd = PalindromeFilter::default().gaps(0..=1);
/// assert_eq!(slp.count(even_and_odd)?, 2);
/// # Ok::<(), slp_playground::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct PalindromeFilter {
    min_gap: u128,
    max_gap: u128,
    partners: Partners,
    min_arm: u128,
    skip_unknown: bool,
}

/// A pairing as the caller gave it, not yet checked.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
enum Partners {
    #[default]
    Equal,
    Complement,
    Listed(Vec<(char, char)>),
}

impl PalindromeFilter {
    /// Allows every gap in a range. Each stem counts once: a palindrome is left out if the two ends
    /// of its gap pair and a gap two shorter is allowed.
    pub fn gaps(self, gaps: RangeInclusive<u128>) -> Self {
        Self { min_gap: *gaps.start(), max_gap: *gaps.end(), ..self }
    }

    /// Arms pair as in [`PalindromeKind::complement`], in place of any pairing before.
    pub fn complement(self) -> Self {
        Self { partners: Partners::Complement, ..self }
    }

    /// Says what mirrors what, in place of any pairing before. A symbol has at most one partner,
    /// which may be itself. Those that are not listed pair with nothing.
    pub fn pairs(self, pairs: impl IntoIterator<Item = (char, char)>) -> Self {
        Self { partners: Partners::Listed(pairs.into_iter().collect()), ..self }
    }

    /// Leaves out palindromes with a shorter arm.
    pub fn min_arm(self, min_arm: u128) -> Self {
        Self { min_arm, ..self }
    }

    /// Leaves out palindromes whose arms and gap are made only of `N` and `-`, a sequence's unknown letters and gaps.
    pub fn skip_unknown(self, skip_unknown: bool) -> Self {
        Self { skip_unknown, ..self }
    }
}

impl From<PalindromeKind> for PalindromeFilter {
    fn from(PalindromeKind { gap, complement }: PalindromeKind) -> Self {
        let plain = Self::default().gaps(gap..=gap);
        if complement { plain.complement() } else { plain }
    }
}

pub(super) fn palindrome(Mark { span, unit }: Mark) -> Palindrome {
    Palindrome { start: span.start as u128, end: span.end as u128, arm: unit as u128 }
}

impl Sought for PalindromeFilter {
    type Item = Palindrome;
    type Count = u128;

    fn count_in(&self, Scope { slp, range }: Scope<'_>) -> Result<u128> {
        let results = slp.filtered_palindromes(self, 0)?;
        let min_arm = results.selection.min_arm;
        let axes = self.skip_unknown.then(|| slp.axes_of_known(range));
        let keep = |family: Palindromes| {
            let family = family.surviving(range, min_arm)?;
            axes.map_or(Some(family), |axes| family.on_axes(axes))
        };
        Ok(results.count(range, keep).as_u128())
    }

    fn find_in<'a>(&self, Scope { slp, range }: Scope<'a>) -> Result<Found<'a, Palindrome>> {
        let results = slp.filtered_palindromes(self, 0)?;
        let marks = results.in_order(range, move |family| family.anchored_in(range));
        Ok(Found::new(marks.map(palindrome)))
    }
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
        self.count_palindromes_with(range, &PalindromeFilter::from(kind).min_arm(min_arm))
    }

    /// Short for [`Self::count`] with a filter and a range.
    ///
    /// # Errors
    /// The range leaves the text, or the [`PalindromeFilter`] is refused.
    pub fn count_palindromes_with(
        &self,
        range: impl RangeBounds<u128>,
        filter: &PalindromeFilter,
    ) -> Result<u128> {
        self.count(Query::new(filter).range(range))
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
        self.palindromes_with(range, &PalindromeFilter::from(kind).min_arm(min_arm))
    }

    /// Short for [`Self::find`] with a filter and a range.
    ///
    /// # Errors
    /// Those of [`Self::count_palindromes_with`].
    pub fn palindromes_with<'a, R: RangeBounds<u128>>(
        &'a self,
        range: R,
        filter: &PalindromeFilter,
    ) -> Result<impl Iterator<Item = Palindrome> + use<'a, R>> {
        self.find(Query::new(filter).range(range))
    }

    /// The first of the longest palindromes.
    ///
    /// # Errors
    /// The gap is past its limit of 100,000.
    pub fn longest_palindrome(&self, kind: PalindromeKind) -> Result<Option<Palindrome>> {
        Ok(self.filtered_palindromes(&kind.into(), 0)?.longest().map(palindrome))
    }

    /// The maximal palindromes of the whole text that pass a filter: the longest arms first, and
    /// equals by start. Each is computed when the iterator reaches it.
    ///
    /// # Errors
    /// The [`PalindromeFilter`] is refused.
    pub fn top_palindromes<'a>(
        &'a self,
        filter: &PalindromeFilter,
    ) -> Result<impl Iterator<Item = Palindrome> + use<'a>> {
        let results = self.filtered_palindromes(filter, 0)?;
        Ok(results.highest_first(Score::Unit, self.grammar.span(), Some).map(palindrome))
    }

    /// The palindromes that pass a caller's filter and have `min_length` symbols in all.
    pub(crate) fn filtered_palindromes(
        &self,
        filter: &PalindromeFilter,
        min_length: u128,
    ) -> Result<Results<'_, palindromes::PalindromeFilter>> {
        let selection = palindromes::PalindromeFilter {
            min_arm: self.length_bound(filter.min_arm.max(1)),
            min_length: self.length_bound(min_length),
            skip_unknown: filter.skip_unknown,
        };
        self.palindrome_results(&self.shape(filter)?, selection)
    }

    /// An end of the range may cut a palindrome's known letters off. That happens just if its middle
    /// lies in the outer half of the unknown letters at that end. These are the axes between the two.
    fn axes_of_known(&self, range: Span) -> Span {
        if range.is_empty() {
            return range;
        }
        let margins = unknown::margins(&self.grammar.slice(range));
        let [first, last] = margins.map(|margin| margin.shift(range.start));
        Span::new(first.start + first.end + 1, last.start + last.end)
    }

    /// A caller's gaps and pairing, checked.
    pub(crate) fn shape(&self, filter: &PalindromeFilter) -> Result<Shape> {
        let pairing = match &filter.partners {
            Partners::Equal => Pairing::Equal,
            Partners::Complement => Pairing::Complement,
            Partners::Listed(pairs) => {
                self.refuse_separators(pairs)?;
                Pairing::listed(pairs)?
            }
        };
        Ok(Shape { gaps: self.gaps(filter.min_gap, filter.max_gap)?, pairing })
    }

    /// Gaps that leave no room for arms cost nothing, so the limits do not apply to them.
    fn gaps(&self, least: u128, most: u128) -> Result<Option<Gaps>> {
        if most < least {
            return Err(Error::argument(format!("gaps: the range {least}..={most} is empty")));
        }
        if least.saturating_add(2) > self.length() {
            return Ok(None);
        }
        let most = most.min(self.length() - 2);
        limits::check(most, limits::GAP, "symbols in a gap")?;
        let sum = (least + most) * (most - least + 1) / 2;
        if sum > limits::GAP_SUM as u128 {
            return Err(Error::limit(format!(
                "the gaps from {least} to {most} add up to {sum}, past the limit of {}; narrow the range",
                limits::GAP_SUM
            )));
        }
        Ok(Some(Gaps { least: least as i32, most: most as i32 }))
    }

    /// A separator with a partner would let an arm cross from one record into the next.
    fn refuse_separators(&self, pairs: &[(char, char)]) -> Result<()> {
        let has_records = !self.annotations.record_breaks().is_empty();
        let mut symbols = pairs.iter().flat_map(|&(first, second)| [first, second]);
        if has_records && symbols.any(is_separator) {
            return Err(Error::argument("pairs: the symbols between records pair with nothing"));
        }
        Ok(())
    }
}
