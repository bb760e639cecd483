//! The format and the encoding that a user may choose, and how a file is then decoded.

use super::decoder::Decoder;
use super::head::Head;
use super::notes::Notes;
use super::{CodePages, Encoding, File, FileFormat, packed, tools};
use crate::error::Result;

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

    pub(super) fn notes(self) -> Notes {
        Notes::new(self.format.is_some())
    }

    /// The start of a file, decoded if it is text.
    pub(super) fn head<'a>(
        self,
        file: File<'a>,
        is_whole: bool,
        notes: &mut Notes,
    ) -> Result<Head<'a>> {
        Head::new(file, is_whole, self.decoder(file, is_whole)?, notes)
    }

    /// The decoder for a file that starts so, or `None` if it is to be read as binary data.
    fn decoder(self, file: File, is_whole: bool) -> Result<Option<Decoder>> {
        // Its small numbers could pass for UTF-16 or UTF-32.
        let is_saved = self.format.is_none() && file.bytes.starts_with(packed::SIGNATURE);
        if is_saved || self.format.is_some_and(FileFormat::is_binary) {
            return Ok(None);
        }
        if let Some(encoding) = self.encoding {
            return Ok(Some(Decoder::new(encoding)));
        }
        if self.format != Some(FileFormat::Text) && tools::has_raw_bytes(file.bytes) {
            return Ok(Some(Decoder::new(Encoding::Latin1)));
        }
        // Binary data can pass for broken text, so there the extension decides.
        let promised = self.format.or(FileFormat::by_extension(file));
        let is_plain = || std::str::from_utf8(file.bytes).is_ok_and(|text| !text.contains('\0'));
        if promised.is_some_and(FileFormat::is_binary) && !is_plain() {
            return Ok(None);
        }
        Ok(match Encoding::of(file.bytes, is_whole)? {
            Some(Encoding::Utf8) if file.bytes.is_ascii() => Some(Decoder::ascii_so_far()),
            Some(encoding) => Some(Decoder::guessed(encoding)),
            None if self.format.is_some() => Some(Decoder::ascii_so_far()),
            None => None,
        })
    }
}
