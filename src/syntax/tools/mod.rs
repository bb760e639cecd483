//! Grammars as other tools print them. Each reader makes a [`Listing`], which is then read as
//! grammar text, so its rules keep their shape and their names.

mod listing;
mod literal;
mod parts;
pub(super) mod printout;
mod satcomp;
mod sequitur;
mod tudocomp;
mod unread;

pub(super) use listing::Fit;
pub(crate) use unread::unread_layout;

use super::Annotations;
use super::passes::Parsed;
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Engine;
use listing::Listing;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Tool {
    Sequitur,
    Tudocomp,
    Satcomp,
    Json,
    /// The same reader as for JSON, which is one of the forms that it takes.
    Python,
}

impl Tool {
    /// The tool whose output a grammar may be, among those whose output can pass for grammar text.
    pub(super) fn of(text: &str) -> Option<(Self, Fit)> {
        let fit = |tool: Self| match tool {
            Self::Sequitur => sequitur::fit(text),
            Self::Tudocomp => tudocomp::fit(text),
            Self::Satcomp if satcomp::resembles(text) => Fit::Sure,
            _ => Fit::No,
        };
        let all = [Self::Sequitur, Self::Tudocomp, Self::Satcomp];
        all.into_iter().map(|tool| (tool, fit(tool))).find(|&(_, fit)| fit != Fit::No)
    }

    /// Whether the start of a file, which may be anything, is this tool's output.
    pub fn resembles(self, text: &str) -> bool {
        match self {
            Self::Sequitur => sequitur::resembles(text),
            Self::Tudocomp => tudocomp::fit(text) == Fit::Sure,
            Self::Satcomp => satcomp::resembles(text),
            Self::Json => printout::resembles_json(text),
            Self::Python => printout::resembles(text),
        }
    }

    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Sequitur => "Sequitur",
            Self::Tudocomp => "tudocomp",
            Self::Satcomp => "satcomp",
            Self::Json => "JSON",
            Self::Python => "Python",
        }
    }

    fn list(self, text: &str, is_chosen: bool) -> Result<Listing> {
        match self {
            Self::Sequitur => sequitur::read(text),
            Self::Tudocomp => tudocomp::read(text, is_chosen),
            Self::Satcomp => satcomp::read(text),
            Self::Json | Self::Python => printout::read(text),
        }
    }

    /// Reads a file. Its grammar is rewritten as grammar text, which no editor can damage, so the
    /// warnings about the file come separately. `is_chosen` says that the user named the format.
    pub fn read_file(
        self,
        text: &str,
        is_chosen: bool,
    ) -> Result<(Grammar, Annotations, Vec<String>)> {
        let mut listing = self.list(text, is_chosen)?;
        if self == Self::Sequitur {
            listing.prefix = "R";
        }
        let (mut parsed, warnings) = listing.parse(text, Engine::default())?;
        parsed.written.warnings.clear();
        let (grammar, annotations) = parsed.finish();
        Ok((grammar, annotations, warnings.iter().map(|warning| warning.sentence()).collect()))
    }

    /// Reads pasted text, to whose lines the rules stay tied.
    pub(super) fn read_pasted(self, text: &str, is_chosen: bool, engine: Engine) -> Result<Parsed> {
        let mut listing = self.list(text, is_chosen)?;
        if matches!(self, Self::Sequitur | Self::Tudocomp) {
            let remark = format!(
                "this is read as {}'s output, in which punctuation and spaces can be terminals",
                self.name()
            );
            listing.warnings.push((listing.rules[0].head, remark));
        }
        let (mut parsed, warnings) = listing.parse(text, engine)?;
        parsed.written.warnings = warnings;
        parsed.written.heads = listing.rules.iter().map(|rule| rule.head).collect();
        parsed.written.source = text.into();
        Ok(parsed)
    }

    /// What to say of grammar text that may be this tool's output.
    pub(super) fn doubt(self) -> String {
        format!(
            "this is read as grammar text, where spaces, commas and # are no terminals; if it is {}'s output, write \"# format: {}\" above it",
            self.name(),
            self.name().to_lowercase()
        )
    }
}

#[cfg(test)]
mod tests;
