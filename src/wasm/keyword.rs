//! Enums that JavaScript gives as strings. Serde's derive knows the spellings; the error is our own,
//! because serde's would bring the printing of floats into the download.

use std::fmt::{self, Display};

use serde::de::value::StrDeserializer;
use serde::de::{self, DeserializeOwned, Expected, Unexpected};
use wasm_bindgen::JsValue;

use super::read;
use crate::error::Result;

/// Lets enums without fields be arguments and options.
macro_rules! keywords {
    ($($Enum:ty),+) => {$(
        impl $crate::wasm::read::FromJs for $Enum {
            fn from_value(name: &str, value: &wasm_bindgen::JsValue) -> $crate::Result<Self> {
                $crate::wasm::keyword::read(name, value)
            }
        }
    )+};
}
pub(super) use keywords;

keywords!(
    crate::Direction,
    crate::Engine,
    crate::compress::Method,
    crate::formats::Encoding,
    crate::formats::FileFormat,
    crate::papers::balanced::BalancedKind
);

pub(super) fn read<T: DeserializeOwned>(name: &str, value: &JsValue) -> Result<T> {
    let word = value.as_string();
    T::deserialize(StrDeserializer::<Choices>::new(word.as_deref().unwrap_or_default())).map_err(
        |choices| match &word {
            Some(word) => read::refusal(name, &format!("expected {choices}, got \"{word}\"")),
            None => read::wrong(name, &choices.to_string(), value),
        },
    )
}

/// The words that would have been accepted.
#[derive(Debug)]
struct Choices(&'static [&'static str]);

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

    fn invalid_type(_: Unexpected, _: &dyn Expected) -> Self {
        Self(&[])
    }
}
