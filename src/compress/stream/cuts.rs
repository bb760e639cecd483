//! Where a phrase ends. The last few symbols decide, so a change in the text moves only the cuts
//! beside it. These hashes choose places; they never say that two things are equal.

use wide::{CmpEq, i8x16};

use super::phrases::{MIXER, hash};
use crate::grammar::RuleId;

/// Bytes of a phrase of text, but for the last of a record.
const SHORTEST: usize = 16;
const LONGEST: usize = 256;
/// Bytes before a place that decide whether it is marked.
const WINDOW: usize = 6;
const WIDE_WINDOW: usize = 31;
/// One place in so many is marked, if the text is varied.
const SPACING: i8 = 32;
/// Places that are looked at in one step.
const LANES: usize = 16;
/// [`phrase_length`] reads no more bytes than this: a phrase, and the rest of its last symbol.
pub(super) const LOOKAHEAD: usize = LONGEST + 4;

/// One rule in so many ends a phrase of rules.
const RULE_SPACING: u32 = 16;
pub(super) const MOST_RULES: usize = 64;

/// The bytes of the first phrase of a UTF-8 text. Fewer than [`LOOKAHEAD`] are the end of a record.
#[inline]
pub(super) fn phrase_length(text: &[u8]) -> usize {
    let mut end = match first_mark(text) {
        Some(mark) => mark,
        None if text.len() < LOOKAHEAD => text.len(),
        None => lowest_place(text),
    };
    let is_inside_symbol = |byte: &u8| byte & 0b1100_0000 == 0b1000_0000;
    while text.get(end).is_some_and(is_inside_symbol) {
        end += 1;
    }
    end
}

/// The first place at which a phrase may end and whose window has a certain hash.
#[inline]
fn first_mark(text: &[u8]) -> Option<usize> {
    let mut place = SHORTEST;
    while place + LANES <= text.len().min(LONGEST) {
        let marks = marks(&text[place - WINDOW..place + LANES]);
        if marks != 0 {
            return Some(place + marks.trailing_zeros() as usize);
        }
        place += LANES;
    }
    None
}

/// Hashes sixteen neighbouring windows at once. Bit i tells whether the one from byte i is marked.
#[inline]
fn marks(bytes: &[u8]) -> i32 {
    let mut hashes = i8x16::ZERO;
    for offset in 0..WINDOW {
        let next: i8x16 = bytemuck::pod_read_unaligned(&bytes[offset..offset + LANES]);
        hashes = hashes + hashes + hashes + next;
    }
    // Six equal bytes have an even hash, so asking for 1 leaves a stretch like `NNNN…` unmarked.
    let remainders = hashes & i8x16::splat(SPACING - 1);
    remainders.cmp_eq(i8x16::splat(1)).move_mask()
}

/// Where a text with no mark is cut: at the last place of lowest hash. A fixed length would do,
/// but then two copies that are cut out of step would never fall into step again.
fn lowest_place(text: &[u8]) -> usize {
    // Such a text has few different windows of six bytes, so these are wider.
    let hash = |&place: &usize| hash(&text[place - WIDE_WINDOW..place]);
    (LONGEST / 2..LONGEST + 1).rev().min_by_key(hash).expect("there are places")
}

/// Whether a phrase of rules ends after its last rule. It has two at least, so each level is at
/// most half as long as the one below.
#[inline]
pub(super) fn is_whole(phrase: &[RuleId]) -> bool {
    let [_, .., last] = phrase else { return false };
    let hash = u64::from(last.0).wrapping_mul(MIXER);
    hash < u64::MAX / u64::from(RULE_SPACING) || phrase.len() == MOST_RULES
}
