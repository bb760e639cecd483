//! A bare word or sign that would be the only one of its kind among a grammar's terminals is more
//! likely a remark or a slip than a part of the text. It stays, with a warning until it is quoted.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::source::{Extent, Source, excerpt};
use super::wide::{is_wide_letter, narrow};

/// A word is strange if so many of its letters are nowhere else among the terminals.
const FEWEST_NEW_LETTERS: usize = 3;

/// Whether letters look like a word of a language, as `where` and `Fibonacci` do, and not like an
/// example, as `aba`, `bcde` and `gattaca` do.
pub(crate) fn is_word(word: &str) -> bool {
    if word.len() > 40 {
        return false;
    }
    let letters: Vec<char> = word.chars().collect();
    if letters.iter().copied().all(is_wide_letter) {
        return letters.len() > 1;
    }
    let is_vowel = |letter: &char| "aeiouyAEIOUY".contains(*letter) || !letter.is_ascii();
    let is_spelt_so = letters.len() > 2
        && letters[0].is_alphabetic()
        && letters[1..].iter().all(|letter| letter.is_lowercase());
    let is_alphabet = letters.windows(2).all(|pair| pair[1] as u32 == pair[0] as u32 + 1);
    let is_over = |alphabet: &&str| letters.iter().all(|&letter| alphabet.contains(letter));
    let is_example = is_alphabet || ["abcde", "acgtu", "uvwxyz"].iter().any(is_over);
    is_spelt_so && letters.iter().any(is_vowel) && !is_example
}

/// Emoji serve as letters, and so are no signs.
fn is_sign(symbol: char) -> bool {
    !symbol.is_alphanumeric() && symbol < '\u{1f000}'
}

/// A bare word of a right side.
struct Bare {
    written: Extent,
    /// Its place among the terminals of all rules.
    terminals: Range<usize>,
}

/// Collects the bare words that may turn out to be strangers.
#[derive(Default)]
pub(super) struct Strangers {
    /// The words of a language in the first rule that has one, and whether any other rule has one.
    words: Vec<Bare>,
    rule_of_words: usize,
    has_more_words: bool,
    /// The first word with a sign in it.
    signed: Option<Bare>,
}

impl Strangers {
    /// Notes a bare word of a rule. One that is `alone` in its rule is surely meant.
    pub fn note(&mut self, rule: usize, word: &str, alone: bool, at: Extent, range: Range<usize>) {
        let bare = Bare { written: at, terminals: range };
        let is_one_symbol_rule = alone && word.chars().nth(1).is_none();
        if !self.has_more_words && is_word(word) {
            self.has_more_words = alone || !self.words.is_empty() && rule != self.rule_of_words;
            self.rule_of_words = rule;
            self.words.push(bare);
        } else if self.signed.is_none() && !is_one_symbol_rule {
            // Full-width punctuation has a warning of its own.
            let is_stray = |c: char| is_sign(c) && !c.is_ascii() && narrow(c).is_none();
            self.signed = word.contains(is_stray).then_some(bare);
        }
    }

    pub fn warn(&self, source: &mut Source, terminals: &str) {
        let mut warn = |at: Extent, stranger: &str, kind: &str| {
            source.warn(at, || {
                format!(
                    "{} is the only {kind} among the terminals; quote it if it is meant, or put # before a remark",
                    excerpt(stranger)
                )
            });
        };
        if let Some(word) = self.strange_word(terminals) {
            warn(word.written, &terminals[word.terminals.clone()], "word");
        }
        if let Some(bare) = &self.signed
            && let Some(sign) = terminals[bare.terminals.clone()].matches(is_sign).next()
            && terminals.matches(is_sign).nth(1).is_none()
        {
            warn(bare.written, sign, "sign");
        }
    }

    fn strange_word(&self, terminals: &str) -> Option<&Bare> {
        let (first, last) = (self.words.first()?, self.words.last()?);
        let others = [&terminals[..first.terminals.start], &terminals[last.terminals.end..]];
        if self.has_more_words || others == ["", ""] {
            return None;
        }
        let known: FxHashSet<char> = others.iter().flat_map(|part| part.chars()).collect();
        self.words.iter().find(|word| {
            let word = &terminals[word.terminals.clone()];
            let new: FxHashSet<char> = word.chars().filter(|it| !known.contains(it)).collect();
            let is_of_new_script =
                word.starts_with(is_wide_letter) && !known.iter().copied().any(is_wide_letter);
            new.len() >= FEWEST_NEW_LETTERS || is_of_new_script
        })
    }
}
