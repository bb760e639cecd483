//! A file as it is given: its name and its bytes.

use crate::syntax;

/// Bytes of a file that is held whole, packed or unpacked.
pub(crate) const FILE_LIMIT: usize = syntax::SOURCE_LIMIT;

#[derive(Clone, Copy, Debug)]
pub(crate) struct File<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
}

impl File<'_> {
    /// The name before its last dot, and the rest in lower case. A `.gz` at the end is passed over.
    pub(super) fn stem_and_extension(&self) -> (&str, String) {
        let name = without_gzip_extension(self.name);
        let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
        (stem, extension.to_ascii_lowercase())
    }

    pub(super) fn has_extension(&self, extensions: &[&str]) -> bool {
        extensions.contains(&self.stem_and_extension().1.as_str())
    }
}

pub(super) fn without_gzip_extension(name: &str) -> &str {
    let is_gzip = |extension: &str| ["gz", "bgz"].contains(&&*extension.to_ascii_lowercase());
    name.rsplit_once('.').filter(|(_, extension)| is_gzip(extension)).map_or(name, |(stem, _)| stem)
}
