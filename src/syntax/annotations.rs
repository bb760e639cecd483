//! What is known about a grammar beyond its normal form: the rules as written, and records.

use std::sync::Arc;

use super::Written;
use super::records::Records;
use super::source::Warning;
use crate::span::{Pos, Span};

#[derive(Clone, Debug, Default)]
pub(crate) struct Annotations {
    written: Option<Arc<Written>>,
    records: Records,
    /// The id of the format of the file that the grammar came from.
    format: Option<&'static str>,
    /// What reading that file, or a generator's parameters, skipped or guessed.
    input_warnings: Vec<String>,
}

impl From<Records> for Annotations {
    fn from(records: Records) -> Self {
        Self::new(None, records)
    }
}

impl Annotations {
    pub(super) fn new(written: Option<Written>, records: Records) -> Self {
        Self { written: written.map(Arc::new), records, ..Self::default() }
    }

    /// The same, for a grammar that came from a file.
    pub fn of_file(self, format: &'static str, warnings: Vec<String>) -> Self {
        Self { format: Some(format), ..self }.with_warnings(warnings)
    }

    /// The same, with warnings about the input that the grammar was made from.
    pub fn with_warnings(self, input_warnings: Vec<String>) -> Self {
        Self { input_warnings, ..self }
    }

    pub fn format(&self) -> Option<&'static str> {
        self.format
    }

    /// What reading skipped or guessed, a sentence each.
    pub fn warnings(&self) -> Vec<String> {
        let of_source = self.written().into_iter().flat_map(|written| &written.warnings);
        self.input_warnings.iter().cloned().chain(of_source.map(Warning::sentence)).collect()
    }

    pub fn records(&self) -> &Records {
        &self.records
    }

    /// The rules as the user wrote them, if the grammar was read from grammar text. Otherwise rule
    /// `i` is printed as `X{i + 1}`.
    pub fn written(&self) -> Option<&Written> {
        self.written.as_deref()
    }

    /// The positions of the symbols that keep records apart, ascending. Each such symbol occurs
    /// once in the text.
    pub fn record_breaks(&self) -> &[Pos] {
        &self.records.breaks
    }

    /// One name more than there are breaks, or none if the text is not made of records.
    pub fn record_names(&self) -> &[String] {
        &self.records.names
    }

    /// What still holds of another grammar for the same text.
    pub fn of_text(&self) -> Self {
        self.records.clone().into()
    }

    /// What still holds of a part of the text.
    pub fn of_slice(&self, span: Span) -> Self {
        self.records.of_slice(span).into()
    }

    /// What still holds of the reversal of a text of length `len`.
    pub fn of_reverse(&self, len: Pos) -> Self {
        self.records.of_reverse(len).into()
    }
}
