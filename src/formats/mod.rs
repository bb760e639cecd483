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

mod choice;
pub(crate) mod code_page;
mod content;
mod decoder;
mod doubt;
mod encoding;
mod file;
mod foreign;
mod gamma;
mod gzip;
mod head;
mod notes;
mod opened;
pub(crate) mod packed;
mod pairs;
mod reader;
mod repair;
#[cfg(any(test, fuzzing))]
pub(crate) mod samples;
mod save;
mod sequence;
mod sink;
mod solca;
mod table;
mod terms;
mod tools;

pub(crate) use choice::Choice;
pub(crate) use code_page::{CodePages, Native};
pub(crate) use content::Content;
pub(crate) use encoding::Encoding;
pub(crate) use file::{FILE_LIMIT, File};
pub(crate) use opened::{Opened, Report};
pub(crate) use reader::Reader;
pub(crate) use save::save;
pub(crate) use sink::Sink;
pub(crate) use table::FileFormat;

use crate::compress::Stream;
use crate::error::{Error, Result};
use crate::limits;
use notes::empty;

/// Reads one file, or the two of a RePair pair.
pub(crate) fn open(files: &[File], choice: Choice) -> Result<Opened> {
    for file in files {
        check_held(file.name, file.bytes.len())?;
        if file.bytes.is_empty() {
            return Err(empty(file.name));
        }
    }
    let [file] = files else {
        return repair::open(files, choice)?.ok_or_else(|| not_one(files.len()));
    };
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

#[cfg(test)]
mod tests;
