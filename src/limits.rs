//! The sizes past which a call is refused. `docs/limits.md` states them for users.

use crate::error::{Error, Result};

/// A text is shorter than 2^120 symbols, so sums of a few positions fit in an `i128`.
pub(crate) const LENGTH_BITS: u32 = 120;
/// Rules of one grammar in Chomsky normal form.
pub(crate) const RULES: usize = 10_000_000;
/// Symbols of a text that is compressed, extracted or saved: a little over 16 MiB.
pub(crate) const TEXT: usize = 17_000_000;
/// Symbols in the gap of a palindrome.
pub(crate) const GAP: usize = 100_000;
/// The sum of a range of gaps, which is about the number of places that one boundary tries.
pub(crate) const GAP_SUM: usize = 1_000_000;
/// Pairs of symbols that mirror each other.
pub(crate) const PAIRS: usize = 10_000;
/// Memory for the parse that the recompression engine keeps of one text.
pub(crate) const INDEX_BYTES: usize = 3 << 28;
/// Memory for the families of results that one analysis keeps.
pub(crate) const CATALOG_BYTES: usize = 1 << 29;
/// Positions that are sorted to find repeats, common substrings or the measures.
pub(crate) const ANCHORS: usize = 6_000_000;

/// Refuses a text of 2^120 symbols or more.
pub(crate) fn check_length(length: i128) -> Result<()> {
    if length >> LENGTH_BITS == 0 {
        return Ok(());
    }
    Err(Error::limit(format!(
        "the text would pass the length limit: it must be shorter than 2^{LENGTH_BITS} symbols"
    )))
}

/// Refuses an `amount` of `what` (a plural noun) above `most`.
#[inline(always)]
pub(crate) fn check(amount: u128, most: usize, what: &str) -> Result<()> {
    #[cold]
    fn refusal(amount: u128, most: usize, what: &str) -> Error {
        Error::limit(format!("{amount} {what} are past the limit of {most}"))
    }
    if amount <= most as u128 { Ok(()) } else { Err(refusal(amount, most, what)) }
}
