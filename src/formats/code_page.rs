//! Code pages beyond Windows-1252. Their tables are large, so whoever has them supplies the
//! decoder: `encoding_rs` in Rust, and the host's `TextDecoder` in JavaScript.

use encoding_rs::DecoderResult;

/// The names in the WHATWG Encoding Standard.
pub(super) fn names() -> impl Iterator<Item = &'static str> {
    "Windows-874 Windows-1250 Windows-1251 Windows-1253 Windows-1254 Windows-1255 Windows-1256 \
     Windows-1257 Windows-1258 ISO-8859-2 ISO-8859-3 ISO-8859-4 ISO-8859-5 ISO-8859-6 ISO-8859-7 \
     ISO-8859-8 ISO-8859-10 ISO-8859-13 ISO-8859-14 ISO-8859-15 ISO-8859-16 IBM866 KOI8-R KOI8-U \
     Macintosh x-mac-cyrillic GBK GB18030 Big5 EUC-JP ISO-2022-JP Shift_JIS EUC-KR"
        .split(' ')
}

/// A supplier of code pages.
pub(crate) trait CodePages {
    /// The standard's name for a label such as `cp1251`, if the supplier can decode it.
    fn name_of(label: &str) -> Option<String>;

    /// A decoder for a name that [`Self::name_of`] gave.
    fn open(name: &str) -> Box<dyn CodePage>;
}

pub(crate) trait CodePage {
    /// The text of the next bytes, or `None` if they are malformed.
    fn decode(&mut self, bytes: &[u8], is_last: bool) -> Option<String>;
}

/// The code pages of `encoding_rs`.
pub(crate) struct Native;

impl CodePages for Native {
    fn name_of(label: &str) -> Option<String> {
        encoding_rs::Encoding::for_label(label.as_bytes()).map(|encoding| encoding.name().into())
    }

    fn open(name: &str) -> Box<dyn CodePage> {
        let encoding = encoding_rs::Encoding::for_label(name.as_bytes()).expect("a known name");
        Box::new(encoding.new_decoder_without_bom_handling())
    }
}

impl CodePage for encoding_rs::Decoder {
    fn decode(&mut self, bytes: &[u8], is_last: bool) -> Option<String> {
        let room = self.max_utf8_buffer_length_without_replacement(bytes.len())?;
        let mut text = String::with_capacity(room);
        let (result, _) = self.decode_to_string_without_replacement(bytes, &mut text, is_last);
        (result == DecoderResult::InputEmpty).then_some(text)
    }
}
