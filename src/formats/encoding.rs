//! Text encodings: telling which one a file is in, and decoding it.

use std::borrow::Cow;

use super::damaged;
use crate::error::Result;
use crate::syntax::lines;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, serde::Deserialize, tsify::Tsify))]
pub(crate) enum Encoding {
    #[cfg_attr(feature = "wasm", serde(rename = "UTF-8"))]
    Utf8,
    #[cfg_attr(feature = "wasm", serde(rename = "UTF-16LE"))]
    Utf16Le,
    #[cfg_attr(feature = "wasm", serde(rename = "UTF-16BE"))]
    Utf16Be,
    #[cfg_attr(feature = "wasm", serde(rename = "UTF-32LE"))]
    Utf32Le,
    #[cfg_attr(feature = "wasm", serde(rename = "UTF-32BE"))]
    Utf32Be,
    #[cfg_attr(feature = "wasm", serde(rename = "Windows-1252"))]
    Windows1252,
    #[cfg_attr(feature = "wasm", serde(rename = "Latin-1"))]
    Latin1,
}

/// What Windows-1252 has from 0x80 to 0x9F. Its five holes keep their control codes.
const WINDOWS_1252: [char; 32] = [
    '€', '\u{81}', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '\u{8d}', 'Ž', '\u{8f}',
    '\u{90}', '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '\u{9d}', 'ž', 'Ÿ',
];

/// Bytes that are enough to tell text from binary data.
const SAMPLE: usize = 1 << 16;

impl Encoding {
    /// In the order in which byte-order marks are tried: that of UTF-32LE starts like UTF-16LE's.
    pub const ALL: [Self; 7] = [
        Self::Utf8,
        Self::Utf32Le,
        Self::Utf32Be,
        Self::Utf16Le,
        Self::Utf16Be,
        Self::Windows1252,
        Self::Latin1,
    ];

    fn mark(self) -> Option<&'static [u8]> {
        Some(match self {
            Self::Utf8 => b"\xef\xbb\xbf",
            Self::Utf16Le => b"\xff\xfe",
            Self::Utf16Be => b"\xfe\xff",
            Self::Utf32Le => b"\xff\xfe\0\0",
            Self::Utf32Be => b"\0\0\xfe\xff",
            Self::Windows1252 | Self::Latin1 => return None,
        })
    }

    /// The encoding of a text file, or `None` for binary data.
    pub(super) fn of(bytes: &[u8]) -> Result<Option<Self>> {
        let sample = &bytes[..bytes.len().min(SAMPLE)];
        let marked = |encoding: &Self| encoding.mark().is_some_and(|mark| bytes.starts_with(mark));
        if let Some(encoding) =
            Self::ALL.into_iter().find(marked).or_else(|| unmarked_utf16(sample))
        {
            return Ok(Some(encoding));
        }
        let Err(fault) = std::str::from_utf8(bytes) else {
            // Small binary numbers are valid UTF-8 too; a stray zero in a text is not one of them.
            let zeros = sample.iter().filter(|&&byte| byte == 0).count();
            return Ok((8 * zeros < sample.len()).then_some(Self::Utf8));
        };
        if sample.iter().any(|&byte| is_foreign(windows_1252(byte)) && byte.is_ascii()) {
            return Ok(None);
        }
        // A code page hardly ever spells a UTF-8 sequence by chance.
        let (mut sequences, mut faults) = (0, 0);
        for chunk in bytes[..bytes.len().min(fault.valid_up_to() + SAMPLE)].utf8_chunks() {
            sequences += chunk.valid().bytes().filter(|&byte| byte >= 0xc0).count();
            faults += usize::from(!chunk.invalid().is_empty());
        }
        if sequences >= faults {
            return Err(invalid("UTF-8", fault.valid_up_to()));
        }
        Ok((!sample.iter().any(|&byte| is_foreign(windows_1252(byte))))
            .then_some(Self::Windows1252))
    }

    /// For what looks like binary data but is said to be text.
    pub(super) fn fallback(bytes: &[u8]) -> Self {
        if std::str::from_utf8(bytes).is_ok() { Self::Utf8 } else { Self::Windows1252 }
    }

    /// The text without its byte-order mark.
    pub(super) fn decode(self, file: &[u8]) -> Result<Cow<'_, str>> {
        let bytes = self.mark().and_then(|mark| file.strip_prefix(mark)).unwrap_or(file);
        let fault = |name, at: usize| invalid(name, file.len() - bytes.len() + at);
        let mut text = String::new();
        match self {
            Self::Utf8 => {
                return std::str::from_utf8(bytes)
                    .map(Cow::from)
                    .map_err(|error| fault("UTF-8", error.valid_up_to()));
            }
            Self::Utf16Le | Self::Utf16Be => {
                text.extend(self.utf16(bytes).map_while(|symbol| symbol));
                let read = 2 * text.chars().map(char::len_utf16).sum::<usize>();
                if read < bytes.len() {
                    return Err(fault("UTF-16", read));
                }
            }
            Self::Utf32Le | Self::Utf32Be => {
                let unit =
                    if self == Self::Utf32Le { u32::from_le_bytes } else { u32::from_be_bytes };
                text.extend(
                    bytes.as_chunks().0.iter().map_while(|&four| char::from_u32(unit(four))),
                );
                let read = 4 * text.chars().count();
                if read < bytes.len() {
                    return Err(fault("UTF-32", read));
                }
            }
            Self::Windows1252 => text.extend(bytes.iter().map(|&byte| windows_1252(byte))),
            Self::Latin1 => text.extend(bytes.iter().map(|&byte| char::from(byte))),
        }
        Ok(text.into())
    }

    fn utf16(self, bytes: &[u8]) -> impl Iterator<Item = Option<char>> {
        let unit = if self == Self::Utf16Le { u16::from_le_bytes } else { u16::from_be_bytes };
        char::decode_utf16(bytes.as_chunks().0.iter().map(move |&two| unit(two)))
            .map(|symbol| symbol.ok())
    }
}

fn windows_1252(byte: u8) -> char {
    WINDOWS_1252.get(usize::from(byte.wrapping_sub(0x80))).copied().unwrap_or(byte.into())
}

/// Refuses Windows-1252 for a text in another script. Western words have accents here and there,
/// not long stretches of them. Comments and headers do not count, as they are not part of the text.
pub(super) fn check_western(text: &str) -> Result<()> {
    let mut long_words = 0;
    for (number, line) in lines(text).take(SAMPLE).filter(|(_, line)| !line.starts_with(['#', '>']))
    {
        for word in
            line.split(|c| !('¡'..='ÿ').contains(&c)).filter(|word| word.chars().nth(3).is_some())
        {
            let has_signs = word.contains(|c| c < 'À') && word.contains(|c| c >= 'À');
            long_words += if has_signs && word.chars().nth(5).is_some() { 3 } else { 1 };
            if long_words >= 3 {
                return Err(damaged(format!(
                    "it is not UTF-8, and as Windows-1252 line {number} has \"{word:.12}\", which suggests \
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

fn invalid(name: &str, at: usize) -> crate::Error {
    damaged(format!(
        "it is {name} up to byte {at} and then is not, so it is cut off, damaged or mixed; \
         save it again as UTF-8, or choose another encoding or raw bytes"
    ))
}
