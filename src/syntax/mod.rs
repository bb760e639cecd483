//! Grammar text: reading it into a grammar, and printing a grammar as it. `docs/syntax.md`
//! describes the language.
//!
//! Reading takes four passes, each linear and none recursive:
//!
//! 1. [`outline`] cuts the [`lexer`]'s tokens into rules;
//! 2. [`names`] numbers the rules' names;
//! 3. [`resolve`] turns right sides into names and terminals, with [`bare`] judging what is unquoted;
//! 4. [`build`] orders the rules and brings them into Chomsky normal form.

mod annotations;
mod bare;
mod build;
mod exponent;
mod lexer;
mod names;
mod outline;
mod overlap;
mod print;
pub(crate) mod quoted;
mod records;
mod resolve;
mod sniff;
mod source;
mod stand_ins;
mod title;

pub(crate) use annotations::{Annotations, Base, Form, Item, Overlap, Warning, Written, WrittenId};
pub(crate) use lexer::SIGNS;
pub(crate) use print::{Numbered, Printed, PrintedRule};
pub(crate) use quoted::Quoted;
pub(crate) use records::{Records, SEPARATORS};
pub(crate) use sniff::looks_like_grammar;
pub(crate) use source::{is_blank, lines};
pub(crate) use stand_ins::StandIns;

use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Engine;
use crate::limits;
use source::Source;

/// Bytes of grammar text. The printed form of any grammar within the rule limit is shorter.
pub(crate) const SOURCE_LIMIT: usize = 1 << 28;

/// Reads grammar text. The engine checks the overlaps of trimmed rules, if there are any.
pub(crate) fn parse(text: &str, engine: Engine) -> Result<(Grammar, Annotations)> {
    limits::check(text.len() as u128, SOURCE_LIMIT, "bytes of grammar text")?;
    let mut source = Source::new(text);
    let outline = outline::read(&mut source)?;
    let names = names::Names::of(&source, &outline)?;
    title::check(&mut source, &outline.titles, &names)?;
    let bodies = resolve::resolve(&mut source, &outline, &names)?;
    let outline::Outline { heads, record_names, .. } = { outline };
    let (grammar, mut written) = build::build(&mut source, &heads, &names, bodies, engine)?;
    let records = records::declared(&mut source, &record_names, &grammar);
    written.names = names.into_list();
    written.heads = heads;
    written.warnings = source.into_warnings();
    written.source = text.into();
    Ok((grammar, Annotations::new(Some(written), records)))
}

#[cfg(test)]
mod tests;
