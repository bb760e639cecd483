//! One line of Sequitur's output, and the ways in which it prints an item.

use crate::syntax::source::is_blank;
use crate::syntax::tools::listing::Item;
use crate::syntax::tools::parts::{digits, number};

pub(super) struct Line<'a> {
    pub number: u32,
    pub head: &'a str,
    /// All that follows the arrow.
    pub body: &'a str,
    /// What stands between items. Every other kind of white space can be a terminal.
    pub space: char,
    /// Whether it starts with a count and calls its rules `R0`, `R1`, as two ports do.
    pub has_usage: bool,
}

impl<'a> Line<'a> {
    pub fn new(line: &'a str) -> Option<Self> {
        let line = line.trim_start_matches(is_blank);
        let (first, rest) = digits(line);
        let lettered = Some(rest.trim_start_matches(is_blank))
            .filter(|after| !first.is_empty() && after.starts_with('R'));
        let (head, rest) = match lettered {
            Some(after) => after.split_at(1 + digits(&after[1..]).0.len()),
            None => (first, rest),
        };
        let arrow = rest.trim_start_matches(is_blank);
        Some(Self {
            number: number(head.trim_start_matches('R'))?,
            head,
            space: rest[..rest.len() - arrow.len()].chars().next_back()?,
            // A tab that is a terminal has a space after it.
            body: after_arrow(arrow)?.trim_end_matches(|c| c == '\t' && lettered.is_some()),
            has_usage: lettered.is_some(),
        })
    }

    /// The words of a part of this line. The two ports print a tab as it is.
    pub fn words<'p>(&self, part: &'p str) -> impl Iterator<Item = &'p str> + use<'p> {
        let tab = if self.has_usage { ' ' } else { '\t' };
        part.split([self.space, ' ', tab]).filter(|word| !word.is_empty())
    }
}

/// One port puts the rule's count inside its arrow: `--(2)-->`.
fn after_arrow(text: &str) -> Option<&str> {
    match text.strip_prefix("--(") {
        Some(count) => digits(count).1.strip_prefix(")-->"),
        None => text.strip_prefix("->").or(text.strip_prefix('→')),
    }
}

/// An item among rules that are plain numbers.
pub(super) fn item(word: &str) -> Option<Item> {
    if let Some(rule) = number(word) {
        return Some(Item::Rule(rule));
    }
    if let Some(code) = word.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
        return number(code).map(Item::Terminal);
    }
    match word.strip_prefix('\\') {
        Some(escaped) => unescaped(escaped),
        None => Some(match word.parse().ok()? {
            '_' => ' ',
            '↵' => '\n',
            '⇥' => '\t',
            symbol => symbol,
        }),
    }
    .map(Item::from)
}

fn unescaped(escaped: &str) -> Option<char> {
    let (&first, code) = escaped.as_bytes().split_first()?;
    match (first, code.len()) {
        (b'n', 0) => Some('\n'),
        (b't', 0) => Some('\t'),
        (b'\\' | b'(' | b')' | b'_' | b'0'..=b'9', 0) => Some(first.into()),
        (b'x', 2) | (b'u', 4) | (b'U', 8) if code.iter().all(u8::is_ascii_hexdigit) => {
            char::from_u32(u32::from_str_radix(&escaped[1..], 16).ok()?)
        }
        _ => None,
    }
}

/// An item among rules that are called `R0`, `R1`. Digits need no escape there.
pub(super) fn lettered_item(word: &str) -> Option<Item> {
    match word {
        "_" => Some(' '.into()),
        "\\n" => Some('\n'.into()),
        _ => {
            let rule = word.strip_prefix('R').and_then(number).map(Item::Rule);
            rule.or(word.parse::<char>().ok().map(Item::from))
        }
    }
}
