//! Files that hold a grammar as another tool prints it. [`crate::syntax`] reads those.

use super::content::Content;
use super::notes::Notes;
use crate::error::{Error, ErrorKind, Result};
use crate::syntax::Tool;

pub(super) fn read(tool: Tool, text: &str, notes: &mut Notes) -> Result<Content> {
    let (grammar, annotations, warnings) = tool.read_file(text, notes.chosen).map_err(|error| {
        let kind = if error.kind() == ErrorKind::Syntax { ErrorKind::Format } else { error.kind() };
        Error::new(kind, error.to_string())
    })?;
    notes.list.extend(warnings);
    Ok(Content::Grammar(grammar, annotations))
}

/// Whether this is a tool's output for bytes beyond ASCII text, which it prints one by one.
pub(super) fn has_raw_bytes(bytes: &[u8]) -> bool {
    let openings: [&[u8]; 3] = [b"0 -> ", b"R0 -> ", b"Usage\tRule"];
    let is_broken = || std::str::from_utf8(bytes).is_err_and(|fault| fault.error_len().is_some());
    let stand_alone = |line: &[u8]| {
        // The expansion after a tab has no spaces.
        let mut items = line.windows(2).take_while(|two| two != b" \t");
        items.all(|two| two[0].is_ascii() || two[1].is_ascii_whitespace())
    };
    openings.iter().any(|opening| bytes.starts_with(opening))
        && (bytes.contains(&0) || is_broken())
        && bytes.split(|&byte| byte == b'\n').all(stand_alone)
}
