//! Compressing a text, and the steps of the compressors for the page.

use std::cell::Cell;

use crate::compress::steps::Trace;
use crate::wasm::prelude::*;
use crate::{Method, Slp};

options! {
    /// How to compress a text.
    struct TextOptions {
        /// Default: "repair".
        method: Method,
    }
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// Compresses a non-empty text of at most 17 million symbols.
    #[wasm_bindgen(js_name = fromText)]
    pub fn from_text(text: JsString, options: Option<Ts<TextOptions>>) -> Result<JsSlp> {
        let method = TextOptions::read(options)?.method.unwrap_or_default();
        Ok(Slp::from_text(&read::string("text", text)?, method)?.into())
    }

    /// An AVL grammar for the same text, whose height is at most 1.44 log N + 2.
    pub fn rebalance(&self) -> Result<JsSlp> {
        Ok(self.inner.rebalance()?.into())
    }
}

thread_local! {
    /// The page asks for one step after another of the same text and method.
    static LAST_TRACE: Cell<Option<(String, Method, Trace)>> = const { Cell::new(None) };
}

/// What a compressor has made of a short text after so many steps.
#[wasm_bindgen(js_name = buildStage, unchecked_return_type = "BuildStage")]
pub fn build_stage(text: JsString, method: Ts<Method>, done: Ts<Int>) -> Result<JsValue> {
    let done = usize::try_from(read::int("done", done)?).unwrap_or(usize::MAX);
    let text = read::string("text", text)?;
    let method = read::value("method", method)?;
    let trace = match LAST_TRACE.take() {
        Some((last_text, last_method, trace)) if last_text == text && last_method == method => {
            trace
        }
        _ => Trace::new(&text, method)?,
    };
    let stage = trace.stage(done);
    LAST_TRACE.set(Some((text, method, trace)));
    to_js(&stage)
}
