//! Takes grammar text through the passes that read it, in their order.

use super::annotations::Annotations;
use super::names::{Names, Start};
use super::records::{self, Records};
use super::source::Source;
use super::written::Written;
use super::{build, columns, outline, resolve, spaces, title};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Engine;

pub(super) struct Parsed {
    pub grammar: Grammar,
    pub written: Written,
    records: Records,
}

impl Parsed {
    pub fn uses_every_rule(&self) -> bool {
        self.written.ids().all(|id| self.written.rule(id).is_some())
    }

    pub fn finish(self) -> (Grammar, Annotations) {
        (self.grammar, Annotations::new(Some(self.written), self.records))
    }
}

/// Reads grammar text with the given start. An error lists all the mistakes that were found.
pub(super) fn read(text: &str, engine: Engine, start: Start) -> Result<Parsed> {
    let mut source = Source::new(text);
    let mut parsed =
        passes(&mut source, engine, start).map_err(|last| source.all_mistakes(last))?;
    parsed.written.warnings = source.into_warnings();
    parsed.written.source = text.into();
    Ok(parsed)
}

fn passes(source: &mut Source, engine: Engine, start: Start) -> Result<Parsed> {
    let outline = outline::read(source, start)?;
    let mut names = Names::of(source, &outline.heads, start)?;
    title::check(source, &outline.titles, &mut names)?;
    let expansions = columns::expansions(source, &outline, &names, engine);
    let bodies = resolve::resolve(source, &outline, &names, &expansions)?;
    if !source.has_mistakes() {
        spaces::warn(source, &outline, &bodies);
    }
    let outline::Outline { heads, record_names, .. } = { outline };
    let (grammar, mut written) = build::build(source, &heads, &names, bodies, engine)?;
    let records = records::declared(source, &record_names, &grammar);
    written.names = names.into_list();
    written.heads = heads;
    Ok(Parsed { grammar, written, records })
}
