//! Text encodings: their names, and telling which one a file is in.

use super::code_page::{self, CodePage, CodePages};
use super::notes::damaged;
use crate::error::{Error, Result};
use crate::syntax::{Quoted, lines};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Utf32Le,
    Utf32Be,
    Windows1252,
    Latin1,
    /// Any other, by its name and the maker of its decoder. These are chosen, never detected.
    CodePage(&'static str, fn(&str) -> Box<dyn CodePage>),
}

/// What Windows-1252 has from 0x80 to 0x9F. Its five holes keep their control codes.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Bytes that are enough to tell text from binary data.
pub(super) const SAMPLE: usize = 1 << 16;

impl Encoding {
    /// In the order in which byte-order marks are tried: that of UTF-32LE starts like UTF-16LE's.
    pub const BUILT_IN: [Self; 7] = [
        Self::Utf8,
        Self::Utf32Le,
        Self::Utf32Be,
        Self::Utf16Le,
        Self::Utf16Be,
        Self::Windows1252,
        Self::Latin1,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16Le => "UTF-16LE",
            Self::Utf16Be => "UTF-16BE",
            Self::Utf32Le => "UTF-32LE",
            Self::Utf32Be => "UTF-32BE",
            Self::Windows1252 => "Windows-1252",
            Self::Latin1 => "Latin-1",
            Self::CodePage(name, _) => name,
        }
    }

    /// The name of every encoding that can be chosen.
    pub fn names() -> impl Iterator<Item = &'static str> {
        Self::BUILT_IN.into_iter().map(Self::name).chain(code_page::names())
    }

    /// The encoding with this name, or with this label in the WHATWG Encoding Standard.
    pub(super) fn named<P: CodePages>(label: &str) -> Result<Self> {
        let built_in =
            |name: &str| Self::BUILT_IN.into_iter().find(|it| it.name().eq_ignore_ascii_case(name));
        let standard = || {
            let standard_name = P::name_of(label)?;
            let name = Self::names().find(|name| name.eq_ignore_ascii_case(&standard_name))?;
            Some(built_in(name).unwrap_or(Self::CodePage(name, P::open)))
        };
        built_in(label).or_else(standard).ok_or_else(|| {
            Error::argument(format!(
                "encoding: \"{label}\" is not known; give one such as UTF-8, Windows-1251 or Shift_JIS"
            ))
        })
    }

    fn mark(self) -> Option<&'static [u8]> {
        Some(match self {
            Self::Utf8 => b"\xef\xbb\xbf",
            Self::Utf16Le => b"\xff\xfe",
            Self::Utf16Be => b"\xfe\xff",
            Self::Utf32Le => b"\xff\xfe\0\0",
            Self::Utf32Be => b"\0\0\xfe\xff",
            _ => return None,
        })
    }

    /// The encoding of a text file, or `None` for binary data, judged by the whole or by its start.
    pub(super) fn of(bytes: &[u8], is_whole: bool) -> Result<Option<Self>> {
        let sample = &bytes[..bytes.len().min(SAMPLE)];
        let marked = |encoding: &Self| encoding.mark().is_some_and(|mark| bytes.starts_with(mark));
        if let Some(encoding) =
            Self::BUILT_IN.into_iter().find(marked).or_else(|| unmarked_utf16(sample))
        {
            return Ok(Some(encoding));
        }
        let Some(fault) = utf8_fault(bytes, is_whole) else {
            // Small binary numbers are valid UTF-8 too; a stray zero in a text is not one of them.
            let zeros = sample.iter().filter(|&&byte| byte == 0).count();
            return Ok((8 * zeros < sample.len()).then_some(Self::Utf8));
        };
        if sample.iter().any(|&byte| is_foreign(windows_1252(byte)) && byte.is_ascii()) {
            return Ok(None);
        }
        if is_mostly_utf8(&bytes[..bytes.len().min(fault + SAMPLE)]) {
            return Err(invalid("UTF-8", fault as u64));
        }
        Ok((!sample.iter().any(|&byte| is_foreign(windows_1252(byte))))
            .then_some(Self::Windows1252))
    }

    /// The symbols of UTF-16, with `None` for a lone surrogate.
    pub(super) fn utf16(self, bytes: &[u8]) -> impl Iterator<Item = Option<char>> {
        let unit = match self {
            Self::Utf16Le => u16::from_le_bytes,
            _ => u16::from_be_bytes,
        };
        char::decode_utf16(bytes.as_chunks().0.iter().map(move |&two| unit(two)))
            .map(|symbol| symbol.ok())
    }
}

/// Where bytes stop being UTF-8. The start of a file may end inside a symbol.
fn utf8_fault(bytes: &[u8], is_whole: bool) -> Option<usize> {
    let fault = std::str::from_utf8(bytes).err()?;
    (is_whole || fault.error_len().is_some()).then_some(fault.valid_up_to())
}

/// A code page hardly ever spells a UTF-8 sequence by chance.
pub(super) fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let mut sequences = 0;
    let mut faults = 0;
    for chunk in bytes.utf8_chunks() {
        sequences += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
        faults += usize::from(!chunk.invalid().is_empty());
    }
    sequences >= faults
}

pub(super) fn windows_1252(byte: u8) -> char {
    WINDOWS_1252.get(usize::from(byte.wrapping_sub(0x80))).copied().unwrap_or(byte.into())
}

/// Refuses Windows-1252 for a text in another script. Western words have accents here and there,
/// not long stretches of them. Comments and headers do not count, as they are not part of the text.
pub(super) fn check_western(text: &str) -> Result<()> {
    let mut long_words = 0;
    for (_, line) in lines(text).take(SAMPLE).filter(|(_, line)| !line.starts_with(['#', '>'])) {
        for word in
            line.split(|c| !('¡'..='ÿ').contains(&c)).filter(|word| word.chars().nth(3).is_some())
        {
            let has_signs = word.contains(|c| c < 'À') && word.contains(|c| c >= 'À');
            long_words += if has_signs && word.chars().nth(5).is_some() { 3 } else { 1 };
            if long_words >= 3 {
                return Err(damaged(format!(
                    "it is not UTF-8, and as Windows-1252 it has \"{word:.12}\", which suggests \
                     another code page; save it as UTF-8, or choose the encoding yourself"
                )));
            }
        }
    }
    Ok(())
}

/// A control code that text files do not hold.
fn is_foreign(symbol: char) -> bool {
    symbol.is_control() && !matches!(symbol, '\t'..='\r' | '\u{1a}' | '\u{1b}')
}

/// UTF-16 without a mark shows by the zero bytes of its spaces, digits and Latin letters.
fn unmarked_utf16(sample: &[u8]) -> Option<Encoding> {
    let zeros =
        |parity: usize| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let (encoding, high, low) = match (zeros(0), zeros(1)) {
        (even, odd) if odd > even => (Encoding::Utf16Le, odd, even),
        (even, odd) => (Encoding::Utf16Be, even, odd),
    };
    // The sample may end between two surrogates.
    let broken = encoding.utf16(sample).filter(|symbol| symbol.is_none_or(is_foreign)).count();
    (high >= 2 && high > 4 * low && high >= sample.len() / 20 && broken <= sample.len() / SAMPLE)
        .then_some(encoding)
}

pub(super) fn invalid(name: &str, at: u64) -> Error {
    damaged(format!(
        "it is {name} up to byte {at} and then is not, so it is cut off, damaged or mixed; \
         save it again as UTF-8, or choose another encoding or raw bytes"
    ))
}

/// One byte for each symbol, or an error that suggests saving as something else.
pub(super) fn latin_1(symbols: impl Iterator<Item = char>, instead: &str) -> Result<Vec<u8>> {
    let byte = |symbol: char| {
        u8::try_from(symbol).map_err(|_| {
            Error::argument(format!(
                "{} does not fit in a byte; save in {instead}",
                Quoted(&symbol.to_string())
            ))
        })
    };
    symbols.map(byte).collect()
}
