//! The start of a file, which is all that detection sees.

use super::decoder::Decoder;
use super::file::File;
use super::notes::Notes;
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
    pub fn new(
        file: File<'a>,
        is_whole: bool,
        decoder: Option<Decoder>,
        notes: &mut Notes,
    ) -> Result<Self> {
        let Some(mut decoder) = decoder else {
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

/// How a format shows in the head of a file.
#[derive(Clone, Copy)]
pub(super) enum Looks {
    Text(fn(&str) -> bool),
    Binary(fn(&[u8]) -> bool),
    /// It has no looks of its own.
    Nothing,
}

impl Looks {
    pub fn fit(self, head: &Head) -> bool {
        match (self, head.sample()) {
            (Self::Text(fits), Some(text)) => fits(text),
            (Self::Binary(fits), None) => fits(head.file.bytes),
            _ => false,
        }
    }
}

/// Moves bytes from the front of `piece` until `buffer` has `len`, and returns the others.
pub(super) fn fill<'a>(buffer: &mut Vec<u8>, len: usize, piece: &'a [u8]) -> &'a [u8] {
    let (taken, rest) = piece.split_at(len.saturating_sub(buffer.len()).min(piece.len()));
    buffer.extend_from_slice(taken);
    rest
}
