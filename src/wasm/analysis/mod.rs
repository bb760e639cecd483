//! The analyses of an `Slp`'s text.

mod catalogue;
mod families;
mod iterate;
pub(crate) mod lanes;
mod matching;
mod measures;
mod palindromes;
mod periods;
mod repeats;
mod runs;
mod squares;

use serde::Serialize;

use super::prelude::*;
use crate::{Error, Slp};

/// The first results that a listing asks for.
fn listed<T: Serialize>(results: impl Iterator<Item = T>, listing: Listing) -> Result<JsValue> {
    iterate::array(iterate::values(results)?, listing)
}

/// A pattern that is given as a grammar or in full.
fn pattern_slp(pattern: &JsValue) -> Result<Slp> {
    match read::pattern("pattern", pattern)? {
        read::Pattern::Slp(slp) => Ok(slp),
        read::Pattern::Text(text) => text_pattern(&text),
    }
}

fn text_pattern(text: &str) -> Result<Slp> {
    if text.is_empty() {
        return Err(Error::argument("pattern: it is empty"));
    }
    Slp::from_text(text, Default::default())
}
