//! The page's generators.

use crate::generate::{GENERATORS, Generator};
use crate::wasm::prelude::*;

fn optional(text: Option<JsString>) -> Result<Option<String>> {
    text.map(|text| read::string("parameter", text)).transpose()
}

/// The families of words, in the order of the menu.
#[wasm_bindgen(unchecked_return_type = "Generator[]")]
pub fn generators() -> Result<JsValue> {
    to_js(&GENERATORS)
}

/// Grammar text for one word of a family. Without a parameter, the generator's initial one holds.
#[wasm_bindgen]
pub fn generate(id: JsString, size: Ts<Int>, parameter: Option<JsString>) -> Result<String> {
    Generator::named(&read::string("id", id)?)?
        .source(read::int("size", size)?, optional(parameter)?.as_deref())
}

/// The largest size that `generate` takes with this parameter.
#[wasm_bindgen(js_name = largestSize)]
pub fn largest_size(id: JsString, parameter: Option<JsString>) -> Result<u128> {
    Generator::named(&read::string("id", id)?)?.largest(optional(parameter)?.as_deref())
}
