//! What to say of a file that fits no format but the most general.
//!
//! No list of readers covers all that programs print. So plain text that is mostly rule signs,
//! brackets or separated numbers is told what it resembles, and how to have it read so.

use super::FileFormat;
use super::head::Head;
use super::sequence::bare;
use crate::syntax::{SIGNS, is_blank, lines};

/// The lines that are looked at, and the symbols of each.
const SAMPLE_LINES: usize = 300;
const SAMPLE_WIDTH: usize = 2000;
/// Fewer numbers than these make no list.
const LEAST_NUMBERS: usize = 6;

const BYTES: &str = "The file is neither text nor of a known format, so each byte is a symbol.";
const WRAPPED: &str =
    "Line ends count as symbols. If this is one wrapped sequence, choose the format \"sequence\".";
const RULES: &str = "This resembles rules, but its signs are read as text. \
    Choose the format \"grammar\" to read it as rules.";
const BRACKETS: &str = "This resembles lists that a program has printed, but its brackets are read as text. \
    If it is a grammar, choose the format \"python\".";
const NUMBERS: &str = "This resembles a list of numbers or a b-file, but its separators are read as text. \
    The format \"terms\" drops them if each term is one digit.";

pub(super) fn doubt(format: FileFormat, head: &Head) -> Option<&'static str> {
    match format {
        FileFormat::Bytes => Some(BYTES),
        FileFormat::Text => resemblance(head.sample()?),
        _ => None,
    }
}

fn resemblance(text: &str) -> Option<&'static str> {
    if bare::is_wrapped_letters(text) {
        return Some(WRAPPED);
    }
    let uncommented = lines(text).map(|(_, line)| line).filter(|line| !line.starts_with('#'));
    let sample: Vec<_> = uncommented.take(SAMPLE_LINES).map(start_of).collect();
    let count = |is_such: fn(&str) -> bool| sample.iter().filter(|line| is_such(line)).count();
    let all_words = || sample.iter().flat_map(|line| words(line));
    let is_mostly = |is_such: fn(&str) -> bool| {
        4 * all_words().filter(|word| is_such(word)).count() >= 3 * all_words().count()
    };
    let marks =
        |marks: &[char]| sample.iter().map(|line| line.matches(marks).count()).sum::<usize>();
    let first = sample.first().copied().unwrap_or_default();
    let (openers, commas) = (marks(&['[', '(', '{']), marks(&[',']));
    let is_nested = openers > 1 && all_words().next().is_some();
    let has_lists = is_nested && commas >= openers / 2
        || first.starts_with(['[', '(']) && (is_nested || commas > 0);
    let numbers = all_words().filter(|word| is_number(word)).count();

    if 2 * count(is_like_rule) > sample.len() {
        Some(RULES)
    } else if numbers >= LEAST_NUMBERS && is_mostly(is_number) && !is_nested {
        Some(NUMBERS)
    } else if has_lists && is_mostly(is_item) || is_python_value(first) {
        Some(BRACKETS)
    } else {
        None
    }
}

fn start_of(line: &str) -> &str {
    line.char_indices().nth(SAMPLE_WIDTH).map_or(line, |(end, _)| &line[..end])
}

fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|symbol: char| !symbol.is_alphanumeric()).filter(|word| !word.is_empty())
}

fn is_number(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit())
}

/// Whether a word can be a name, a number or a few terminals, as most words of a sentence cannot.
fn is_item(word: &str) -> bool {
    word.chars().filter(|symbol| symbol.is_alphabetic()).count() <= 2 && word.len() < 12
}

/// Whether a line has an arrow between few words, or a short name and items around a colon or `=`.
fn is_like_rule(line: &str) -> bool {
    let has_arrow = SIGNS.iter().any(|&sign| sign != "=" && line.contains(sign));
    let long_words = words(line).filter(|word| !is_item(word)).count();
    let is_name = |name: &str| name.starts_with(char::is_uppercase) && is_item(name);
    let has_name =
        line.split_once([':', '=']).is_some_and(|(name, _)| is_name(name.trim_matches(is_blank)));
    has_arrow && long_words <= 2 || has_name && long_words == 0
}

/// Whether a line opens a list or a dict with Python's quotes. Settings in JSON have the other kind.
fn is_python_value(line: &str) -> bool {
    let has_strings = ["', '", "': ", ": '", "', b'", ": b'"].iter().any(|it| line.contains(it));
    line.starts_with(['[', '(', '{']) && !line.starts_with("{\"") && has_strings
}
