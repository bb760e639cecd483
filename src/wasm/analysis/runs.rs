//! Runs.

use super::listed;
use crate::wasm::prelude::*;

options! {
    /// Which runs to list.
    struct RunQuery(listing: Listing) {
        /// Leaves out shorter runs.
        min_length: Int,
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The number of runs of the range taken as a string of its own.
    #[wasm_bindgen(js_name = countRuns)]
    pub fn count_runs(&self, range: Option<Ts<Range>>) -> Result<u128> {
        self.inner.count_runs(Range::read(range)?)
    }

    /// The runs of the whole text that share a symbol with the range, by start, then end.
    #[wasm_bindgen(unchecked_return_type = "Run[]")]
    pub fn runs(&self, query: Option<Ts<RunQuery>>) -> Result<JsValue> {
        let RunQuery { listing, min_length } = RunQuery::read(query)?;
        listed(self.inner.runs(listing.range, Int::or(min_length, 0))?, listing)
    }
}
