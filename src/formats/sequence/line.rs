//! One line of a file of sequences.

/// Bytes of a line that is kept until its end. A longer one is passed on in parts.
pub(super) const LONGEST_LINE: usize = 1 << 16;

/// A line that is not blank, or a part of a long one.
#[derive(Clone, Copy)]
pub(in crate::formats) struct Line<'a> {
    /// Without white space at the ends of the line.
    pub text: &'a str,
    /// Bytes of white space before the text.
    pub indent: usize,
    pub number: u64,
}

/// The length of the line end at the start of `bytes`, or 0.
#[inline(always)]
pub(super) fn line_end(bytes: &[u8]) -> usize {
    match bytes {
        [b'\r', b'\n', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    }
}
