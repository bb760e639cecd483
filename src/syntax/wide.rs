//! The full-width punctuation that Chinese and Japanese keyboards type, as in `S = AA，A = ab。`.

use super::lexer::{self, Kind, Token};
use super::respelling::Respelling;
use super::source::{Extent, is_blank, is_line_end};
use super::{links, signs};

pub(crate) const NARROWED: &str =
    "full-width punctuation is read as its ASCII form; quote it to make it a letter";
pub(crate) const KEPT_WIDE: &str =
    "full-width punctuation is read as letters here; quote it to say so, or type its ASCII form";

/// The ASCII form of a full-width mark.
pub(crate) fn narrow(symbol: char) -> Option<char> {
    /// Unicode has a copy of ASCII at this distance.
    const OFFSET: u32 = '！' as u32 - '!' as u32;
    match symbol {
        '、' | '､' | '﹐' | '﹑' => Some(','),
        '。' | '｡' | '﹒' => Some('.'),
        '﹔' => Some(';'),
        '！'..='～' => {
            char::from_u32(u32::from(symbol) - OFFSET).filter(char::is_ascii_punctuation)
        }
        _ => None,
    }
}

/// Whether a letter is of a script that is written with full-width punctuation.
pub(super) fn is_wide_letter(symbol: char) -> bool {
    symbol >= '\u{2e80}' && symbol.is_alphabetic()
}

/// Whether the symbol at `at` is a full-width mark that stands where no letter would: in a sign or a
/// power, before a rule, or right after the last item of a line.
pub(crate) fn is_punctuation(text: &str, at: usize) -> bool {
    let mut after = text[at..].chars();
    match after.next().and_then(narrow) {
        Some('=' | '>' | '^') => return true,
        Some(',' | ';' | '.') => {}
        _ => return false,
    }
    let after = after.as_str();
    let ends_clause = |c: char| is_line_end(c) || ",;.#".contains(narrow(c).unwrap_or(c));
    let (clause, rest) = after.split_at(after.find(ends_clause).unwrap_or(after.len()));
    let (name, has_sign) = match signs::split(clause).or_else(|| clause.split_once([':', '⟼'])) {
        Some((name, _)) => (name, true),
        None => (clause, false),
    };
    let is_item = |word: &&str| word.contains(char::is_alphanumeric) && !links::is_link(word);
    let ends_line = rest.chars().next().is_none_or(|next| is_line_end(next) || next == '#');
    match name.split(is_blank).filter(is_item).count() {
        0 if !has_sign => ends_line && !text[..at].ends_with(is_blank),
        0 | 1 => has_sign,
        _ => false,
    }
}

/// Grammar text with ASCII in place of the full-width marks outside quotes and comments.
pub(super) fn narrowed(text: &str) -> Option<Respelling> {
    if text.is_ascii() || !text.contains(|symbol| narrow(symbol).is_some()) {
        return None;
    }
    let mut respelt = String::new();
    let (mut copied, mut first_mark) = (0, None);
    let (mut is_in_rules, mut has_wide_letters, mut has_punctuation) = (false, false, false);
    let mut previous: Option<Token> = None;
    let mut tokens = lexer::tokens(text).peekable();
    while let Some(token) = tokens.next() {
        let follows_sign = previous.replace(token).is_some_and(|it| it.kind == Kind::Sign);
        is_in_rules |= follows_sign;
        // To the lexer these marks are letters. One that is a whole right side is meant as such.
        let word = token.extent.of(text);
        let ends_rule = tokens.peek().is_none_or(|next| next.starts_line || next.after_comma);
        let is_whole_side = follows_sign && ends_rule && word.chars().count() == 1;
        if token.kind != Kind::Word {
            continue;
        }
        for (at, symbol) in word.char_indices() {
            has_wide_letters |= is_in_rules && is_wide_letter(symbol);
            let Some(mark) = narrow(symbol).filter(|_| !is_whole_side) else { continue };
            let at = token.extent.start as usize + at;
            respelt += &text[copied..at];
            respelt.push(mark);
            copied = at + symbol.len_utf8();
            is_in_rules |= mark == '=';
            has_punctuation |= is_punctuation(text, at);
            // In `S = 你好，世界` the comma is as much a part of the text as the letters are.
            let is_in_sentence = text[..at].ends_with(is_wide_letter) && !has_punctuation;
            if !is_in_sentence {
                first_mark.get_or_insert(Extent::new(at, copied));
            }
        }
    }
    Some(Respelling {
        at: first_mark?,
        text: respelt + &text[copied..],
        is_likelier: has_punctuation && !has_wide_letters,
        if_taken: NARROWED,
        if_left: KEPT_WIDE,
        start: None,
    })
}
