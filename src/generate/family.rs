//! What every family of words must tell, and the limits that it keeps.

use crate::error::Result;
use crate::limits;
use crate::span::Pos;
use crate::syntax::Quoted;

/// Rules in normal form of one generated grammar.
pub(super) const MOST_RULES: usize = 2_000_000;
pub(super) const LONGEST_TEXT: Pos = (1 << limits::LENGTH_BITS) - 1;

/// One word for each size.
pub(super) trait Family {
    /// The largest size that is within the limits.
    fn largest(&self) -> u128;

    /// Whether a size is at most the largest, for a family that can tell that more quickly.
    fn admits(&self, size: u128) -> bool {
        size <= self.largest()
    }

    /// What reading its parameters skipped or guessed, a sentence each.
    fn warnings(&self) -> Vec<String> {
        Vec::new()
    }

    /// The rules for a size up to the largest, one a line.
    fn rules(&self, size: u128) -> Result<String>;
}

/// Terminals among names that start with a capital: bare if that is safe, otherwise quoted.
pub(super) fn terminals(word: &str) -> String {
    if word.bytes().all(|byte| byte.is_ascii_lowercase()) {
        word.into()
    } else {
        Quoted(word).to_string()
    }
}
