//! Enums that JavaScript gives as strings. Serde's derive knows the spellings; the error is our own,
//! so that it names the argument and lists the choices whatever was given.

use std::fmt::{self, Display};

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned};
use wasm_bindgen::JsValue;

use super::read::{self, FromJs};
use crate::error::{Error, Result};

/// An enum without fields, which can then be an argument or an option.
pub(crate) trait Keyword: DeserializeOwned {}

impl Keyword for crate::Direction {}
impl Keyword for crate::Engine {}
impl Keyword for crate::compress::Method {}
impl Keyword for crate::papers::balanced::BalancedKind {}

impl<T: Keyword> FromJs for T {
    fn from_value(name: &str, value: &JsValue) -> Result<Self> {
        let word = value.as_string();
        let source = StrDeserializer::<Choices>::new(word.as_deref().unwrap_or_default());
        T::deserialize(source).map_err(|choices| choices.refuse(name, value))
    }
}

/// The words that would have been accepted.
#[derive(Debug)]
struct Choices(&'static [&'static str]);

impl Choices {
    fn refuse(&self, name: &str, value: &JsValue) -> Error {
        match value.as_string() {
            Some(word) => read::refusal(name, &format!("expected {self}, got \"{word}\"")),
            None => read::wrong(name, &self.to_string(), value),
        }
    }
}

impl Display for Choices {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.0.iter().enumerate().try_for_each(|(place, word)| {
            let joint = match place {
                0 => "",
                _ if place + 1 == self.0.len() => " or ",
                _ => ", ",
            };
            write!(out, "{joint}\"{word}\"")
        })
    }
}

impl std::error::Error for Choices {}

impl de::Error for Choices {
    fn unknown_variant(_: &str, expected: &'static [&'static str]) -> Self {
        Self(expected)
    }

    // A string causes no other error in an enum without fields.
    fn custom<T: Display>(_: T) -> Self {
        Self(&[])
    }
}
