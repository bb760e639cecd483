//! Results and errors as JavaScript values.

use ethnum::U256;
use js_sys::{BigInt, Object};
use serde::Serialize;
use serde_wasm_bindgen::Serializer;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use crate::error::{Error, ErrorKind, Result, Seeming};

/// A result with `u128` and `i128` as `bigint`, smaller integers as `number` and `None` as `null`.
/// A struct with an `Option` field says `#[tsify(missing_as_null)]`, so that its type agrees.
pub(crate) fn to_js<T: Serialize + ?Sized>(result: &T) -> Result<JsValue> {
    const SERIALIZER: Serializer =
        Serializer::new().serialize_missing_as_null(true).serialize_maps_as_objects(true);
    result.serialize(&SERIALIZER).map_err(|error| Error::limit(error.to_string()))
}

/// A count that may pass 128 bits.
pub(crate) fn unsigned(count: U256) -> BigInt {
    if let Ok(small) = u64::try_from(count) {
        return small.into();
    }
    let (high, low) = count.into_words();
    (BigInt::from(high) << BigInt::from(128)) + BigInt::from(low)
}

// Tsify sees only the name of a Rust alias.
#[wasm_bindgen(typescript_custom_section)]
const POS: &str = "/** A position or a length. */\nexport type Pos = bigint;";

/// What a refused call throws, beside the message.
#[derive(Serialize, Tsify)]
struct Refusal<'a> {
    /// "memory" and "bug" are no refusals: the engine stopped in the middle of its work.
    #[tsify(type = r#""syntax" | "format" | "argument" | "limit" | "memory" | "bug""#)]
    kind: &'static str,
    /// The message without the place.
    reason: &'a str,
    /// The line of grammar text where the cause lies, from 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
    /// The first column, from 1, in Unicode scalar values.
    #[serde(skip_serializing_if = "Option::is_none")]
    column: Option<usize>,
    /// The number of columns.
    #[serde(skip_serializing_if = "Option::is_none")]
    width: Option<usize>,
    /// With a line: all the independent mistakes of the text, this one included, in its order.
    #[serde(skip_serializing_if = "Option::is_none")]
    mistakes: Option<Vec<Mistake<'a>>>,
}

/// One mistake in grammar text. The fields mean what those of an `SlpError` do.
#[derive(Serialize, Tsify)]
struct Mistake<'a> {
    reason: &'a str,
    line: usize,
    column: usize,
    width: usize,
    /// What the whole text seems to be, if it is no grammar at all.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional, type = r#""text" | "morphism""#)]
    seems: Option<&'static str>,
}

impl<'a> Mistake<'a> {
    fn of(error: &'a Error) -> Option<Self> {
        let at = error.location()?;
        let seems = error.seems.map(|seems| match seems {
            Seeming::Text => "text",
            Seeming::Morphism => "morphism",
        });
        Some(Self {
            reason: error.cause(),
            line: at.line,
            column: at.column,
            width: at.width,
            seems,
        })
    }
}

#[wasm_bindgen(typescript_custom_section)]
const SLP_ERROR: &str =
    "/** What a refused call throws. */\nexport type SlpError = Error & Refusal;";

impl From<Error> for JsValue {
    fn from(error: Error) -> Self {
        let location = error.location();
        let refusal = Refusal {
            kind: match error.kind() {
                ErrorKind::Syntax => "syntax",
                ErrorKind::Format => "format",
                ErrorKind::Argument => "argument",
                ErrorKind::Limit => "limit",
            },
            reason: error.cause(),
            line: location.map(|at| at.line),
            column: location.map(|at| at.column),
            width: location.map(|at| at.width),
            mistakes: location.map(|_| error.mistakes().iter().filter_map(Mistake::of).collect()),
        };
        let thrown: Object = js_sys::Error::new(&error.to_string()).into();
        if let Ok(fields) = to_js(&refusal) {
            Object::assign(&thrown, fields.unchecked_ref());
        }
        thrown.into()
    }
}
