//! Decodes bytes that arrive in pieces, which may break inside a symbol.

use super::code_page::CodePage;
use super::encoding::{Encoding, SAMPLE, check_western, invalid, is_mostly_utf8, windows_1252};
use super::notes::{Notes, damaged};
use crate::error::Result;

/// The most bytes of one symbol in UTF-8, UTF-16 and UTF-32.
const LONGEST_SYMBOL: usize = 4;

pub(super) struct Decoder {
    encoding: Encoding,
    certainty: Certainty,
    code_page: Option<Box<dyn CodePage>>,
    /// Bytes that are not decoded yet, and the number of those before them.
    waiting: Vec<u8>,
    offset: u64,
    /// The text of the last piece.
    text: String,
    is_finished: bool,
}

#[derive(PartialEq)]
enum Certainty {
    Settled,
    /// The next text is checked for signs of a wrong guess.
    Guessed,
    /// All was ASCII so far. The first other byte, and those after it, will decide.
    Open,
}

impl Decoder {
    pub fn new(encoding: Encoding) -> Self {
        let code_page = match encoding {
            Encoding::CodePage(name, open) => Some(open(name)),
            _ => None,
        };
        Self {
            encoding,
            certainty: Certainty::Settled,
            code_page,
            waiting: Vec::new(),
            offset: 0,
            text: String::new(),
            is_finished: false,
        }
    }

    pub fn guessed(encoding: Encoding) -> Self {
        Self { certainty: Certainty::Guessed, ..Self::new(encoding) }
    }

    pub fn ascii_so_far() -> Self {
        Self { certainty: Certainty::Open, ..Self::new(Encoding::Utf8) }
    }

    pub fn encoding(&self) -> Encoding {
        self.encoding
    }

    /// The text that is complete with this piece, without a byte-order mark.
    pub fn push<'a>(&'a mut self, piece: &'a [u8], notes: &mut Notes) -> Result<&'a str> {
        // Nearly every piece of a large file is ASCII, and needs no copy.
        if matches!(self.encoding, Encoding::Utf8) && self.waiting.is_empty() && piece.is_ascii() {
            self.offset += piece.len() as u64;
            return Ok(std::str::from_utf8(piece).expect("ASCII is UTF-8"));
        }
        self.waiting.extend_from_slice(piece);
        self.decode(false, notes)
    }

    /// The rest of the text.
    pub fn finish(&mut self, notes: &mut Notes) -> Result<&str> {
        if std::mem::replace(&mut self.is_finished, true) {
            return Ok("");
        }
        self.decode(true, notes)
    }

    fn decode(&mut self, is_last: bool, notes: &mut Notes) -> Result<&str> {
        if self.certainty == Certainty::Open && !self.guess(is_last) {
            return Ok("");
        }
        let used = self.decode_waiting(is_last)?;
        let is_start = self.offset == 0;
        self.waiting.drain(..used);
        self.offset += used as u64;
        if self.waiting.len() >= LONGEST_SYMBOL || is_last && !self.waiting.is_empty() {
            let family = self.encoding.name().trim_end_matches(['L', 'B', 'E']);
            return Err(invalid(family, self.offset));
        }
        if self.certainty == Certainty::Guessed && matches!(self.encoding, Encoding::Windows1252) {
            check_western(&self.text)?;
            notes.add("The file is not UTF-8, so Windows-1252 is assumed. If its letters look wrong, choose its encoding.");
        }
        self.certainty = Certainty::Settled;
        Ok(self.text.strip_prefix('\u{feff}').filter(|_| is_start).unwrap_or(&self.text))
    }

    /// Chooses between UTF-8 and Windows-1252, once enough bytes are waiting.
    fn guess(&mut self, is_last: bool) -> bool {
        let ascii = self.waiting.iter().take_while(|byte| byte.is_ascii()).count();
        let rest = &self.waiting[ascii..];
        if rest.len() < SAMPLE && !is_last {
            return false;
        }
        if !is_mostly_utf8(&rest[..rest.len().min(SAMPLE)]) {
            self.encoding = Encoding::Windows1252;
        }
        self.certainty = Certainty::Guessed;
        true
    }

    /// Decodes the waiting bytes as far as they are whole and valid, and counts those.
    fn decode_waiting(&mut self, is_last: bool) -> Result<usize> {
        let Self { encoding, waiting: bytes, text, .. } = self;
        text.clear();
        match *encoding {
            Encoding::Utf8 => {
                text.push_str(bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()));
                return Ok(text.len());
            }
            Encoding::Utf16Le | Encoding::Utf16Be => {
                text.extend(encoding.utf16(bytes).map_while(|symbol| symbol));
                return Ok(2 * text.chars().map(char::len_utf16).sum::<usize>());
            }
            Encoding::Utf32Le | Encoding::Utf32Be => {
                let unit = match encoding {
                    Encoding::Utf32Le => u32::from_le_bytes,
                    _ => u32::from_be_bytes,
                };
                let units = bytes.as_chunks().0.iter().map(|&four| unit(four));
                text.extend(units.map_while(char::from_u32));
                return Ok(4 * text.chars().count());
            }
            Encoding::Windows1252 => text.extend(bytes.iter().map(|&byte| windows_1252(byte))),
            Encoding::Latin1 => text.extend(bytes.iter().map(|&byte| char::from(byte))),
            Encoding::CodePage(name, _) => {
                let decoded = self.code_page.as_mut().and_then(|page| page.decode(bytes, is_last));
                *text = decoded.ok_or_else(|| {
                    damaged(format!(
                        "not all of it is {name}, so it is cut off or damaged, or needs another encoding"
                    ))
                })?;
            }
        }
        Ok(bytes.len())
    }
}
