//! The characteristic substrings of Inenaga and Bannai.

use super::pattern_slp;
use crate::Overlap;
use crate::wasm::prelude::*;

options! {
    /// Which occurrences count together.
    struct RepeatOptions {
        /// Default true. Occurrences that only abut do not overlap.
        overlap: bool,
    }
}

impl From<RepeatOptions> for Overlap {
    fn from(options: RepeatOptions) -> Self {
        if options.overlap.unwrap_or(true) { Self::Allowed } else { Self::Forbidden }
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// Two occurrences, `first < second`, of a longest substring that has two.
    #[wasm_bindgen(js_name = longestRepeat, unchecked_return_type = "Match | null")]
    pub fn longest_repeat(&self, options: Option<Ts<RepeatOptions>>) -> Result<JsValue> {
        to_js(&self.inner.longest_repeat(RepeatOptions::read(options)?.into())?)
    }

    /// A longest substring of both texts; `first` is in this one and `second` in the other.
    #[wasm_bindgen(js_name = longestCommonSubstring, unchecked_return_type = "Match | null")]
    pub fn longest_common_substring(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp")] other: JsValue,
    ) -> Result<JsValue> {
        to_js(&self.inner.longest_common_substring(&read::slp("other", &other)?)?)
    }

    /// The most frequent substring of two symbols, which no longer one can beat.
    #[wasm_bindgen(js_name = mostFrequent, unchecked_return_type = "Frequent | null")]
    pub fn most_frequent(&self, options: Option<Ts<RepeatOptions>>) -> Result<JsValue> {
        to_js(&self.inner.most_frequent(RepeatOptions::read(options)?.into()))
    }

    /// The first occurrence of the longest `xPy` such that `x` precedes and `y` follows every
    /// occurrence of the pattern `P`.
    #[wasm_bindgen(unchecked_return_type = "{ start: bigint; end: bigint } | null")]
    pub fn representative(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp | string")] pattern: JsValue,
    ) -> Result<JsValue> {
        to_js(&self.inner.representative(&pattern_slp(&pattern)?)?)
    }
}
