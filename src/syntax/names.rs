//! The names that a grammar defines, in the one spelling that `X1`, `X_1`, `X_{1}` and `X₁` share.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::source::{Extent, Source};
use super::written::{NameList, WrittenId};
use crate::error::Result;
use crate::limits;

/// Bytes of a name. The bound keeps the splitting of run-together names linear.
const LONGEST: usize = 127;

/// A word without its braces, with subscript numbers written as plain ones and primes as `′`.
#[inline]
pub(super) fn canonical(word: &str) -> Cow<'_, str> {
    if word.bytes().all(|byte| byte.is_ascii_alphanumeric()) || word.starts_with('<') {
        return word.into();
    }
    respelt(word).into()
}

#[cold]
fn respelt(word: &str) -> String {
    let mut name = String::with_capacity(word.len());
    for symbol in word.chars() {
        match symbol {
            '{' | '}' | ' ' => {}
            '\'' | '’' => name.push('′'),
            '₀'..='₉' => name.push((b'0' + (symbol as u32 - '₀' as u32) as u8).into()),
            '0'..='9' => {
                if name
                    .strip_suffix('_')
                    .is_some_and(|stem| stem.ends_with(|c: char| !c.is_ascii_digit()))
                {
                    name.pop();
                }
                name.push(symbol);
            }
            _ => name.push(symbol),
        }
    }
    name
}

/// A name without the digits at its end.
pub(super) fn stem(name: &str) -> &str {
    &name[..name.len() - name.bytes().rev().take_while(u8::is_ascii_digit).count()]
}

/// Which rule is the start.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Start {
    /// One that no other uses.
    Unused,
    /// This line, which has no name.
    Line(Extent),
    /// The rule with this head. Elsewhere its letter is a terminal.
    Letter(Extent),
    /// The rule with this head, which the grammar's definition names.
    Named(Extent),
}

pub(super) struct Names {
    list: NameList,
    /// Large grammars number their rules, so names with the first stem met are found by number.
    family: Option<String>,
    by_number: Vec<Option<WrittenId>>,
    others: FxHashMap<Box<str>, WrittenId>,
    /// For each first byte, the set of the names' lengths.
    lengths: [u128; 256],
    /// The start rule, where the text says which it is.
    pub start: Option<WrittenId>,
    /// A start rule that no right side can name.
    hidden: Option<WrittenId>,
}

impl Names {
    pub fn of(source: &mut Source, heads: &[Extent], start: Start) -> Result<Self> {
        let mut names = Self {
            list: NameList::default(),
            family: None,
            by_number: vec![None; heads.len() + 1024],
            others: FxHashMap::default(),
            lengths: [0; 256],
            start: None,
            hidden: None,
        };
        for (&head, id) in heads.iter().zip((0..).map(WrittenId)) {
            if start == Start::Line(head) || start == Start::Letter(head) {
                names.hide_start(source, head, id, start);
                continue;
            }
            if start == Start::Named(head) {
                names.start = Some(id);
            }
            let name = canonical(head.of(source.text));
            limits::check(name.len() as u128, LONGEST, "bytes in a name")
                .map_err(|error| head.blame(source.text, error))?;
            names.list.push(&name);
            if let Some(first) = names.define(&name, id) {
                names.define(&name, first);
                let line = source.line_of(heads[first.index()]);
                let cause = format!(
                    "{name} is already defined on line {line}; rename or remove one of the two"
                );
                source.mistake(head.error(source.text, cause))?;
            }
        }
        Ok(names)
    }

    fn hide_start(&mut self, source: &mut Source, head: Extent, id: WrittenId, start: Start) {
        let (name, remark) = match start {
            Start::Line(_) => ("Start".into(), "this line is taken as the start rule"),
            _ => (
                canonical(head.of(source.text)),
                "this rule is taken as the start, and all other small letters as terminals",
            ),
        };
        self.list.push(&name);
        self.start = Some(id);
        self.hidden = Some(id);
        source.warn(head, || remark.into());
    }

    /// Returns the rule that had this name before.
    fn define(&mut self, name: &str, id: WrittenId) -> Option<WrittenId> {
        self.lengths[usize::from(name.bytes().next()?)] |= 1 << name.len();
        if self.family.is_none() && stem(name) != name {
            self.family = Some(stem(name).into());
        }
        match self.number(name) {
            Some(number) => self.by_number[number].replace(id),
            None => self.others.insert(name.into(), id),
        }
    }

    #[inline]
    fn number(&self, name: &str) -> Option<usize> {
        let digits = name.strip_prefix(self.family.as_deref()?)?;
        let number = digits.parse().ok().filter(|_| !digits.starts_with(['0', '+']))?;
        (number < self.by_number.len()).then_some(number)
    }

    #[inline]
    pub fn get(&self, name: &str) -> Option<WrittenId> {
        match self.number(name) {
            Some(number) => self.by_number[number],
            None => self.others.get(name).copied(),
        }
    }

    /// The longest name that `word` starts with, and its length. `X12` does not start with `X1`.
    pub fn longest_prefix(&self, word: &str) -> Option<(WrittenId, usize)> {
        let bytes = word.as_bytes();
        let fitting = u128::MAX >> LONGEST.saturating_sub(word.len());
        let mut lengths = self.lengths[usize::from(*bytes.first()?)] & fitting;
        while let Some(len) = lengths.checked_ilog2().map(|len| len as usize) {
            lengths ^= 1 << len;
            let cuts_number =
                bytes[len - 1].is_ascii_digit() && bytes.get(len).is_some_and(u8::is_ascii_digit);
            if !cuts_number && let Some(id) = word.get(..len).and_then(|name| self.get(name)) {
                return Some((id, len));
            }
        }
        None
    }

    pub fn name(&self, id: WrittenId) -> &str {
        self.list.get(id)
    }

    /// Every name that can be used, in the order written.
    pub fn iter(&self) -> impl Iterator<Item = &str> {
        self.list
            .ids()
            .filter(|&id| Some(id) != self.hidden)
            .map(|id| self.name(id))
            .filter(|name| !name.is_empty())
    }

    pub fn into_list(self) -> NameList {
        self.list
    }
}
