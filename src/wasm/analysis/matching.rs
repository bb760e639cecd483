//! Extensions and pattern matching.

use super::iterate::{Form, boxed};
use super::pattern_slp;
use crate::Direction;
use crate::wasm::prelude::*;

options! {
    /// How to read from each of two positions. Default: both rightwards.
    struct Directions {
        first: Direction,
        second: Direction,
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// For how many symbols the text reads alike from `i` and from `j`. Reading "right" from `i`
    /// gives `text[i]`, `text[i + 1]`, ...; reading "left" gives `text[i - 1]`, `text[i - 2]`, ...
    pub fn lce(&self, i: Ts<Int>, j: Ts<Int>, directions: Option<Ts<Directions>>) -> Result<u128> {
        let (i, j) = (read::int("i", i)?, read::int("j", j)?);
        let Directions { first, second } = Directions::read(directions)?;
        self.inner.lce((i, first.unwrap_or_default()), (j, second.unwrap_or_default()))
    }

    /// How often a non-empty pattern occurs, overlaps included.
    #[wasm_bindgen(js_name = countOccurrences)]
    pub fn count_occurrences(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp | string")] pattern: JsValue,
    ) -> Result<u128> {
        self.inner.count_occurrences(&pattern_slp(&pattern)?)
    }

    /// The starts of a non-empty pattern that lie in the range, ascending.
    #[wasm_bindgen(unchecked_return_type = "bigint[]")]
    pub fn occurrences(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp | string")] pattern: JsValue,
        query: Option<Ts<Listing>>,
    ) -> Result<JsValue> {
        self.list_occurrences(Form::Array, &pattern, query)
    }

    /// The same starts in progressions that ascend and do not interleave. Each holds the occurrences
    /// in one periodic stretch of the text, and `limit` counts progressions.
    #[wasm_bindgen(js_name = occurrenceProgressions, unchecked_return_type = "Progression[]")]
    pub fn occurrence_progressions(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp | string")] pattern: JsValue,
        query: Option<Ts<Listing>>,
    ) -> Result<JsValue> {
        self.list_progressions(Form::Array, &pattern, query)
    }
}

impl JsSlp {
    pub(super) fn list_occurrences(
        &self,
        form: Form,
        pattern: &JsValue,
        query: Option<Ts<Listing>>,
    ) -> Result<JsValue> {
        let listing = Listing::read(query)?;
        self.list(form, listing, |slp| {
            boxed(slp.occurrences(&pattern_slp(pattern)?, listing.range)?)
        })
    }

    pub(super) fn list_progressions(
        &self,
        form: Form,
        pattern: &JsValue,
        query: Option<Ts<Listing>>,
    ) -> Result<JsValue> {
        let listing = Listing::read(query)?;
        self.list(form, listing, |slp| {
            boxed(slp.occurrence_progressions(&pattern_slp(pattern)?, listing.range)?)
        })
    }
}
