//! SOLCA's plain output (`-n 1`): bare pairs over the 256 bytes, of which the last is the start.

use super::content::Content;
use super::notes::Notes;
use super::pairs::{Pairs, numbers};
use crate::error::Result;

const FIRST: u32 = 256;

/// Whether binary data starts as pairs that build on each other. What follows may be damaged.
pub(super) fn resembles(bytes: &[u8]) -> bool {
    let ids = numbers(bytes).take(2048).zip(0..).take_while(|&(id, i)| id < FIRST + i / 2);
    let (valid, pairs_used) =
        ids.fold((0, 0), |(valid, used), (id, _)| (valid + 1, used + usize::from(id >= FIRST)));
    let is_one_pair = bytes.len() == 8 && valid == 2 && bytes[0] != 0;
    is_one_pair || valid >= 4 && 8 * pairs_used >= valid
}

pub(super) fn read(bytes: &[u8], notes: &mut Notes) -> Result<Content> {
    let last = FIRST + (bytes.len() / 8) as u32 - 1;
    let pairs = Pairs { first: FIRST, alphabet: None, bytes };
    Ok(pairs.grammar(std::iter::once(last), notes)?.into())
}
