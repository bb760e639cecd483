//! Start rules that are written as no other rule is: a bare line above the rules, as byte-pair
//! encoding is shown, or a word `w` among rules that have names of another style.

use super::names::{Names, Start, canonical};
use super::outline::{self, Outline};
use super::passes::{Parsed, read};
use super::source::{Extent, Source, is_blank};
use super::title;
use crate::error::{Error, Result};
use crate::grammar::Rule;
use crate::index::Engine;

/// Reads grammar text, with whichever start it is written for.
pub(super) fn read_any(text: &str, engine: Engine) -> Result<Parsed> {
    if let Some((line, is_sure)) = bare_line(text)? {
        let parsed = read(text, engine, Start::Line(line));
        if is_sure || parsed.as_ref().is_ok_and(Parsed::uses_every_rule) {
            return parsed;
        }
    }
    read(text, engine, Start::Unused).or_else(|error| with_small_letter(text, engine, error))
}

/// The rules and their names, whatever their mistakes.
fn survey(text: &str) -> Option<(Outline, Names)> {
    let mut source = Source::new(text);
    let outline = outline::read(&mut source, Start::Unused).ok()?;
    let names = Names::of(&mut source, &outline.heads, Start::Unused).ok()?;
    Some((outline, names))
}

/// The line above the first rule if it may be the start sequence, and whether it surely is.
fn bare_line(text: &str) -> Result<Option<(Extent, bool)>> {
    let Some(title) = title::skip(text)?.titles.pop() else { return Ok(None) };
    let Some((_, names)) = survey(text) else { return Ok(None) };
    let whole = title.of(text).trim_end_matches(is_blank);
    let line = whole.rsplit(": ").next().unwrap_or(whole).trim_start_matches(is_blank);
    let end = title.start as usize + whole.len();
    let extent = Extent::new(end - line.len(), end);

    let words: Vec<_> =
        line.split(is_blank).filter(|word| !word.is_empty()).map(canonical).collect();
    // Small letters and digits are in every title, and so is a capital at the start of a word.
    let is_name = |rest: &str| {
        !rest.starts_with(|c: char| c.is_lowercase() || c.is_ascii_digit())
            && names.longest_prefix(rest).is_some()
    };
    let inner_names =
        |word: &str| word.char_indices().skip(1).filter(|&(at, _)| is_name(&word[at..])).count();
    let inner: usize = words.iter().map(|word| inner_names(word)).sum();
    let all = inner + words.iter().filter(|word| is_name(word)).count();
    let is_item = |word: &str| word.chars().count() == 1 || names.get(word).is_some();
    let is_mixed = |word: &str| inner_names(word) > 0 && word.contains(char::is_lowercase);
    let is_sure = all >= 2 && words.iter().any(|word| is_mixed(word));
    match words.len() {
        1 if inner > 0 => Ok(Some((extent, is_sure))),
        2.. if all > 0 && words.iter().all(|word| is_item(word)) => Ok(Some((extent, false))),
        2.. if is_sure && inner >= 2 => {
            let cause = "this line seems to be the start sequence, and its spaces may be terminals; \
                         write S = before it and quote them, or start a title with #";
            Err(extent.error(text, cause))
        }
        _ => Ok(None),
    }
}

/// Tries again with the only small letter among the names as the start.
fn with_small_letter(text: &str, engine: Engine, error: Error) -> Result<Parsed> {
    let Some((outline, _)) = survey(text) else { return Err(error) };
    let letter = |&head: &Extent| {
        let letter = head.of(text).trim_matches(['{', '}']).parse::<char>().ok();
        letter.filter(|letter| letter.is_lowercase()).map(|letter| (head, letter))
    };
    let mut letters = outline.heads.iter().filter_map(letter);
    let (Some((head, letter)), None) = (letters.next(), letters.next()) else { return Err(error) };
    // Only `w` is so usual a name for the text that a cycle through it is not the likelier slip.
    let is_plausible = |parsed: &Parsed| {
        let has_letter = parsed.grammar.rules().any(|(_, rule)| rule == Rule::Terminal(letter));
        parsed.uses_every_rule() && (letter == 'w' && outline.heads.len() > 1 || !has_letter)
    };
    match read(text, engine, Start::Letter(head)) {
        Ok(parsed) if is_plausible(&parsed) => Ok(parsed),
        Err(other) if letter == 'w' => Err(other),
        _ => Err(error),
    }
}
