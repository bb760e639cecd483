//! The one error type of the crate.

use std::fmt;

/// The result of a call that can be refused.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call was refused. Its `Display` form names the cause and, for grammar text, the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    cause: String,
    location: Option<Location>,
    /// Empty unless there are several.
    mistakes: Box<[Error]>,
    pub(crate) seems: Option<Seeming>,
}

/// What a text that was given as a grammar seems to be instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Seeming {
    Text,
    Morphism,
}

/// The broad class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Grammar text that cannot be read.
    Syntax,
    /// A file that cannot be read.
    Format,
    /// An argument outside its domain, such as a range past the end of the text.
    Argument,
    /// Input or output larger than a documented limit.
    Limit,
}

/// A stretch of one line of grammar text. Columns count Unicode scalar values.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// The line, from 1.
    pub line: usize,
    /// The first column, from 1.
    pub column: usize,
    /// The number of columns.
    pub width: usize,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        Self { kind, cause: cause.into(), location: None, mistakes: Box::default(), seems: None }
    }

    pub(crate) fn argument(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Argument, cause)
    }

    /// The cause should use the word "limit" and give its value.
    pub(crate) fn limit(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Limit, cause)
    }

    pub(crate) fn at(self, location: Location) -> Self {
        Self { location: Some(location), ..self }
    }

    pub(crate) fn seeming(self, seems: Seeming) -> Self {
        Self { seems: Some(seems), ..self }
    }

    pub(crate) fn among(self, mistakes: Vec<Error>) -> Self {
        Self { mistakes: mistakes.into(), ..self }
    }

    /// All the mistakes of a grammar text that do not follow from one another, in the order of the
    /// text and twenty at most. This error is one of them, and any other error is its only one.
    pub fn mistakes(&self) -> &[Error] {
        if self.mistakes.is_empty() { std::slice::from_ref(self) } else { &self.mistakes }
    }

    /// The broad class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What is wrong, without the place.
    pub fn cause(&self) -> &str {
        &self.cause
    }

    /// Where in the grammar text the cause lies, if it lies there.
    pub fn location(&self) -> Option<Location> {
        self.location
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Location { line, column, .. }) = self.location {
            write!(f, "line {line}, column {column}: ")?;
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for Error {}
