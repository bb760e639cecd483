//! The table of measures.

use serde::Serialize;

use crate::wasm::prelude::*;
use crate::wasm::write::unsigned;

/// A number that describes a grammar or its text.
#[derive(Serialize, Tsify)]
struct Measure {
    /// What `measure` takes. It never changes.
    id: &'static str,
    /// Its name for people.
    title: &'static str,
    /// What exactly it counts, in a sentence.
    definition: &'static str,
}

/// A fraction in lowest terms.
#[derive(Serialize, Tsify)]
struct Fraction {
    numerator: u128,
    denominator: u128,
}

#[wasm_bindgen(typescript_custom_section)]
const VALUE: &str = "/** What `measure` gives. */\nexport type Value = bigint | Fraction;";

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// Every measure that `measure` takes. Later releases add more.
    #[wasm_bindgen(unchecked_return_type = "Measure[]")]
    pub fn measures() -> Result<JsValue> {
        let described =
            |&crate::Measure { id, title, definition, .. }| Measure { id, title, definition };
        to_js(&crate::Measure::all().iter().map(described).collect::<Vec<_>>())
    }

    /// The value of the measure with this `id`: always a count, or always a fraction.
    #[wasm_bindgen(unchecked_return_type = "Value")]
    pub fn measure(&self, id: JsString) -> Result<JsValue> {
        match self.inner.measure(&read::string("id", id)?)? {
            crate::Value::Count(count) => Ok(unsigned(count).into()),
            crate::Value::Fraction { numerator, denominator } => {
                to_js(&Fraction { numerator, denominator })
            }
        }
    }
}
