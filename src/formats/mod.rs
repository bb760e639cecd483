//! From files to a grammar and back, one format a file. `docs/formats.md` describes the formats.
//!
//! A file gives the text that its owner means, or a refusal that says what it seems to be. A file
//! that looks like one format and cannot be read as it is never quietly read as another.
//!
//! ```text
//! pieces → gzip → a head of 1 MiB → the table of formats ─┬→ decoder → sequence → sink
//!                                                         └→ a grammar, held whole
//! ```
//!
//! To add a format, write its reader and give it a row in [`table`]. A format that is only to be
//! refused by name is one row in [`foreign`].

mod code_page;
mod decoder;
mod encoding;
mod foreign;
mod gamma;
mod gzip;
mod head;
pub(crate) mod packed;
mod pairs;
mod reader;
mod repair;
#[cfg(any(test, fuzzing))]
pub(crate) mod samples;
mod save;
mod sequence;
mod solca;
mod table;
mod tools;

#[cfg(feature = "wasm")]
pub(crate) use code_page::CodePage;
pub(crate) use code_page::{CodePages, Native};
pub(crate) use encoding::Encoding;
pub(crate) use reader::{Reader, Sink};
pub(crate) use save::save;
pub(crate) use table::FileFormat;

use crate::compress::Stream;
use crate::error::{Error, ErrorKind, Result};
use crate::grammar::Grammar;
use crate::index::Engine;
use crate::limits;
use crate::syntax::{self, Annotations};

/// Bytes of a file that is held whole, packed or unpacked.
pub(crate) const FILE_LIMIT: usize = syntax::SOURCE_LIMIT;

#[derive(Clone, Copy, Debug)]
pub(crate) struct File<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
}

impl File<'_> {
    /// The name before its last dot, and the rest in lower case. A `.gz` at the end is passed over.
    fn stem_and_extension(&self) -> (&str, String) {
        let name = gzip::without_extension(self.name);
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
        (stem, extension.to_ascii_lowercase())
    }

    fn has_extension(&self, extensions: &[&str]) -> bool {
        extensions.contains(&self.stem_and_extension().1.as_str())
    }
}

/// What the user says about the files, in place of what they look like.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Choice {
    pub format: Option<FileFormat>,
    pub encoding: Option<Encoding>,
}

impl Choice {
    /// The format and the encoding that a user has named.
    pub fn named<P: CodePages>(format: Option<&str>, encoding: Option<&str>) -> Result<Self> {
        Ok(Self {
            format: format.map(FileFormat::named).transpose()?,
            encoding: encoding.map(Encoding::named::<P>).transpose()?,
        })
    }
}

/// What files were read as.
pub(crate) struct Report {
    pub format: FileFormat,
    /// `None` for a binary format.
    #[cfg_attr(not(feature = "wasm"), allow(dead_code, reason = "only the page asks"))]
    pub encoding: Option<Encoding>,
    /// What was skipped or guessed, a sentence each.
    pub warnings: Vec<String>,
}

pub(crate) struct Opened {
    pub report: Report,
    pub content: Content,
}

pub(crate) enum Content {
    /// Not yet parsed, so that an editor can show it with its errors.
    Source(String),
    Grammar(Grammar, Annotations),
}

impl Content {
    pub fn into_grammar(self) -> Result<(Grammar, Annotations)> {
        match self {
            Self::Source(source) => syntax::parse(&source, Engine::default()),
            Self::Grammar(grammar, annotations) => Ok((grammar, annotations)),
        }
    }
}

impl From<Grammar> for Content {
    fn from(grammar: Grammar) -> Self {
        Self::Grammar(grammar, Annotations::default())
    }
}

/// What a reader may say without refusing the file.
struct Notes {
    list: Vec<String>,
    /// Whether the user chose the format.
    chosen: bool,
}

impl Notes {
    fn new(choice: Choice) -> Self {
        Self { list: Vec::new(), chosen: choice.format.is_some() }
    }

    /// Adds a sentence, once. More than a hundred would bury the first.
    fn add(&mut self, note: impl Into<String>) {
        let note = note.into();
        if self.list.len() < 100 && !self.list.contains(&note) {
            self.list.push(note);
        }
    }

    /// A sign of damage. It refuses the file unless the user has insisted on the format.
    fn suspect(&mut self, cause: String) -> Result<()> {
        if !self.chosen {
            return Err(damaged(format!(
                "{cause}; choose the format yourself to open it all the same"
            )));
        }
        self.add(format!("Opened although {cause}."));
        Ok(())
    }
}

fn damaged(cause: impl Into<String>) -> Error {
    Error::new(ErrorKind::Format, cause)
}

/// Adds the file's name, and what it was read as, to an error.
fn blame(name: &str, format: &str) -> impl Fn(Error) -> Error {
    move |error| Error::new(error.kind(), format!("{name}, read as {format}: {error}"))
}

/// Reads one file, or the two of a RePair pair.
pub(crate) fn open(files: &[File], choice: Choice) -> Result<Opened> {
    for file in files {
        check_held(file.name, file.bytes.len())?;
        if file.bytes.is_empty() {
            return Err(empty(file.name));
        }
    }
    let [file] = files else { return repair::open(files, choice) };
    let mut reader = Reader::new(file.name, choice, Stream::default());
    reader.limit_unpacked(FILE_LIMIT);
    reader.push(file.bytes)?;
    reader.finish()
}

/// Refuses a file that is too large to be held whole.
pub(crate) fn check_held(name: &str, bytes: usize) -> Result<()> {
    limits::check(bytes as u128, FILE_LIMIT, &format!("bytes in {name}")).map_err(|error| {
        Error::limit(format!("{error}; a text or sequences of any size can be read as a stream"))
    })
}

pub(crate) fn not_one(files: usize) -> Error {
    Error::argument(format!(
        "{files} files were given; open one file, or the NAME.R and NAME.C of one RePair pair"
    ))
}

fn empty(name: &str) -> Error {
    damaged(format!("{name} is empty, and no SLP derives the empty text"))
}

#[cfg(test)]
mod tests;
