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
    let rule_lines = sample.iter().filter(|line| is_like_rule(line)).count();
    if 2 * rule_lines > sample.len() {
        return Some(RULES);
    }
    let sample = sample.join("\n");
    if is_number_list(&sample) {
        return Some(NUMBERS);
    }
    (has_lists(&sample) || is_mostly_python(&sample)).then_some(BRACKETS)
}

/// Whether three words in four are of a kind.
fn is_mostly(text: &str, is_such: fn(&str) -> bool) -> bool {
    4 * words(text).filter(|word| is_such(word)).count() >= 3 * words(text).count()
}

fn openers(text: &str) -> usize {
    text.matches(['[', '(', '{']).count()
}

fn is_number_list(text: &str) -> bool {
    let numbers = words(text).filter(|word| is_number(word)).count();
    numbers >= LEAST_NUMBERS && is_mostly(text, is_number) && openers(text) <= 1
}

/// Whether short items stand in brackets. Brackets alone are a word over two letters.
fn has_lists(text: &str) -> bool {
    let commas = text.matches(',').count();
    let opens_list = text.starts_with(['[', '(']);
    let is_one_list = opens_list && commas > 0;
    let are_many_lists = openers(text) > 1 && (opens_list || commas >= openers(text) / 2);
    let has_items = words(text).next().is_some() && is_mostly(text, is_item);
    has_items && (is_one_list || are_many_lists)
}

/// Whether a value of Python's opens the text, or such lines make up half of it.
fn is_mostly_python(text: &str) -> bool {
    let printed: usize = text.lines().filter(|line| is_python_value(line)).map(str::len).sum();
    text.lines().next().is_some_and(is_python_value) || 2 * printed > text.len()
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
    // `N: 100` is a setting, and `EA:8D:99` an address.
    let is_figure = |body: &str| body.trim_matches(is_blank).parse::<f64>().is_ok();
    let is_rule = |(name, body): (&str, &str)| {
        is_name(name.trim_matches(is_blank)) && !is_figure(body) && !body.contains(':')
    };
    let has_name = line.split_once([':', '=']).is_some_and(is_rule);
    has_arrow && long_words <= 2 || has_name && long_words == 0
}

/// Whether a line opens a list or a dict with Python's quotes. Settings in JSON have the other kind.
fn is_python_value(line: &str) -> bool {
    let has_strings = ["', '", "': ", ": '", "', b'", ": b'"].iter().any(|it| line.contains(it));
    line.starts_with(['[', '(', '{']) && !line.starts_with("{\"") && has_strings
}
