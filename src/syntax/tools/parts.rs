//! Parts of a tool's output: where they lie, and the numbers that they spell.

use crate::syntax::source::Extent;

/// Where a part of `text` lies in it.
pub(super) fn extent(text: &str, part: &str) -> Extent {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    Extent::new(start, start + part.len())
}

/// The digits at the start of a text, and the rest.
pub(super) fn digits(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(u8::is_ascii_digit).count())
}

/// The number that a word of digits spells.
pub(super) fn number(word: &str) -> Option<u32> {
    word.parse().ok().filter(|_| !word.starts_with('+'))
}
