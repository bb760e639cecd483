//! Right sides that are printed as one piece of text: `AkA`, `A k A` or `97 98`.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::statements::atoms;
use super::tables::Entry;
use super::value::{Atom, Form};
use crate::syntax::names::stem;
use crate::syntax::source::is_blank;
use crate::syntax::tools::parts::digits;

/// What programs join items with.
const SEPARATORS: [&str; 3] = [" ", ", ", " + "];
/// Bytes of a name that is looked for within a text. The bound keeps splitting linear.
const LONGEST_NAME: usize = 32;

/// How the items of a right side are joined into a text.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Joint {
    Nothing,
    /// This stands after each item but the last. An item can be a space too.
    Separator(&'static str),
    /// They are numbers that stand apart.
    Codes,
}

/// Knows the names of the rules, and finds them in a text.
pub(super) struct Splitter {
    names: FxHashSet<String>,
    lengths: BTreeSet<usize>,
    /// What the first numbered name has before its number.
    stem: Option<String>,
}

impl Splitter {
    pub fn new(rules: &[Entry]) -> Self {
        let names = || rules.iter().map(|rule| rule.name.as_str());
        let is_numbered = |name: &&str| (1..name.len()).contains(&stem(name).len());
        Self {
            names: names().map(String::from).collect(),
            lengths: names().map(str::len).filter(|len| (1..=LONGEST_NAME).contains(len)).collect(),
            stem: names().find(is_numbered).map(|name| stem(name).into()),
        }
    }

    /// Splits the entries that are no lists, all in one way, and says which. `known` is how the
    /// rules were found to be joined.
    pub fn split(&self, entries: &mut [Entry], known: Option<Joint>) -> Option<Joint> {
        let texts = || entries.iter().filter(|it| !it.is_listed).map(|entry| &entry.items[0]);
        let fits = |separator: &&str| {
            texts().any(|text| text.text.contains(separator))
                && texts().all(|text| self.separated(text, separator).is_some())
        };
        let joint = match known {
            _ if texts().any(|text| self.has_codes(text)) => Joint::Codes,
            Some(joint @ (Joint::Codes | Joint::Nothing)) => joint,
            _ => SEPARATORS.into_iter().find(fits).map_or(Joint::Nothing, Joint::Separator),
        };
        let mut has_joint = false;
        for entry in entries.iter_mut().filter(|entry| !entry.is_listed) {
            let text = &entry.items[0];
            let items = match joint {
                Joint::Codes if text.form == Form::Bare => atoms(&text.text),
                Joint::Separator(separator) => self.separated(text, separator),
                _ => None,
            };
            entry.items = items.unwrap_or_else(|| self.pieces(text));
            has_joint |= entry.items.len() > 1;
        }
        has_joint.then_some(joint)
    }

    /// Whether a text is words that stand apart, one of which can only be the code of a symbol.
    fn has_codes(&self, text: &Atom) -> bool {
        let is_code = |word: &Atom| word.number() >= Some(10) && !self.names.contains(&word.text);
        let words = (text.form == Form::Bare).then(|| atoms(&text.text)).flatten();
        words.is_some_and(|words| words.len() > 1 && words.iter().any(is_code))
    }

    /// The items of a text that has the separator after each but the last.
    fn separated(&self, text: &Atom, separator: &str) -> Option<Vec<Atom>> {
        let pieces = self.pieces(text);
        let item = |chunk: &[Atom]| {
            let after: String = chunk[1..].iter().map(|piece| piece.text.as_str()).collect();
            separator.starts_with(&after).then(|| chunk[0].clone())
        };
        pieces.chunks(1 + separator.len()).map(item).collect()
    }

    /// The names, numbers and other symbols of a text. The longest name wins, and no number is cut.
    fn pieces(&self, text: &Atom) -> Vec<Atom> {
        let trimmed = text.text.trim_matches(is_blank);
        // An editor may add spaces around a line, but a pair that is printed bare may end in one.
        let is_padded = text.form == Form::Bare && self.first_piece(trimmed) < trimmed.len();
        let mut rest = if is_padded { trimmed } else { &text.text };
        let mut pieces = Vec::new();
        while !rest.is_empty() {
            let (piece, after) = rest.split_at(self.first_piece(rest));
            pieces.push(Atom { text: piece.into(), form: text.form });
            rest = after;
        }
        pieces
    }

    /// The length of the piece at the start of a text.
    fn first_piece(&self, text: &str) -> usize {
        let is_digit = |at: usize| text.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
        let is_name = |&len: &usize| {
            let cuts_number = is_digit(len - 1) && is_digit(len);
            !cuts_number && text.get(..len).is_some_and(|name| self.names.contains(name))
        };
        if let Some(len) = self.lengths.iter().copied().rfind(is_name) {
            return len;
        }
        let after_stem = self.stem.as_ref().and_then(|stem| text.strip_prefix(stem));
        match digits(after_stem.unwrap_or(text)) {
            ("", _) => text.chars().next().map_or(0, char::len_utf8),
            (_, after) => text.len() - after.len(),
        }
    }
}
