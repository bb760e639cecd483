//! Maximal palindromes.

use super::listed;
use crate::wasm::prelude::*;

options! {
    /// Which palindromes a question is about.
    #[derive(Clone, Copy)]
    struct PalindromeKind {
        /// 0, the default, gives even palindromes, and 1 odd ones.
        gap: Int,
        /// Arms pair as DNA does: A-T and C-G, in either case; U stands for T; other symbols pair
        /// with nothing.
        complement: bool,
    }

    /// Which palindromes to count.
    struct PalindromeCount(range: Range, kind: PalindromeKind) {
        /// Leaves out those with a shorter arm.
        min_arm: Int,
    }

    /// Which palindromes to list.
    struct PalindromeQuery(listing: Listing, kind: PalindromeKind) {
        /// Leaves out those with a shorter arm.
        min_arm: Int,
    }
}

impl From<PalindromeKind> for crate::PalindromeKind {
    fn from(PalindromeKind { gap, complement }: PalindromeKind) -> Self {
        let gap = Int::or(gap, 0);
        if complement == Some(true) { Self::complement(gap) } else { Self::plain(gap) }
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The number of maximal palindromes of the range taken as a string of its own.
    #[wasm_bindgen(js_name = countPalindromes)]
    pub fn count_palindromes(&self, query: Option<Ts<PalindromeCount>>) -> Result<u128> {
        let PalindromeCount { range, kind, min_arm } = PalindromeCount::read(query)?;
        self.inner.count_palindromes(range, kind.into(), Int::or(min_arm, 1))
    }

    /// The maximal palindromes of the whole text whose left arm has its last symbol in the range,
    /// in that order.
    #[wasm_bindgen(unchecked_return_type = "Palindrome[]")]
    pub fn palindromes(&self, query: Option<Ts<PalindromeQuery>>) -> Result<JsValue> {
        let PalindromeQuery { listing, kind, min_arm } = PalindromeQuery::read(query)?;
        listed(self.inner.palindromes(listing.range, kind.into(), Int::or(min_arm, 1))?, listing)
    }

    /// The first of the longest palindromes.
    #[wasm_bindgen(js_name = longestPalindrome, unchecked_return_type = "Palindrome | null")]
    pub fn longest_palindrome(&self, kind: Option<Ts<PalindromeKind>>) -> Result<JsValue> {
        to_js(&self.inner.longest_palindrome(PalindromeKind::read(kind)?.into())?)
    }
}
