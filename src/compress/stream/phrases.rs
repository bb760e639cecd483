//! The rules of the phrases that came before.
//!
//! A hash proposes a phrase, and comparing bytes confirms it. To forget a phrase does no harm: the
//! joiner finds its rules again, only more slowly. So this table can keep to a fixed size.

use std::ops::Range;

use rustc_hash::FxHashMap;

use crate::grammar::RuleId;

/// The table is emptied when it takes about this much memory.
const MOST_BYTES: usize = 1 << 26;
/// An odd number whose multiples have well-mixed high bits: 2^64 over the golden ratio.
pub(super) const MIXER: u64 = 0x9e37_79b9_7f4a_7c15;

#[derive(Default)]
pub(super) struct Phrases {
    /// The phrases, one after another.
    spellings: Vec<u8>,
    by_hash: FxHashMap<u32, Phrase>,
}

struct Phrase {
    spelling: Range<u32>,
    rule: RuleId,
}

impl Phrases {
    /// The rule of a phrase. If it is new, `join` makes it.
    #[inline(always)]
    pub fn rule(&mut self, phrase: &[u8], join: impl FnOnce() -> RuleId) -> RuleId {
        let hash = hash(phrase);
        if let Some(Phrase { spelling, rule }) = self.by_hash.get(&hash)
            && are_equal(phrase, &self.spellings[spelling.start as usize..spelling.end as usize])
        {
            return *rule;
        }
        let rule = join();
        self.remember(hash, phrase, rule);
        rule
    }

    /// Any other phrase with the same hash is forgotten.
    fn remember(&mut self, hash: u32, phrase: &[u8], rule: RuleId) {
        const BYTES_AN_ENTRY: usize = 32;
        if self.spellings.len() + BYTES_AN_ENTRY * self.by_hash.len() > MOST_BYTES {
            self.spellings.clear();
            self.by_hash.clear();
        }
        let start = self.spellings.len() as u32;
        self.spellings.extend_from_slice(phrase);
        let spelling = start..self.spellings.len() as u32;
        self.by_hash.insert(hash, Phrase { spelling, rule });
    }
}

/// The same on every machine, so that the grammar is too.
#[inline(always)]
pub(super) fn hash(phrase: &[u8]) -> u32 {
    let mix = |hash: u64, word: u64| (hash.rotate_left(29) ^ word).wrapping_mul(MIXER);
    let (words, _) = phrase.as_chunks();
    let hash = words.iter().copied().map(u64::from_le_bytes).fold(phrase.len() as u64, mix);
    (mix(hash, last_word(phrase)) >> 32) as u32
}

/// Compares eight bytes at a time. In WebAssembly, `==` on slices compares one.
#[inline(always)]
fn are_equal(one: &[u8], other: &[u8]) -> bool {
    let mut words = std::iter::zip(one.as_chunks().0, other.as_chunks().0);
    one.len() == other.len()
        && words.all(|(a, b)| u64::from_le_bytes(*a) == u64::from_le_bytes(*b))
        && last_word(one) == last_word(other)
}

/// The last eight bytes as a number, or all if there are fewer.
#[inline(always)]
fn last_word(bytes: &[u8]) -> u64 {
    match bytes.last_chunk() {
        Some(&word) => u64::from_le_bytes(word),
        None => bytes.iter().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}
