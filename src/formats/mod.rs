//! From files to a grammar and back, one format a file. `docs/formats.md` describes the formats.
//!
//! No format has a magic number, so each is recognised by its looks. A file that looks like one
//! format and cannot be read as it is refused; it is never quietly read as another.

mod encoding;
mod fasta;
mod pairs;
mod repair;
mod save;
mod sequitur;
mod solca;

pub(crate) use encoding::Encoding;
pub(crate) use save::save;

use std::borrow::Cow;

use crate::compress::{Method, compress};
use crate::error::{Error, ErrorKind, Result};
use crate::grammar::Grammar;
use crate::index::Engine;
use crate::limits;
use crate::syntax::{self, Annotations};

/// Bytes of one file. A text is held to the lower limit on symbols to compress.
pub(crate) const FILE_LIMIT: usize = syntax::SOURCE_LIMIT;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
#[cfg_attr(feature = "wasm", serde(rename_all = "kebab-case"))]
pub(crate) enum FileFormat {
    Grammar,
    Text,
    Fasta,
    Bytes,
    RepairCharacters,
    RepairIntegers,
    Solca,
    Sequitur,
}

impl FileFormat {
    pub const ALL: [Self; 8] = [
        Self::Grammar,
        Self::Text,
        Self::Fasta,
        Self::Bytes,
        Self::RepairCharacters,
        Self::RepairIntegers,
        Self::Solca,
        Self::Sequitur,
    ];

    pub fn title(self) -> &'static str {
        match self {
            Self::Grammar => "grammar text",
            Self::Text => "plain text",
            Self::Fasta => "FASTA",
            Self::Bytes => "raw bytes",
            Self::RepairCharacters => "RePair (characters)",
            Self::RepairIntegers => "RePair (integers) or BigRePair",
            Self::Solca => "SOLCA",
            Self::Sequitur => "Sequitur",
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct File<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
}

impl File<'_> {
    /// The name before its last dot, and the rest in lower case.
    fn stem_and_extension(&self) -> (&str, String) {
        let (stem, extension) = self.name.rsplit_once('.').unwrap_or((self.name, ""));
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

pub(crate) struct Opened<'a> {
    pub format: FileFormat,
    /// `None` for a binary format.
    pub encoding: Option<Encoding>,
    /// What was skipped or assumed.
    pub notes: Vec<String>,
    pub content: Content<'a>,
}

pub(crate) enum Content<'a> {
    /// Not yet parsed, so that an editor can show it with its errors.
    Source(Cow<'a, str>),
    Grammar(Grammar, Annotations),
}

impl Content<'_> {
    pub fn into_grammar(self) -> Result<(Grammar, Annotations)> {
        match self {
            Self::Source(source) => syntax::parse(&source, Engine::default()),
            Self::Grammar(grammar, annotations) => Ok((grammar, annotations)),
        }
    }
}

impl From<Grammar> for Content<'_> {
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
    fn add(&mut self, note: impl Into<String>) {
        self.list.push(note.into());
    }

    /// A sign of damage. It refuses the file unless the user has insisted on the format.
    fn suspect(&mut self, cause: String) -> Result<()> {
        if !self.chosen {
            return Err(damaged(format!(
                "{cause}; choose the format yourself to open it all the same"
            )));
        }
        self.add(cause);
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

pub(crate) fn open<'a>(files: &[File<'a>], choice: Choice) -> Result<Opened<'a>> {
    for file in files {
        limits::check(file.bytes.len() as u128, FILE_LIMIT, &format!("bytes in {}", file.name))?;
        if file.bytes.is_empty() {
            return Err(empty(file));
        }
    }
    let mut notes = Notes { list: Vec::new(), chosen: choice.format.is_some() };
    let (format, encoding, content) = if let Some(pair) = repair::Pair::among(files, choice.format)?
    {
        let format = choice.format.unwrap_or_else(|| pair.layout());
        (format, None, pair.read(format, &mut notes)?.into())
    } else if let [file] = *files {
        open_one(file, choice, &mut notes)?
    } else {
        return Err(not_one(files.len()));
    };
    Ok(Opened { format, encoding, notes: notes.list, content })
}

fn open_one<'a>(
    file: File<'a>,
    choice: Choice,
    notes: &mut Notes,
) -> Result<(FileFormat, Option<Encoding>, Content<'a>)> {
    let as_text = blame(file.name, "text");
    let encoding = match choice.format {
        Some(FileFormat::Bytes | FileFormat::Solca) => None,
        None if choice.encoding.is_none() && file.has_extension(&solca::EXTENSIONS) => None,
        _ if choice.encoding.is_some() => choice.encoding,
        None | Some(FileFormat::Sequitur) if sequitur::has_raw_bytes(file.bytes) => {
            Some(Encoding::Latin1)
        }
        None => Encoding::of(file.bytes).map_err(&as_text)?,
        Some(_) => {
            Encoding::of(file.bytes).map_err(&as_text)?.or(Some(Encoding::fallback(file.bytes)))
        }
    };
    let Some(encoding) = encoding else {
        let is_solca = choice
            .format
            .map_or_else(|| solca::resembles(file), |format| format == FileFormat::Solca);
        let (format, grammar) = match is_solca {
            true => (FileFormat::Solca, solca::read(file.bytes, notes)),
            false => (FileFormat::Bytes, raw_bytes(file.bytes, notes)),
        };
        return Ok((format, None, grammar.map_err(blame(file.name, format.title()))?.into()));
    };
    let text = encoding.decode(file.bytes).map_err(&as_text)?;
    if text.is_empty() {
        return Err(empty(&file));
    }
    if encoding == Encoding::Windows1252 && choice.encoding.is_none() {
        encoding::check_western(&text).map_err(as_text)?;
        notes.add("The file is not UTF-8, so Windows-1252 is assumed. If its letters look wrong, save it as UTF-8.");
    }
    let format = choice.format.unwrap_or_else(|| text_format(file, &text));
    let content = match format {
        FileFormat::Grammar => Ok(Content::Source(text)),
        FileFormat::Sequitur => sequitur::read(&text, notes),
        FileFormat::Fasta => fasta::read(&text, notes),
        _ => compress(text.chars(), Method::RePair).map(Content::from),
    };
    Ok((format, Some(encoding), content.map_err(blame(file.name, format.title()))?))
}

fn text_format(file: File, text: &str) -> FileFormat {
    let text = sample(text);
    if file.has_extension(&["slp"]) {
        FileFormat::Grammar
    } else if sequitur::resembles(text) {
        FileFormat::Sequitur
    } else if file.has_extension(&fasta::EXTENSIONS) || fasta::resembles(text) {
        FileFormat::Fasta
    } else if syntax::looks_like_grammar(text) {
        FileFormat::Grammar
    } else {
        FileFormat::Text
    }
}

/// Enough of a text to tell its format: the first megabyte below its comments, in whole words.
fn sample(mut text: &str) -> &str {
    while let Some(comment) = text.trim_start().strip_prefix('#') {
        text = comment.trim_start_matches(|c| c != '\n' && c != '\r');
    }
    let Some((end, _)) = text.char_indices().nth(1 << 20) else { return text };
    &text[..text[..end].rfind(' ').filter(|&space| space > end / 2).unwrap_or(end)]
}

fn raw_bytes(bytes: &[u8], notes: &mut Notes) -> Result<Grammar> {
    let archives: [&[u8]; 5] =
        [b"\x1f\x8b", b"PK\x03\x04", b"BZh", b"\xfd7zXZ", b"\x28\xb5\x2f\xfd"];
    if archives.iter().any(|magic| bytes.starts_with(magic)) {
        notes.add("This looks like an archive. Its packed bytes are shown; unpack it to see what it holds.");
    }
    compress(bytes.iter().map(|&byte| char::from(byte)), Method::RePair)
}

pub(crate) fn not_one(files: usize) -> Error {
    Error::argument(format!(
        "{files} files were given; open one file, or the NAME.R and NAME.C of one RePair pair"
    ))
}

fn empty(file: &File) -> Error {
    damaged(format!("{} is empty, and no SLP derives the empty text", file.name))
}

#[cfg(test)]
mod tests;
