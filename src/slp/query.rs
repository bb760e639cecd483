//! The one way to count and to list: a [`Query`] says what to look for, and where.

use std::fmt;
use std::ops::{Bound, RangeBounds};

use super::Slp;
use crate::error::Result;
use crate::span::Span;

/// What to look for, and in which range of the text.
///
/// [`Slp::count`] and [`Slp::find`] take a query. For the whole text, give them what is [`Sought`]
/// as it stands.
///
/// ```
/// use slp_playground::{Query, RunFilter, Slp};
///
/// let slp = Slp::parse("S = aabababb")?;
/// let doubles = RunFilter::default().max_period(1);
/// assert_eq!(slp.count(doubles)?, 2);
/// assert_eq!(slp.count(Query::new(doubles).range(1..))?, 1);
///
/// let pattern = Slp::parse("P = ab")?;
/// let starts = slp.find(Query::new(&pattern).range(2..))?;
/// assert_eq!(starts.collect::<Vec<_>>(), [3, 5]);
/// # Ok::<(), slp_playground::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct Query<S> {
    sought: S,
    range: (Bound<u128>, Bound<u128>),
}

impl<S: Sought> Query<S> {
    /// Looks in the whole text.
    pub fn new(sought: S) -> Self {
        Self { sought, range: (Bound::Unbounded, Bound::Unbounded) }
    }

    /// Looks in this range instead. [`Sought`] says what a range means for each kind of result.
    pub fn range(self, range: impl RangeBounds<u128>) -> Self {
        Self { range: (range.start_bound().cloned(), range.end_bound().cloned()), ..self }
    }
}

impl<S: Sought> From<S> for Query<S> {
    fn from(sought: S) -> Self {
        Self::new(sought)
    }
}

/// A kind of result with its options, or a reference to one. Only this crate implements it.
///
/// A count is about what the range holds, while a listing gives results of the whole text, uncut.
///
/// | Sought | [`Slp::count`] counts | [`Slp::find`] lists |
/// | --- | --- | --- |
/// | [`RunFilter`](crate::RunFilter) | The runs of the range as a string of its own | Those that share a symbol with it, by start, then end |
/// | [`SquareFilter`](crate::SquareFilter) | The squares inside the range | Those that start in it, by start, then root |
/// | [`PalindromeFilter`](crate::PalindromeFilter) | The maximal palindromes of the range as a string of its own | Those whose left arm has its last symbol in it, in that order, then by gap |
/// | [`Slp`], as a pattern | The occurrences that start in the range | Their starts, ascending |
pub trait Sought {
    /// One result.
    type Item;
    /// A number of results. Only that of squares can pass 2^128.
    type Count;

    #[doc(hidden)]
    fn count_in(&self, scope: Scope<'_>) -> Result<Self::Count>;

    #[doc(hidden)]
    fn find_in<'a>(&self, scope: Scope<'a>) -> Result<Found<'a, Self::Item>>;
}

/// A text and a range that lies in it. Other crates cannot name this type, and so cannot implement
/// [`Sought`].
pub struct Scope<'a> {
    pub(super) slp: &'a Slp,
    pub(super) range: Span,
}

impl<S: Sought> Sought for &S {
    type Item = S::Item;
    type Count = S::Count;

    fn count_in(&self, scope: Scope<'_>) -> Result<S::Count> {
        S::count_in(self, scope)
    }

    fn find_in<'a>(&self, scope: Scope<'a>) -> Result<Found<'a, S::Item>> {
        S::find_in(self, scope)
    }
}

/// The results of [`Slp::find`]. Each is computed when the iterator reaches it.
#[must_use = "results are computed only when the iterator reaches them"]
pub struct Found<'a, T>(Box<dyn Iterator<Item = T> + 'a>);

impl<'a, T> Found<'a, T> {
    pub(super) fn new(results: impl Iterator<Item = T> + 'a) -> Self {
        Self(Box::new(results))
    }
}

impl<T> Iterator for Found<'_, T> {
    type Item = T;

    fn next(&mut self) -> Option<T> {
        self.0.next()
    }
}

impl<T> fmt::Debug for Found<'_, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Found").finish_non_exhaustive()
    }
}

impl Slp {
    /// The number of runs, squares, palindromes or occurrences that a [`Query`] asks for.
    ///
    /// # Errors
    /// The range leaves the text, the filter is one that its own documentation rules out, or the
    /// pattern's grammar is too large for this grammar's engine.
    pub fn count<S: Sought>(&self, query: impl Into<Query<S>>) -> Result<S::Count> {
        let Query { sought, range } = query.into();
        sought.count_in(Scope { slp: self, range: self.span(range)? })
    }

    /// The results that a [`Query`] asks for, in order. The iterator borrows only this text.
    ///
    /// # Errors
    /// Those of [`Self::count`].
    pub fn find<S: Sought>(&self, query: impl Into<Query<S>>) -> Result<Found<'_, S::Item>> {
        let Query { sought, range } = query.into();
        sought.find_in(Scope { slp: self, range: self.span(range)? })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{PalindromeFilter, RunFilter, SquareFilter, SquareKind};

    /// The count and the length of the listing.
    fn both<S: Sought<Count: TryInto<usize>> + Copy>(slp: &Slp, query: Query<S>) -> (usize, usize) {
        let count = slp.count(query).unwrap().try_into().ok().unwrap();
        (count, slp.find(query).unwrap().count())
    }

    #[test]
    fn a_range_means_what_the_table_says() {
        let slp = Slp::parse("S = aaaabab").unwrap();
        let pattern = Slp::parse("P = aa").unwrap();
        assert_eq!(both(&slp, Query::new(RunFilter::default()).range(2..=4)), (1, 2));
        assert_eq!(both(&slp, Query::new(SquareFilter::default()).range(1..3)), (1, 2));
        assert_eq!(both(&slp, Query::new(&PalindromeFilter::default()).range(..2)), (1, 2));
        assert_eq!(both(&slp, Query::new(&pattern).range(1..3)), (2, 2));
    }

    #[test]
    fn a_filter_on_squares_keeps_its_kind_and_its_root() {
        let slp = Slp::parse("S = a^6").unwrap();
        let of_two = SquareFilter::default().root(2);
        assert_eq!(slp.count(of_two).unwrap(), 0);
        assert_eq!(slp.count(of_two.kind(SquareKind::Any)).unwrap(), 3);
        assert!(slp.find(of_two.root(0)).unwrap_err().cause().starts_with("root is 0"));
    }

    #[test]
    fn a_text_occurs_once_in_itself() {
        let slp = Slp::parse("S = (ab)^{2^100}").unwrap();
        assert!(slp.find(&slp).unwrap().eq([0]));
        assert_eq!(slp.count(Query::new(&slp).range(1..)), Ok(0));
    }

    #[test]
    fn a_range_past_the_text_is_refused() {
        let slp = Slp::parse("S = abab").unwrap();
        let query = Query::new(RunFilter::default()).range(..=4);
        let cause = "end 5 is past the text's length, 4";
        assert_eq!(slp.count(query).unwrap_err().cause(), cause);
        assert_eq!(slp.find(query).unwrap_err().cause(), cause);
    }
}
