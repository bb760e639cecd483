//! Runs.

use super::iterate::{Form, values};
use crate::RunRank;
use crate::wasm::keyword::Keyword;
use crate::wasm::prelude::*;
use crate::wasm::read::FromJs;

impl Keyword for RunRank {}

/// A number of periods, which need not be whole.
#[derive(Clone, Copy, Tsify)]
#[serde(transparent)]
pub struct Exponent(f64);

impl FromJs for Exponent {
    fn from_value(name: &str, value: &JsValue) -> Result<Self> {
        match value.as_f64() {
            Some(number) if number.is_finite() && number >= 0.0 => Ok(Self(number)),
            _ => Err(read::wrong(name, "a finite number that is not negative", value)),
        }
    }
}

options! {
    /// Which runs a question is about.
    #[derive(Clone, Copy)]
    struct RunFilter {
        /// Leaves out results with fewer symbols in all.
        min_length: Int,
        /// Leaves out runs with a shorter period.
        min_period: Int,
        /// Leaves out runs with a longer period.
        max_period: Int,
        /// Keeps runs with length >= minExponent * period, compared exactly. 2.1 stands for 21/10
        /// and 7 / 3 for that fraction.
        min_exponent: Exponent,
    }

    /// Which runs to count.
    struct RunCount(range: Range, filter: RunFilter) {}

    /// Which runs to list.
    struct RunQuery(listing: Listing, filter: RunFilter) {}

    /// Which runs to rank, and how.
    struct TopRuns(filter: RunFilter) {
        /// Default: "length".
        by: RunRank,
        /// The most results to give. Default: 1000.
        limit: Int,
    }
}

impl From<RunFilter> for crate::RunFilter {
    fn from(options: RunFilter) -> Self {
        let mut filter = Self::default()
            .min_length(Int::or(options.min_length, 0))
            .min_period(Int::or(options.min_period, 0));
        if let Some(Int(period)) = options.max_period {
            filter = filter.max_period(period);
        }
        if let Some(Exponent(exponent)) = options.min_exponent {
            filter = filter.min_exponent(exponent);
        }
        filter
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The number of runs of the range taken as a string of its own. The filter applies to those.
    #[wasm_bindgen(js_name = countRuns)]
    pub fn count_runs(&self, query: Option<Ts<RunCount>>) -> Result<u128> {
        let RunCount { range, filter } = RunCount::read(query)?;
        self.inner.count_runs_with(range, filter.into())
    }

    /// The runs of the whole text that share a symbol with the range, by start, then end.
    #[wasm_bindgen(unchecked_return_type = "Run[]")]
    pub fn runs(&self, query: Option<Ts<RunQuery>>) -> Result<JsValue> {
        self.list_runs(Form::Array, query)
    }

    /// The highest runs of the whole text, highest first, and equals by start.
    #[wasm_bindgen(js_name = topRuns, unchecked_return_type = "Run[]")]
    pub fn top_runs(&self, query: Option<Ts<TopRuns>>) -> Result<JsValue> {
        self.list_top_runs(Form::Array, query)
    }
}

impl JsSlp {
    pub(super) fn list_runs(&self, form: Form, query: Option<Ts<RunQuery>>) -> Result<JsValue> {
        let RunQuery { listing, filter } = RunQuery::read(query)?;
        self.list(form, listing, &|slp| values(slp.runs_with(listing.range, filter.into())?))
    }

    pub(super) fn list_top_runs(&self, form: Form, query: Option<Ts<TopRuns>>) -> Result<JsValue> {
        let TopRuns { filter, by, limit } = TopRuns::read(query)?;
        self.list(form, Listing::first(limit), &|slp| {
            values(slp.top_runs(filter.into(), by.unwrap_or_default())?)
        })
    }
}
