//! Extensions and pattern matching.

use super::iterate::{Form, values};
use super::pattern_slp;
use crate::wasm::prelude::*;
use crate::{Direction, Query};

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

    /// How often a non-empty pattern starts in the range, overlaps included.
    #[wasm_bindgen(js_name = countOccurrences)]
    pub fn count_occurrences(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp | string")] pattern: JsValue,
        range: Option<Ts<Range>>,
    ) -> Result<u128> {
        let range = Range::read(range)?;
        self.inner.count(Query::new(pattern_slp(&pattern)?).range(range))
    }

    /// The starts of a non-empty pattern that lie in the range, ascending.
    #[wasm_bindgen(unchecked_return_type = "bigint[]")]
    pub fn occurrences(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp | string")] pattern: JsValue,
        query: Option<Ts<Listing>>,
    ) -> Result<JsValue> {
        self.list_occurrences(Form::Array, Starts::Singly, &pattern, query)
    }

    /// The same starts in progressions that ascend and do not interleave. Each holds the occurrences
    /// in one periodic stretch of the text, and `limit` counts progressions.
    #[wasm_bindgen(js_name = occurrenceProgressions, unchecked_return_type = "Progression[]")]
    pub fn occurrence_progressions(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp | string")] pattern: JsValue,
        query: Option<Ts<Listing>>,
    ) -> Result<JsValue> {
        self.list_occurrences(Form::Array, Starts::InProgressions, &pattern, query)
    }
}

/// How the starts of a pattern are listed.
#[derive(Clone, Copy)]
pub(super) enum Starts {
    Singly,
    InProgressions,
}

impl JsSlp {
    pub(super) fn list_occurrences(
        &self,
        form: Form,
        starts: Starts,
        pattern: &JsValue,
        query: Option<Ts<Listing>>,
    ) -> Result<JsValue> {
        let listing = Listing::read(query)?;
        let pattern = pattern_slp(pattern)?;
        self.list(form, listing, &|slp| match starts {
            Starts::Singly => values(slp.occurrences(&pattern, listing.range)?),
            Starts::InProgressions => values(slp.occurrence_progressions(&pattern, listing.range)?),
        })
    }
}
