//! Runs.

use super::iterate::{Form, values};
use crate::wasm::keyword::Keyword;
use crate::wasm::options::Fields;
use crate::wasm::prelude::*;
use crate::wasm::read::FromJs;
use crate::{Error, Query, RunRank};

impl Keyword for RunRank {}

/// A number of periods, which need not be whole.
#[derive(Clone, Copy, Tsify)]
#[serde(untagged)]
pub enum Exponent {
    Float(f64),
    Fraction { numerator: Int, denominator: Int },
}

impl FromJs for Exponent {
    fn from_value(name: &str, value: &JsValue) -> Result<Self> {
        if value.is_object() {
            let mut fields = Fields::from_value(name, value)?;
            let numerator = fields.require("numerator")?;
            let denominator = fields.require("denominator")?;
            fields.refuse_unknown()?;
            return Ok(Self::Fraction { numerator, denominator });
        }
        match value.as_f64() {
            Some(number) if number.is_finite() && number >= 0.0 => Ok(Self::Float(number)),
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
        /// and 7 / 3 for that fraction. Any other fraction is given by its numerator and its
        /// denominator, both below 2^127.
        min_exponent: Exponent,
        /// Leaves out results made only of N and -, the unknown letters and gaps of a sequence.
        skip_unknown: bool,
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

impl RunFilter {
    /// The bounds on the period are compared here, so that the error has JavaScript's names for them.
    pub(super) fn checked(self) -> Result<crate::RunFilter> {
        let min_length = Int::or(self.min_length, 0);
        let min_period = Int::or(self.min_period, 0);
        let mut filter = crate::RunFilter::default().min_length(min_length).min_period(min_period);
        if let Some(Int(max_period)) = self.max_period {
            if min_period > max_period {
                let cause = format!("minPeriod {min_period} is above maxPeriod {max_period}");
                return Err(Error::argument(cause));
            }
            filter = filter.max_period(max_period);
        }
        filter = match self.min_exponent {
            None => filter,
            Some(Exponent::Float(exponent)) => filter.min_exponent(exponent),
            Some(Exponent::Fraction { numerator, denominator }) => {
                filter.min_exponent_fraction(numerator.0, denominator.0)
            }
        };
        Ok(filter.skip_unknown(self.skip_unknown.unwrap_or(false)))
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The number of runs of the range taken as a string of its own. The filter applies to those.
    #[wasm_bindgen(js_name = countRuns)]
    pub fn count_runs(&self, query: Option<Ts<RunCount>>) -> Result<u128> {
        let RunCount { range, filter } = RunCount::read(query)?;
        self.inner.count(Query::new(filter.checked()?).range(range))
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
        let query = Query::new(filter.checked()?).range(listing.range);
        self.list(form, listing, &|slp| values(slp.find(query)?))
    }

    pub(super) fn list_top_runs(&self, form: Form, query: Option<Ts<TopRuns>>) -> Result<JsValue> {
        let TopRuns { filter, by, limit } = TopRuns::read(query)?;
        self.list(form, Listing::first(limit), &|slp| {
            values(slp.top_runs(filter.checked()?, by.unwrap_or_default())?)
        })
    }
}
