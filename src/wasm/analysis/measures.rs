//! Measures of repetitiveness.

use js_sys::BigInt;

use super::iterate::{Form, values};
use super::squares::SquareKind;
use crate::wasm::prelude::*;
use crate::wasm::write::unsigned;

options! {
    /// Which substrings to count.
    struct SubstringCount {
        /// Only those of this length.
        length: Int,
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// z, the number of phrases in the greedy LZ77 factorisation.
    #[wasm_bindgen(js_name = countLz77)]
    pub fn count_lz77(&self) -> Result<u128> {
        self.inner.count_lz77()
    }

    /// The phrases of LZ77 that start in the range, in order.
    #[wasm_bindgen(unchecked_return_type = "Phrase[]")]
    pub fn lz77(&self, query: Option<Ts<Listing>>) -> Result<JsValue> {
        self.list_lz77(Form::Array, query)
    }

    /// The number of distinct non-empty substrings, or of those of one length.
    #[wasm_bindgen(js_name = countDistinctSubstrings)]
    pub fn count_distinct_substrings(&self, query: Option<Ts<SubstringCount>>) -> Result<BigInt> {
        let SubstringCount { length } = SubstringCount::read(query)?;
        self.inner.count_distinct_substrings(length.map(|length| length.0)).map(unsigned)
    }

    /// δ = count / length: the least length with the most distinct substrings for its size.
    #[wasm_bindgen(unchecked_return_type = "Delta")]
    pub fn delta(&self) -> Result<JsValue> {
        to_js(&self.inner.delta()?)
    }

    /// The number of distinct squares.
    #[wasm_bindgen(js_name = countDistinctSquares)]
    pub fn count_distinct_squares(&self, kind: Option<Ts<SquareKind>>) -> Result<u128> {
        self.inner.count_distinct_squares(SquareKind::read(kind)?.into())
    }

    /// The number of distinct palindromes of any length, maximal or not, single symbols included.
    #[wasm_bindgen(js_name = countDistinctPalindromes)]
    pub fn count_distinct_palindromes(&self) -> Result<u128> {
        self.inner.count_distinct_palindromes()
    }
}

impl JsSlp {
    pub(super) fn list_lz77(&self, form: Form, query: Option<Ts<Listing>>) -> Result<JsValue> {
        let listing = Listing::read(query)?;
        self.list(form, listing, &|slp| values(slp.lz77(listing.range)?))
    }
}
