//! Text that can be read both as grammar text and as a tool's output.

use serde::Serialize;

use crate::syntax::choice;
use crate::wasm::prelude::*;

/// A second way to read a text.
#[derive(Serialize, Tsify)]
struct OtherReading {
    /// What the text would be read as.
    title: String,
    /// The text with the first line that asks for that.
    source: String,
}

#[wasm_bindgen(js_name = otherReading, unchecked_return_type = "OtherReading | null")]
pub fn other_reading(source: JsString) -> Result<JsValue> {
    let other = choice::other_reading(&read::string("source", source)?);
    to_js(&other.map(|(title, source)| OtherReading { title, source }))
}

/// What a text from a link or saved work must become to open as it did, or `null` if it can stay.
#[wasm_bindgen(js_name = asItOpened, unchecked_return_type = "string | null")]
pub fn as_it_opened(source: JsString, is_of_first_release: bool) -> Result<JsValue> {
    to_js(&choice::as_it_opened(&read::string("source", source)?, is_of_first_release))
}
