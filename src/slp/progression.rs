//! Arithmetic progressions as callers see them.

use std::iter::FusedIterator;

use crate::for_js::for_js;
use crate::progression;

for_js! {
    /// `first`, `first + step`, ... with `count` terms.
    ///
    /// ```
    /// let periods = slp_playground::Slp::parse("S = (ab)^3")?.periods()?;
    /// let terms: Vec<u128> = periods.into_iter().flatten().collect();
    /// assert_eq!(terms, [2, 4, 6]);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub struct Progression {
        /// The least term.
        pub first: u128,
        /// The distance between terms; 1 if there is only one.
        pub step: u128,
        /// The number of terms, at least 1.
        pub count: u128,
    }
}

impl Progression {
    pub(crate) fn of(
        progression::Progression { first, step, count }: progression::Progression,
    ) -> Self {
        Self { first: first as u128, step: step as u128, count: count as u128 }
    }

    /// The terms, ascending.
    pub fn iter(&self) -> Terms {
        Terms { first: self.first, step: self.step, places: 0..self.count }
    }
}

impl IntoIterator for Progression {
    type Item = u128;
    type IntoIter = Terms;

    fn into_iter(self) -> Terms {
        self.iter()
    }
}

impl IntoIterator for &Progression {
    type Item = u128;
    type IntoIter = Terms;

    fn into_iter(self) -> Terms {
        self.iter()
    }
}

/// The terms of a [`Progression`]. Skipping terms and reading from the end take constant time.
#[derive(Clone, Debug)]
pub struct Terms {
    first: u128,
    step: u128,
    places: std::ops::Range<u128>,
}

impl Terms {
    fn term(&self, place: u128) -> u128 {
        self.first + place * self.step
    }
}

impl Iterator for Terms {
    type Item = u128;

    fn next(&mut self) -> Option<u128> {
        self.nth(0)
    }

    fn nth(&mut self, n: usize) -> Option<u128> {
        self.places.nth(n).map(|place| self.term(place))
    }

    fn last(mut self) -> Option<u128> {
        self.next_back()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.places.size_hint()
    }
}

impl DoubleEndedIterator for Terms {
    fn next_back(&mut self) -> Option<u128> {
        self.nth_back(0)
    }

    fn nth_back(&mut self, n: usize) -> Option<u128> {
        self.places.nth_back(n).map(|place| self.term(place))
    }
}

impl FusedIterator for Terms {}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn terms_are_read_from_either_end_at_any_count() {
        let mut terms = Progression { first: 5, step: 3, count: 1 << 100 }.iter();
        assert_eq!(terms.next(), Some(5));
        assert_eq!(terms.nth(1_000_000), Some(3_000_008));
        assert_eq!(terms.next_back(), Some((3 << 100) + 2));
        assert_eq!(terms.last(), Some((3 << 100) - 1));
    }
}
