//! Code pages from the host's `TextDecoder`, which keeps their tables out of the download.

use js_sys::Uint8Array;
use serde::Serialize;

use crate::formats::code_page::{CodePage, CodePages};
use crate::wasm::prelude::*;

#[wasm_bindgen]
extern "C" {
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(label: &str, options: JsValue) -> std::result::Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method, getter)]
    fn encoding(this: &TextDecoder) -> String;

    #[wasm_bindgen(method, catch)]
    fn decode(
        this: &TextDecoder,
        bytes: Uint8Array,
        options: JsValue,
    ) -> std::result::Result<String, JsValue>;
}

/// The constructor reads `fatal`, and `decode` reads `stream`.
#[derive(Serialize)]
struct Flags {
    fatal: bool,
    stream: bool,
}

fn flags(stream: bool) -> JsValue {
    to_js(&Flags { fatal: true, stream }).expect("booleans convert")
}

pub(crate) struct Host;

impl CodePages for Host {
    fn name_of(label: &str) -> Option<String> {
        TextDecoder::new(label, flags(true)).ok().map(|decoder| decoder.encoding())
    }

    fn open(name: &str) -> Box<dyn CodePage> {
        Box::new(TextDecoder::new(name, flags(true)).expect("the host gave this name"))
    }
}

impl CodePage for TextDecoder {
    fn decode(&mut self, bytes: &[u8], is_last: bool) -> Option<String> {
        TextDecoder::decode(self, bytes.into(), flags(!is_last)).ok()
    }
}
