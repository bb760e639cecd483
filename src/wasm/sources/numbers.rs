//! How the page passes a grammar between its workers: as text while that is short, else as numbers.

use js_sys::Uint8Array;

use crate::formats::packed;
use crate::grammar::Grammar;
use crate::syntax::{Annotations, Printed};
use crate::wasm::prelude::*;
use crate::{Engine, Slp};

/// Printed, more rules than these are too long for the editor and for saved work anyway.
const MOST_PRINTED: usize = 50_000;

pub(super) fn text_or_numbers(grammar: &Grammar, annotations: &Annotations) -> JsValue {
    if grammar.size() <= MOST_PRINTED {
        return Printed(grammar, annotations).to_string().into();
    }
    Uint8Array::from(packed::write(grammar, annotations).as_slice()).into()
}

/// A small grammar as text, and a large one as the bytes of a `.slpb` file.
#[wasm_bindgen(js_name = textOrNumbers, unchecked_return_type = "string | Uint8Array")]
pub fn text_or_numbers_of(slp: &JsSlp) -> JsValue {
    text_or_numbers(slp.inner.grammar(), slp.inner.annotations())
}

/// Reads the bytes of a `.slpb` file, for the given engine.
#[wasm_bindgen(js_name = fromNumbers)]
pub fn from_numbers(
    bytes: Vec<u8>,
    #[wasm_bindgen(unchecked_param_type = "Engine")] engine: JsValue,
) -> Result<JsSlp> {
    let engine: Engine = read::value("engine", engine)?;
    let (grammar, annotations) = packed::read(&bytes)?;
    Ok(Slp::new(grammar, annotations, engine)?.into())
}
