//! What a reader says of a file: notes on what it skipped or guessed, and refusals.

use crate::error::{Error, ErrorKind, Result};

/// What a reader may say without refusing the file.
pub(super) struct Notes {
    pub list: Vec<String>,
    /// Whether the user chose the format.
    pub chosen: bool,
}

impl Notes {
    pub fn new(chosen: bool) -> Self {
        Self { list: Vec::new(), chosen }
    }

    /// Adds a sentence, once. More than a hundred would bury the first.
    pub fn add(&mut self, note: impl Into<String>) {
        let note = note.into();
        if self.list.len() < 100 && !self.list.contains(&note) {
            self.list.push(note);
        }
    }

    /// A sign of damage. It refuses the file unless the user has insisted on the format.
    pub fn suspect(&mut self, cause: String) -> Result<()> {
        if !self.chosen {
            return Err(damaged(format!(
                "{cause}; choose the format yourself to open it all the same"
            )));
        }
        self.add(format!("Opened although {cause}."));
        Ok(())
    }
}

pub(super) fn damaged(cause: impl Into<String>) -> Error {
    Error::new(ErrorKind::Format, cause)
}

/// Adds the file's name, and what it was read as, to an error.
pub(super) fn blame(name: &str, format: &str) -> impl Fn(Error) -> Error {
    move |error| Error::new(error.kind(), format!("{name}, read as {format}: {error}"))
}

pub(super) fn empty(name: &str) -> Error {
    damaged(format!("{name} is empty, and no SLP derives the empty text"))
}
