//! Measures of repetitiveness. None of them counts the empty string.

use std::ops::RangeBounds;

use ethnum::U256;

use super::{PalindromeFilter, Slp, SquareKind};
use crate::analysis::measures::{self, Corner, Measures, Piece, Staircase};
use crate::error::Result;
use crate::for_js::for_js;
use crate::span::Direction::{Left, Right};

for_js! {
    /// A phrase of LZ77: the longest prefix of the rest of the text that also starts earlier, or a
    /// symbol that has not occurred yet.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub struct Phrase {
        /// The position of its first symbol.
        pub start: u128,
        /// The number of its symbols; 1 for a new symbol.
        pub length: u128,
        /// Where its leftmost copy starts, which may overlap the phrase. A new symbol has none.
        pub source: Option<u128>,
    }
}

for_js! {
    /// The measure δ as the fraction `count / length`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub struct Delta {
        /// The least length that has the most distinct substrings for its size.
        pub length: u128,
        /// The number of distinct substrings of that length.
        pub count: u128,
    }
}

impl Phrase {
    pub(crate) fn of(piece: Piece, staircase: &Staircase) -> Self {
        let Piece { span, source } = staircase.with_leftmost_source(piece);
        let source = source.map(|source| source as u128);
        Self { start: span.start as u128, length: span.len() as u128, source }
    }
}

impl Slp {
    /// z, the number of phrases in the greedy LZ77 factorisation. Every grammar for a text of σ
    /// different symbols has a [`size`](Self::size) of at least z + σ − 1.
    ///
    /// ```
    /// let slp = slp_playground::Slp::parse("S = a^1000000 b a^1000000")?;
    /// assert_eq!(slp.count_lz77()?, 4);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The search for repeats passes its memory limit.
    pub fn count_lz77(&self) -> Result<u128> {
        Ok(self.measures()?.phrases.all().len() as u128)
    }

    /// The phrases of LZ77 that start in the range, in order.
    ///
    /// # Errors
    /// The range leaves the text, or the search for repeats passes its memory limit.
    pub fn lz77<R: RangeBounds<u128>>(&self, range: R) -> Result<impl Iterator<Item = Phrase>> {
        let range = self.span(range)?;
        let Measures { phrases, staircase, .. } = self.measures()?;
        Ok(phrases.starting_in(range).iter().map(|&piece| Phrase::of(piece, staircase)))
    }

    /// The number of distinct substrings, which can pass 2^128. With a `length`, only those of that
    /// length count: the subword complexity.
    ///
    /// ```
    /// let slp = slp_playground::Slp::parse("S = banana")?;
    /// assert_eq!(slp.count_distinct_substrings(None)?, 15);
    /// assert_eq!(slp.count_distinct_substrings(Some(2))?, 3);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The search for repeats passes its memory limit.
    pub fn count_distinct_substrings(&self, length: Option<u128>) -> Result<U256> {
        let complexity = &self.measures()?.complexity;
        Ok(match length {
            Some(length) => U256::new(complexity.at(self.length_bound(length)) as u128),
            None => complexity.total(),
        })
    }

    /// δ, the most distinct substrings of one length, divided by that length. It is at most z.
    ///
    /// # Errors
    /// The search for repeats passes its memory limit.
    pub fn delta(&self) -> Result<Delta> {
        let Corner { length, count } = self.measures()?.complexity.delta();
        Ok(Delta { length: length as u128, count: count as u128 })
    }

    /// The number of distinct squares, which is below the length of the text.
    ///
    /// # Errors
    /// The runs or the search for repeats pass their memory limits.
    pub fn count_distinct_squares(&self, kind: SquareKind) -> Result<u128> {
        let staircase = &self.measures()?.staircase;
        let runs = self.run_catalog()?;
        let primitive = kind == SquareKind::Primitive;
        Ok(measures::count_distinct_squares(self.grammar(), staircase, &runs, primitive).as_u128())
    }

    /// The number of distinct palindromes of any length, maximal or not, single symbols included.
    /// It is at most the length of the text, and a text that has so many is called *rich*.
    ///
    /// # Errors
    /// The palindromes or the search for repeats pass their memory limits.
    pub fn count_distinct_palindromes(&self) -> Result<u128> {
        let staircase = &self.measures()?.staircase;
        let ordinary = self.shape(&PalindromeFilter::default().gaps(0..=1))?;
        let catalog = self.palindrome_catalog(&ordinary)?;
        let longer = measures::count_distinct_palindromes(self.grammar(), staircase, &catalog);
        let mut total = staircase.alphabet_size() as u128 + longer as u128;
        // The catalog leaves out the palindromes around a symbol between records. That symbol
        // occurs once, so all of them are distinct.
        for &separator in self.annotations().record_breaks() {
            let separator = separator as u128;
            total += self.lce((separator, Left), (separator + 1, Right))?;
        }
        Ok(total)
    }
}
