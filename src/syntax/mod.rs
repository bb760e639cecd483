//! Grammar text: reading it into a grammar, and printing a grammar as it. `docs/syntax.md`
//! describes the language.
//!
//! Reading takes four [`passes`], each linear and none recursive:
//!
//! 1. [`outline`] cuts the [`lexer`]'s tokens into rules;
//! 2. [`names`] numbers the rules' names;
//! 3. [`resolve`] turns right sides into names and terminals, with [`bare`] judging what is unquoted;
//! 4. [`build`] orders the rules and brings them into Chomsky normal form.
//!
//! A pass notes a mistake and goes on, so that one error can list them all. What other programs
//! print is first rewritten as grammar text by [`tools`], and [`reading`] decides which a text is.
//! [`notations`] rewrites what people write in other ways, and [`unsigned`] finds the rules that
//! have lost their sign.

mod annotations;
mod bare;
mod build;
mod columns;
mod exponent;
pub(crate) mod latex;
mod lexer;
mod links;
#[cfg(any(test, fuzzing, feature = "wasm"))]
mod lookup;
mod markup;
mod merges;
mod names;
mod notations;
mod outline;
mod overlap;
mod passes;
pub(crate) mod print;
pub(crate) mod quoted;
mod reading;
mod records;
mod resolve;
mod respelling;
mod sets;
mod signs;
mod sniff;
mod source;
mod spaces;
mod stand_ins;
mod start;
mod strangers;
mod title;
mod tools;
mod unsigned;
mod wide;
mod written;

pub(crate) use annotations::Annotations;
pub(crate) use links::is_link;
pub(crate) use print::Printed;
pub(crate) use quoted::Quoted;
#[cfg(any(test, fuzzing, feature = "wasm"))]
pub(crate) use reading::choice;
pub(crate) use reading::declares_format;
pub(crate) use records::{Records, is_separator, separator};
pub(crate) use signs::SIGNS;
pub(crate) use sniff::looks_like_grammar;
pub(crate) use source::{Warning, excerpt, is_blank, lines};
pub(crate) use stand_ins::StandIns;
pub(crate) use strangers::is_word;
pub(crate) use tools::{Tool, unread_layout};
pub(crate) use wide::{KEPT_WIDE, NARROWED, is_punctuation, narrow};
pub(crate) use written::{Base, Form, Item, Overlap, Written, WrittenId};

use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Engine;
use crate::limits;

/// Bytes of grammar text. The printed form of any grammar within the rule limit is shorter.
pub(crate) const SOURCE_LIMIT: usize = 1 << 28;

/// Reads grammar text, or a grammar as another tool prints it. The engine checks the overlaps of
/// trimmed rules, if there are any.
pub(crate) fn parse(text: &str, engine: Engine) -> Result<(Grammar, Annotations)> {
    limits::check(text.len() as u128, SOURCE_LIMIT, "bytes of grammar text")?;
    Ok(reading::read(text, engine)?.finish())
}

#[cfg(test)]
mod tests;
