//! Whether unquoted symbols that are no name are terminals or a slip of the pen.
//!
//! The grammar's own names decide. Among `X1` and `X2`, a bare `GT` is text and `X9` a mistake;
//! among `S` and `A`, it is `B` that is the mistake.

use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};

use super::names::{Names, stem};

pub(super) const EMPTY_WORD: &str =
    "no rule of an SLP derives the empty text; remove this, or put it in quotes for a terminal";

/// Only so many names are searched for one that a word misspells.
const SPELLING_CANDIDATES: usize = 10_000;

pub(super) enum Verdict {
    Terminals,
    /// Terminals only in a rule without names, in a grammar without quotes.
    Doubtful,
    /// This range of the word is an undefined name.
    Undefined(Range<usize>),
}

/// Which of capital and small letters something has been seen with.
#[derive(Default)]
struct Cases([bool; 2]);

impl Cases {
    fn add(&mut self, letter: char) {
        self.0[0] |= letter.is_uppercase();
        self.0[1] |= letter.is_lowercase();
    }

    fn has(&self, letter: char) -> bool {
        self.0[0] && letter.is_uppercase() || self.0[1] && letter.is_lowercase()
    }
}

/// What the names of a grammar look like.
#[derive(Default)]
pub(super) struct Style<'a> {
    /// What numbered names have before their number; empty for plain numbers.
    stems: FxHashSet<&'a str>,
    /// The last letters of the stems, in lower case.
    stem_ends: FxHashSet<char>,
    numbered: Cases,
    /// Names of one letter, apart from a start `S` among names of another style.
    letters: Cases,
    has_start: bool,
    /// Names of several letters, by their first.
    words: Cases,
    has_two_letter_word: bool,
    /// Such names in lower case, whole and with one letter left out.
    spellings: FxHashMap<String, &'a str>,
}

impl<'a> Style<'a> {
    pub fn of(names: &'a Names) -> Self {
        let mut style = Self::default();
        let (mut last_stem, mut words) = (None, 0);
        let only_one = names.iter().nth(1).is_none();
        for name in names.iter() {
            let stem = stem(name);
            let first = name.chars().next().expect("names are not empty");
            if stem != name {
                if last_stem.replace(stem) != Some(stem) {
                    style.stems.insert(stem);
                    if let Some(last) = stem.chars().next_back() {
                        style.stem_ends.extend(last.to_lowercase());
                        style.numbered.add(last);
                    }
                }
            } else if name == "S" && !only_one {
                style.has_start = true;
            } else if name.trim_end_matches('′').len() == first.len_utf8() {
                style.letters.add(first);
            } else {
                style.words.add(first);
                style.has_two_letter_word |= name.chars().count() == 2;
                words += 1;
                if words <= SPELLING_CANDIDATES {
                    style.spellings.extend(spellings(name).map(|spelling| (spelling, name)));
                }
            }
        }
        style
    }

    /// Whether `name` is followed by a number in other names, so that `A3` is not `A` and a 3.
    pub fn is_stem(&self, name: &str) -> bool {
        self.stems.contains(name)
    }

    /// Judges the stretch `piece` of a word. The word is `subscripted` if it was written with
    /// a subscript, and `alone` if it is the whole right side.
    pub fn judge(
        &self,
        word: &str,
        piece: Range<usize>,
        subscripted: bool,
        alone: bool,
    ) -> Verdict {
        let text = &word[piece.clone()];
        if text.contains(['_', '<', '′']) {
            return Verdict::Undefined(if text.starts_with(['_', '′']) {
                0..word.len()
            } else {
                piece
            });
        }
        let mut doubtful = false;
        let mut before = word[..piece.start].chars().next_back();
        for (at, symbol) in text.char_indices().map(|(i, symbol)| (piece.start + i, symbol)) {
            let end = || {
                word.len()
                    - word[at + symbol.len_utf8()..]
                        .trim_start_matches(|c: char| c.is_ascii_digit())
                        .len()
            };
            if symbol.is_ascii_digit() {
                match before.filter(|letter| letter.is_alphabetic()) {
                    Some(letter) if subscripted || self.is_numbered(letter) => {
                        let letters =
                            word[piece.start..at].trim_end_matches(|c: char| c.is_alphabetic());
                        return Verdict::Undefined(
                            (piece.start + letters.len()).min(at - letter.len_utf8())..end(),
                        );
                    }
                    _ if self.is_stem("") => return Verdict::Undefined(at..end()),
                    _ => {}
                }
            } else if self.letters.has(symbol) {
                if symbol.is_uppercase() {
                    return Verdict::Undefined(at..end());
                }
                doubtful = true;
            }
            before = Some(symbol);
        }
        let first = text.chars().next().expect("a piece is not empty");
        // In `Xl` or `1X` the capital is a name that lost its number; in `GT` the T is not.
        let mut capitals = text
            .split(|c: char| !c.is_uppercase())
            .filter_map(|run| run.split_inclusive(|_| true).next());
        let like_stem = self.is_stem(text) || capitals.any(|capital| self.is_stem(capital));
        if like_stem && !alone || self.misspelt(text).is_some() {
            return Verdict::Undefined(piece);
        }
        let like_start = self.has_start && first.is_uppercase() && word.len() == first.len_utf8();
        let shortest = if self.has_two_letter_word { 2 } else { 3 };
        let like_word =
            self.words.has(first) && (text.len() < word.len() || text.chars().count() >= shortest);
        if doubtful || like_stem || like_start || like_word {
            Verdict::Doubtful
        } else {
            Verdict::Terminals
        }
    }

    fn is_numbered(&self, letter: char) -> bool {
        self.numbered.has(letter) || letter.to_lowercase().any(|c| self.stem_ends.contains(&c))
    }

    /// A name of several letters that is one slip away from `word`.
    pub fn misspelt(&self, word: &str) -> Option<&'a str> {
        if self.spellings.is_empty() {
            return None;
        }
        spellings(word).find_map(|spelling| self.spellings.get(&spelling).copied())
    }
}

/// Two words of ordinary length share a spelling if they differ by one slip, or in case.
pub(super) fn spellings(word: &str) -> impl Iterator<Item = String> {
    let letters: Vec<char> = word.chars().take(33).flat_map(char::to_lowercase).collect();
    let count = if (3..=32).contains(&letters.len()) { letters.len() + 1 } else { 0 };
    (0..count).map(move |skip| {
        letters.iter().enumerate().filter(|&(i, _)| i != skip).map(|(_, c)| c).collect()
    })
}
