//! The start of a file, which is all that detection sees.

use super::decoder::Decoder;
use super::{Choice, Encoding, File, FileFormat, Notes, packed, tools};
use crate::error::Result;

/// Bytes that are enough to tell a file's format. A fuzzer's files are small, and must pass it too.
pub(super) const HEAD: usize = if cfg!(fuzzing) { 300 } else { 1 << 20 };

pub(super) struct Head<'a> {
    pub file: File<'a>,
    /// Whether the file ends here.
    pub is_whole: bool,
    /// The text so far, and the decoder that goes on from there. `None` for binary data.
    pub decoded: Option<(String, Decoder)>,
}

impl<'a> Head<'a> {
    pub fn new(file: File<'a>, is_whole: bool, choice: Choice, notes: &mut Notes) -> Result<Self> {
        let Some(mut decoder) = decoder_for(file, is_whole, choice)? else {
            return Ok(Self { file, is_whole, decoded: None });
        };
        let mut text = decoder.push(file.bytes, notes)?.to_owned();
        if is_whole {
            text += decoder.finish(notes)?;
        }
        Ok(Self { file, is_whole, decoded: Some((text, decoder)) })
    }

    /// The text in whole lines or, where a line is very long, in whole words.
    pub fn sample(&self) -> Option<&str> {
        let (text, _) = self.decoded.as_ref()?;
        if self.is_whole {
            return Some(text);
        }
        let last = |breaks: &[char]| text.rfind(breaks).filter(|&at| at > text.len() / 2);
        Some(last(&['\n', '\r']).or_else(|| last(&[' '])).map_or(text, |end| &text[..=end]))
    }
}

fn decoder_for(file: File, is_whole: bool, choice: Choice) -> Result<Option<Decoder>> {
    // Its small numbers could pass for UTF-16 or UTF-32.
    let is_saved = choice.format.is_none() && file.bytes.starts_with(packed::SIGNATURE);
    if is_saved || choice.format.is_some_and(FileFormat::is_binary) {
        return Ok(None);
    }
    if let Some(encoding) = choice.encoding {
        return Ok(Some(Decoder::new(encoding)));
    }
    if choice.format != Some(FileFormat::Text) && tools::has_raw_bytes(file.bytes) {
        return Ok(Some(Decoder::new(Encoding::Latin1)));
    }
    // Binary data can pass for broken text, so there the extension decides.
    let promised = choice.format.or(FileFormat::by_extension(file));
    let is_plain = || std::str::from_utf8(file.bytes).is_ok_and(|text| !text.contains('\0'));
    if promised.is_some_and(FileFormat::is_binary) && !is_plain() {
        return Ok(None);
    }
    Ok(match Encoding::of(file.bytes, is_whole)? {
        Some(Encoding::Utf8) if file.bytes.is_ascii() => Some(Decoder::ascii_so_far()),
        Some(encoding) => Some(Decoder::guessed(encoding)),
        None if choice.format.is_some() => Some(Decoder::ascii_so_far()),
        None => None,
    })
}
