//! The JavaScript bindings. A type of the crate that they pass on as it stands is declared with
//! `for_js!`.
//!
//! JavaScript can pass anything, so a binding takes its arguments as unchecked handles (`Ts<T>`,
//! `JsString`, `JsValue`, never `&str` or a number) and reads them with [`read`] and [`options`].
//! It returns a [`crate::Result`], whose error is thrown, and converts results with [`write`].
//!
//! ```text
//! options! {
//!     /// Which runs to count.
//!     struct RunCount(range: Range) {
//!         /// Leaves out shorter runs.
//!         min_length: Int,
//!     }
//! }
//!
//! #[wasm_bindgen(js_class = Slp)]
//! impl JsSlp {
//!     #[wasm_bindgen(js_name = countRuns)]
//!     pub fn count_runs(&self, query: Option<Ts<RunCount>>) -> Result<u128> {
//!         let RunCount { range, min_length } = RunCount::read(query)?;
//!         let filter = RunFilter::default().min_length(Int::or(min_length, 0));
//!         self.inner.count(Query::new(filter).range(range))
//!     }
//! }
//! ```

mod host;
mod keyword;
mod options;
pub(crate) mod read;
mod write;

mod analysis;
mod page;
mod papers;
mod rules;
mod sources;
mod text;

#[cfg(test)]
mod tests;

use wasm_bindgen::prelude::*;

use crate::Slp;

/// What every file of bindings needs.
mod prelude {
    pub(crate) use js_sys::JsString;
    pub(crate) use tsify::{Ts, Tsify};
    pub(crate) use wasm_bindgen::prelude::*;

    pub(crate) use super::JsSlp;
    pub(crate) use super::options::{Listing, Options, Range, options};
    pub(crate) use super::read::{self, Int};
    pub(crate) use super::write::to_js;
    pub(crate) use crate::error::Result;
}

/// A straight-line program: a grammar that derives one non-empty text.
///
/// Positions are 0-based, ranges half-open and results exact. A call that cannot be answered
/// throws an `SlpError`, and the object stays usable.
#[wasm_bindgen(js_name = Slp)]
pub struct JsSlp {
    pub(crate) inner: Slp,
}

impl From<Slp> for JsSlp {
    fn from(slp: Slp) -> Self {
        Self { inner: slp }
    }
}
