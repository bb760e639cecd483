//! The `.rp` file of Prezza's Re-Pair: lists of numbers, packed bit by bit.
//!
//! The numbers come in blocks of six, each block with its own width. The widths are given first,
//! as runs of differences in Elias's gamma code. The numbers then form seven lists, each after its
//! length: the alphabet, five lists that describe the pairs, and the start sequence.

use std::iter::repeat_n;

use super::content::Content;
use super::notes::{Notes, damaged};
use super::pairs::Pairs;
use crate::error::Result;
use crate::limits;

/// Numbers that share a width.
const BLOCK: usize = 6;
/// A pair takes four numbers at most, so more than these are past the limit on rules.
const MOST_NUMBERS: usize = 5 * limits::RULES;

/// Bits, from the highest of each byte down.
struct Bits<'a> {
    bytes: &'a [u8],
    at: usize,
}

impl Bits<'_> {
    fn left(&self) -> usize {
        8 * self.bytes.len() - self.at
    }

    fn number(&mut self, width: u32) -> Option<u32> {
        let mut number = 0;
        for _ in 0..width {
            let bit = self.bytes.get(self.at / 8)? >> (7 - self.at % 8) & 1;
            number = number << 1 | u32::from(bit);
            self.at += 1;
        }
        Some(number)
    }

    /// As many zeros as the number has bits after its first, and then the number.
    fn gamma(&mut self) -> Option<u32> {
        let mut zeros = 0;
        while self.number(1)? == 0 {
            zeros += 1;
        }
        Some(1u32.checked_shl(zeros)? | self.number(zeros)?)
    }

    fn gammas(&mut self, count: u32) -> Option<Vec<u32>> {
        (0..count).map(|_| self.gamma()).collect()
    }
}

/// Each value as often as its length says, if that makes `total` values.
fn unroll(lengths: &[u32], values: &[u32], total: usize) -> Option<Vec<u32>> {
    let sum: u64 = lengths.iter().map(|&length| u64::from(length)).sum();
    let runs = lengths.iter().zip(values).flat_map(|(&len, &value)| repeat_n(value, len as usize));
    (sum == total as u64).then(|| runs.collect())
}

/// The count of numbers, and the width of each block.
fn header(bits: &mut Bits) -> Option<(usize, Vec<u32>)> {
    let count = Some(bits.gamma()? as usize).filter(|&count| count <= MOST_NUMBERS)?;
    let runs = bits.gamma()?;
    let differences = bits.gammas(runs)?;
    // The lengths of the runs are themselves given as runs.
    let length_runs = bits.gamma()?;
    let repeats = bits.gammas(length_runs)?;
    let lengths = unroll(&repeats, &bits.gammas(length_runs)?, differences.len())?;
    let mut widths = unroll(&lengths, &differences, count.div_ceil(BLOCK))?;
    let mut width = 0u32;
    for code in &mut widths {
        // Odd codes go up, and even codes down.
        let next = if *code % 2 == 1 { width + *code / 2 } else { width.checked_sub(*code / 2)? };
        width = Some(next).filter(|width| (1..=32).contains(width))?;
        *code = width;
    }
    Some((count, widths))
}

/// A header that adds up, for more numbers than the lengths of the seven lists, and then an alphabet.
pub(super) fn resembles(bytes: &[u8]) -> bool {
    let mut bits = Bits { bytes, at: 0 };
    let Some((count, widths)) = header(&mut bits) else { return false };
    let alphabet = bits.number(widths[0]).filter(|symbols| (1..=256).contains(symbols));
    alphabet.is_some_and(|symbols| count > 7 + symbols as usize) && (6..=9).contains(&widths[0])
}

fn numbers(bytes: &[u8]) -> Result<Vec<u32>> {
    let mut bits = Bits { bytes, at: 0 };
    let (count, widths) = header(&mut bits)
        .ok_or_else(|| damaged("its header is cut off, damaged or of another format"))?;
    let numbers: Option<_> = (0..count).map(|i| bits.number(widths[i / BLOCK])).collect();
    match numbers {
        None => Err(damaged(format!("it is cut off before the last of its {count} numbers"))),
        Some(_) if bits.left() >= 8 => Err(damaged("bytes are left over, so it is damaged")),
        Some(numbers) => Ok(numbers),
    }
}

/// Takes one list, which starts with its length, off the front.
fn list<'a>(numbers: &mut &'a [u32]) -> Option<&'a [u32]> {
    let &length = numbers.split_off_first()?;
    numbers.split_off(..length as usize)
}

/// The ids of all pairs. The larger ids of the pairs form ascending stretches.
fn pairs(numbers: &mut &[u32]) -> Option<Vec<u32>> {
    let mut rises = list(numbers)?.iter();
    let mut stretch_starts = list(numbers)?.iter();
    let mut stretch_lengths = list(numbers)?.iter().peekable();
    let distances = list(numbers)?;
    let larger_first = list(numbers).filter(|flags| flags.len() == distances.len())?;
    let mut ids = Vec::new();
    let mut larger = 0u32;
    let mut in_stretch = 0;
    for (&distance, &is_first) in distances.iter().zip(larger_first) {
        if stretch_lengths.next_if_eq(&&in_stretch).is_some() {
            larger = *stretch_starts.next()?;
            in_stretch = 0;
        } else {
            larger = larger.checked_add(*rises.next()?)?;
        }
        in_stretch += 1;
        let smaller = larger.checked_sub(distance)?;
        ids.extend(if is_first == 1 { [larger, smaller] } else { [smaller, larger] });
    }
    Some(ids)
}

pub(super) fn read(bytes: &[u8], notes: &mut Notes) -> Result<Content> {
    let numbers = numbers(bytes)?;
    let mut rest = numbers.as_slice();
    let mut lists = || {
        let alphabet = list(&mut rest)?.iter().map(|&byte| u8::try_from(byte).ok());
        let alphabet: Vec<u8> = alphabet.collect::<Option<_>>()?;
        let ids = pairs(&mut rest)?;
        let start = list(&mut rest)?;
        (rest.is_empty() && !start.is_empty() && !alphabet.is_empty())
            .then_some((alphabet, ids, start))
    };
    let (alphabet, ids, start) = lists()
        .ok_or_else(|| damaged("its lists do not add up, so it is damaged or of another format"))?;
    let bytes: Vec<u8> = ids.into_iter().flat_map(u32::to_le_bytes).collect();
    let pairs = Pairs { first: alphabet.len() as u32, alphabet: Some(&alphabet), bytes: &bytes };
    Ok(pairs.grammar(start.iter().copied(), notes)?.into())
}
