//! The ways to make an `Slp` and to write one down.

mod code_pages;
mod compress;
mod files;
mod generate;
mod numbers;
mod readings;
mod stream;

use super::prelude::*;
use crate::{Engine, Slp};

options! {
    /// How to read grammar text.
    struct ParseOptions {
        /// What answers extension and search queries. Results do not depend on it, apart from how
        /// the papers' families are ordered and grouped.
        engine: Engine,
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// Reads grammar text. An error gives the line, the column and the cause.
    pub fn parse(source: JsString, options: Option<Ts<ParseOptions>>) -> Result<JsSlp> {
        let engine = ParseOptions::read(options)?.engine.unwrap_or_default();
        Ok(Slp::parse_with(&read::string("source", source)?, engine)?.into())
    }

    /// Grammar text that `parse` reads back to the same grammar.
    #[wasm_bindgen(js_name = toString)]
    pub fn source(&self) -> String {
        self.inner.to_string()
    }
}
