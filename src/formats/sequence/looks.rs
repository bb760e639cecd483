//! What lines of sequence look like, for telling the sequence formats from prose.

use crate::syntax::is_blank;

/// Letters, and the marks for a stop and a gap.
pub(super) fn is_residue(symbol: char) -> bool {
    symbol.is_ascii_alphabetic() || matches!(symbol, '*' | '-' | '.')
}

/// The stretches of a line between its white space.
pub(in crate::formats) fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(is_blank).filter(|word| !word.is_empty())
}

/// The blocks of a line of sequence, without the position that some tools print beside them.
pub(super) fn blocks(line: &str) -> impl Iterator<Item = &str> {
    words(line).filter(|block| !block.bytes().all(|byte| byte.is_ascii_digit()))
}

pub(super) fn is_nucleotides(line: &str) -> bool {
    blocks(line).flat_map(str::bytes).all(|byte| b"ACGTUN-".contains(&byte.to_ascii_uppercase()))
}

/// Whether a line is in one piece or in blocks of one length, as the words of a sentence are not.
/// A stray symbol is let through, to be refused when it is read.
pub(super) fn is_sequence(line: &str) -> bool {
    let lengths: Vec<_> = blocks(line).take(20).map(str::len).collect();
    let regular = lengths.split_last().is_some_and(|(last, rest)| {
        rest.iter().all(|len| len == &rest[0] && len >= last && *len >= 10)
    });
    let strays =
        blocks(line).flat_map(str::chars).take(200).filter(|&symbol| !is_residue(symbol)).count();
    is_nucleotides(line) || regular && strays <= line.len().min(200) / 8
}
