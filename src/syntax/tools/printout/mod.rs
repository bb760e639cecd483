//! Grammars as values that a program prints, in JSON or as Python does.
//!
//! ```text
//! {'S': ['A', 'k', 'A'], 'A': 'mn'}      R1 -> ('m', 'n')      {(109, 110): 256}
//!                                        Result: R1 k R1       [256, 107, 256]
//! ```
//!
//! 1. [`statements`] cuts the text into labelled [`value`]s;
//! 2. [`sort`] finds the rules among them, in one of the [`tables`] or one a line, and the [`start`];
//! 3. [`split`] finds the items of right sides that are no lists;
//! 4. [`looks`] judges whether all this is a grammar, and [`resolve`] lists its rules.
//!
//! A list whose rules have no names is read apart, by [`places`].

mod looks;
mod places;
mod resolve;
mod size;
mod sort;
mod split;
mod start;
mod statements;
mod tables;
mod value;

use super::listing::Listing;
use super::literal::Tokens;
use super::parts::number;
use crate::error::Result;
use crate::syntax::signs::sign;
use crate::syntax::source::lines;
use size::check_size;
use sort::Printout;

/// Bytes of a text that are enough to tell a printout from grammar text.
const SAMPLE: usize = 1 << 20;

/// Lines of a file within which its rules must begin.
const TOP_LINES: usize = 200;

/// The start of a text, or all of it if a value goes on past that.
fn sampled(text: &str) -> Printout {
    let end = (0..=SAMPLE).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
    let printout = Printout::of(&text[..end]);
    let is_cut = printout.fault.is_some() && end < text.len();
    if is_cut && check_size(text).is_ok() { Printout::of(text) } else { printout }
}

/// Whether a text that is given as a grammar, and is no grammar text, is to be read here.
pub(in crate::syntax) fn is_meant(text: &str) -> bool {
    places::resembles(text) || places::opens(text) || sampled(text).is_meant()
}

/// Whether grammar text would skip the start sequence of this text as a title.
pub(in crate::syntax) fn starts_with_list(text: &str) -> bool {
    let has_list = lines(text).take(9).any(|(_, line)| line.contains('['));
    has_list && sampled(text).has_start_list()
}

/// Whether the only terminals near the top of grammar text are numbers that are codes of ASCII, as
/// in `R1 -> 97 98`. Grammar text takes them as digits.
pub(in crate::syntax) fn may_have_codes(text: &str) -> bool {
    let words = lines(text).take(20).flat_map(|(_, line)| line.split_whitespace().take(20));
    let mut terminals = words
        .filter(|word| !word.starts_with(char::is_uppercase) && sign(word).is_none())
        .peekable();
    let is_code = |word: &str| number(word).is_some_and(|code| (32..127).contains(&code));
    let is_binary = |word: &&str| word.bytes().all(|byte| byte <= b'1');
    let has_numbered_rules =
        lines(text).take(20).any(|(_, line)| line.starts_with(char::is_numeric));
    terminals.next_if(|word| is_code(word) && !is_binary(word)).is_some()
        && terminals.all(is_code)
        && !has_numbered_rules
}

/// Whether the start of a file is a grammar, and one value in JSON's brackets.
pub(super) fn resembles_json(text: &str) -> bool {
    if !Tokens::new(text, text).sees(&['{', '[']) {
        return false;
    }
    if places::resembles(text) {
        return true;
    }
    let printout = Printout::of(text);
    printout.is_json && printout.is_evident()
}

pub(super) fn resembles(text: &str) -> bool {
    // Most files are prose, which its first lines show.
    let top_end = text.match_indices('\n').nth(TOP_LINES).map_or(text.len(), |(at, _)| at);
    let top = Printout::of(&text[..top_end]);
    let may_have_rules = !top.rules.is_empty() || top.fault.is_some() || top.is_nested;
    let is_evident =
        || if top_end == text.len() { top.is_evident() } else { Printout::of(text).is_evident() };
    places::resembles(text) || may_have_rules && is_evident()
}

pub(super) fn read(text: &str) -> Result<Listing> {
    if places::resembles(text) {
        return places::read(text);
    }
    check_size(text)?;
    let printout = Printout::of(text);
    let is_list = places::opens(text) && !printout.is_meant();
    if is_list { places::read(text) } else { printout.listing(text) }
}

#[cfg(test)]
mod tests;
