//! Arguments from JavaScript, checked. Each reader takes the argument's name for its errors.

use js_sys::{Array, JsString};
use tsify::Tsify;
use wasm_bindgen::convert::TryFromJsValue;
use wasm_bindgen::prelude::*;

use super::JsSlp;
use crate::Slp;
use crate::error::{Error, Result};

/// Above this, a `number` may not be the integer that was written.
const LARGEST_NUMBER: f64 = (1u64 << 53) as f64;

/// A whole number from 0: a `bigint`, or a `number` up to 2^53.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Tsify)]
#[serde(transparent)]
pub struct Int(#[tsify(type = "bigint | number")] pub(crate) u128);

impl Int {
    /// The value of an option, or its default.
    pub(crate) fn or(option: Option<Self>, default: u128) -> u128 {
        option.map_or(default, |int| int.0)
    }
}

/// A type that an argument or an option can have.
pub(crate) trait FromJs: Sized {
    fn from_value(name: &str, value: &JsValue) -> Result<Self>;
}

impl FromJs for Int {
    fn from_value(name: &str, value: &JsValue) -> Result<Self> {
        let expected = match value.as_f64() {
            Some(number) if number.fract() != 0.0 => "a whole number",
            Some(number) if number < 0.0 => "a number that is not negative",
            Some(number) if number > LARGEST_NUMBER => "a bigint for an integer above 2^53",
            Some(number) => return Ok(Self(number as u128)),
            None if !value.is_bigint() => "a bigint or a number",
            None => match u128::try_from(value.clone()) {
                Ok(int) => return Ok(Self(int)),
                Err(_) if value.lt(&0.into()) => "a number that is not negative",
                Err(_) => "an integer below the limit of 2^128",
            },
        };
        Err(wrong(name, expected, value))
    }
}

impl FromJs for bool {
    fn from_value(name: &str, value: &JsValue) -> Result<Self> {
        value.as_bool().ok_or_else(|| wrong(name, "true or false", value))
    }
}

impl FromJs for JsValue {
    fn from_value(_: &str, value: &JsValue) -> Result<Self> {
        Ok(value.clone())
    }
}

impl FromJs for String {
    fn from_value(name: &str, value: &JsValue) -> Result<Self> {
        let text = value.as_string().ok_or_else(|| wrong(name, "a string", value))?;
        // The copy has U+FFFD for each lone surrogate, so only then is the slow check needed.
        if text.contains(char::REPLACEMENT_CHARACTER)
            && !value.unchecked_ref::<JsString>().is_valid_utf16()
        {
            return Err(refusal(name, "it holds a lone surrogate, which is no Unicode symbol"));
        }
        Ok(text)
    }
}

/// A position, a length or a count.
pub(crate) fn int(name: &str, value: impl Into<JsValue>) -> Result<u128> {
    Int::from_value(name, &value.into()).map(|int| int.0)
}

/// A place in a list, such as the number of a rule.
pub(crate) fn place(name: &str, value: impl Into<JsValue>) -> Result<usize> {
    let place = int(name, value)?;
    place.try_into().map_err(|_| refusal(name, &format!("{place} is past the end of any list")))
}

pub(crate) fn optional_place(
    name: &str,
    value: Option<impl Into<JsValue>>,
) -> Result<Option<usize>> {
    value.map(|value| place(name, value)).transpose()
}

/// A string of Unicode scalar values.
pub(crate) fn string(name: &str, value: impl Into<JsValue>) -> Result<String> {
    String::from_value(name, &value.into())
}

/// A boolean, a keyword or any other plain value. Option objects go through
/// [`Options`](super::options::Options) instead, which refuses unknown names.
pub(crate) fn value<T: FromJs>(name: &str, value: impl Into<JsValue>) -> Result<T> {
    T::from_value(name, &value.into())
}

/// Another `Slp`, which stays usable. Declare it with `unchecked_param_type = "Slp"`.
pub(crate) fn slp(name: &str, value: &JsValue) -> Result<Slp> {
    shared(name, "an Slp", value)
}

/// A text that is given as a grammar or in full.
pub(crate) enum Pattern {
    Slp(Slp),
    Text(String),
}

/// Another `Slp` or a string. Declare it with `unchecked_param_type = "Slp | string"`.
pub(crate) fn pattern(name: &str, value: &JsValue) -> Result<Pattern> {
    if value.is_string() {
        string(name, value).map(Pattern::Text)
    } else {
        shared(name, "an Slp or a string", value).map(Pattern::Slp)
    }
}

// wasm-bindgen can only take an exported object out of a `JsValue` by consuming it, so the object
// is asked for a second handle, and that one is consumed.
#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    #[doc(hidden)]
    #[wasm_bindgen(js_name = __share, skip_typescript)]
    pub fn share(&self) -> JsSlp {
        Self { inner: self.inner.clone() }
    }
}

#[wasm_bindgen]
extern "C" {
    type Shareable;

    #[wasm_bindgen(method, catch, js_name = __share)]
    fn share(this: &Shareable) -> std::result::Result<JsValue, JsValue>;
}

fn shared(name: &str, expected: &str, value: &JsValue) -> Result<Slp> {
    match value.unchecked_ref::<Shareable>().share().and_then(JsSlp::try_from_js_value) {
        Ok(handle) => Ok(handle.inner),
        Err(_) if js_sys::Reflect::has(value, &"__share".into()) == Ok(true) => {
            Err(refusal(name, "this Slp has been freed"))
        }
        Err(_) => Err(wrong(name, expected, value)),
    }
}

/// The error for an argument that is not what was `expected`, as in "a string".
pub(crate) fn wrong(name: &str, expected: &str, value: &JsValue) -> Error {
    #[wasm_bindgen]
    extern "C" {
        #[wasm_bindgen(js_name = String)]
        fn spell(value: &JsValue) -> String;
    }
    let kind = value.js_typeof().as_string().unwrap_or_default();
    let got = match kind.as_str() {
        "object" if Array::is_array(value) => "an array".into(),
        "object" if !value.is_null() => "an object".into(),
        "string" | "function" | "symbol" => format!("a {kind}"),
        _ => spell(value),
    };
    refusal(name, &format!("expected {expected}, got {got}"))
}

pub(super) fn refusal(name: &str, cause: &str) -> Error {
    Error::argument(format!("{name}: {cause}"))
}
