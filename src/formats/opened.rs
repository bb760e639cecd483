//! Files that have been read.

use super::{Content, Encoding, FileFormat};

/// What files were read as.
pub(crate) struct Report {
    pub format: FileFormat,
    /// `None` for a binary format.
    #[allow(dead_code, reason = "only the page asks")]
    pub encoding: Option<Encoding>,
    /// What was skipped or guessed, a sentence each.
    pub warnings: Vec<String>,
}

pub(crate) struct Opened {
    pub report: Report,
    pub content: Content,
}
