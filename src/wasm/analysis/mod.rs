//! The analyses of an `Slp`'s text.

pub(crate) mod lanes;
mod palindromes;
mod runs;
mod squares;

use serde::Serialize;

use super::prelude::*;
use crate::limits;

/// The first results that a listing asks for. Only one that would pass the limit is refused.
fn listed<T: Serialize>(results: impl Iterator<Item = T>, listing: Listing) -> Result<JsValue> {
    let results: Vec<T> = results.take(listing.limit().min(limits::LISTING + 1)).collect();
    if results.len() > limits::LISTING {
        return Err(crate::Error::limit(format!(
            "the listing is past the limit of {} results; lower `limit` or narrow the range",
            limits::LISTING
        )));
    }
    to_js(&results)
}
