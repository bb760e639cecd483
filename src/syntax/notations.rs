//! Chooses between grammar text as it is written and its [`Respelling`]s.

use std::borrow::Cow;

use super::names::Start;
use super::passes::{self, Parsed};
use super::respelling::Respelling;
use super::{merges, sets, unsigned, wide};
use crate::error::Result;
use crate::index::Engine;

/// Rewrites a text if it seems to be in some notation.
type Notation = fn(&str) -> Option<Respelling>;

/// Each is given what those before it have left.
const NOTATIONS: [Notation; 3] = [wide::narrowed, merges::turned, sets::without_sets];

/// Reads grammar text in whichever notation it has.
pub(super) fn read(text: &str, engine: Engine) -> Result<Parsed> {
    read_in(&NOTATIONS, text, engine)
}

/// The text as it is most likely meant.
pub(super) fn respelt(text: &str) -> Cow<'_, str> {
    NOTATIONS.iter().fold(text.into(), |text, notation| match notation(&text) {
        Some(respelling) if respelling.is_likelier => respelling.text.into(),
        _ => text,
    })
}

fn read_in(notations: &[Notation], text: &str, engine: Engine) -> Result<Parsed> {
    let [notation, later @ ..] = notations else { return unsigned::read(text, engine) };
    let Some(respelling) = notation(text) else { return read_in(later, text, engine) };
    let place = respelling.at.location(text);
    let as_written = |warning: &str| -> Result<Parsed> {
        let mut parsed = read_in(later, text, engine)?;
        parsed.written.warn(place, warning);
        Ok(parsed)
    };
    let as_respelt = || -> Result<Parsed> {
        let mut parsed = read_in(later, &respelling.text, engine)?;
        if let Some(head) = respelling.start.as_ref().and_then(|it| parsed.written.other_start(it))
        {
            parsed = passes::read(&respelling.text, engine, Start::Named(head))?;
        }
        parsed.written.print_as(text);
        parsed.written.warn(place, respelling.if_taken);
        Ok(parsed)
    };
    // If neither can be read, the mistakes are those that the rewriting did not remove.
    if respelling.is_likelier {
        as_respelt().or_else(|error| {
            let warning = format!("{} (the other reading fails at {error})", respelling.if_left);
            as_written(&warning).map_err(|_| error)
        })
    } else {
        as_written(respelling.if_left).or_else(|_| as_respelt())
    }
}
