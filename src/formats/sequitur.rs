//! The grammar that Sequitur prints with `-p`: lines such as `0 -> 1 c a d 1`.
//!
//! It is rewritten as grammar text, so its rules keep their shape and, as `R0`, `R1`, their numbers.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use super::{Content, Notes, damaged};
use crate::error::{Error, Result};
use crate::index::Engine;
use crate::syntax::{self, Quoted, is_blank};

enum Item {
    Rule(u32),
    Terminal(char),
}

struct Line<'a> {
    rule: u32,
    body: &'a str,
    /// Every other kind of white space can be a terminal.
    space: char,
}

impl<'a> Line<'a> {
    fn new(line: &'a str) -> Option<Self> {
        let (head, body) = line.split_once("->")?;
        let rule = number(head.trim_matches(is_blank))?;
        let space = head.chars().next_back().filter(|&space| is_blank(space))?;
        Some(Self { rule, body, space })
    }

    /// The items, or the word that is none.
    fn items(&self) -> impl Iterator<Item = std::result::Result<Item, &'a str>> + use<'a> {
        let words = self.body.split([self.space, ' ', '\t']).filter(|word| !word.is_empty());
        words.map(|word| {
            let terminal = match word.strip_prefix('\\').and_then(|escaped| escaped.parse().ok()) {
                Some('n') => Some('\n'),
                Some('t') => Some('\t'),
                Some(symbol) => {
                    matches!(symbol, '\\' | '(' | ')' | '_' | '0'..='9').then_some(symbol)
                }
                None if word == "_" => Some(' '),
                None => word.parse().ok().filter(|&symbol| symbol != '\\'),
            };
            number(word).map(Item::Rule).or(terminal.map(Item::Terminal)).ok_or(word)
        })
    }
}

fn number(word: &str) -> Option<u32> {
    word.parse().ok().filter(|_| !word.starts_with('+'))
}

/// The lines that are not blank, with their numbers. Sequitur prints a carriage return as it is,
/// with a space after it, so one ends a line only before a line feed or in a file without any.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let end = if text.trim_end().contains('\n') || text.contains("\r ") { '\n' } else { '\r' };
    let all = text.split(end).map(|line| line.trim_end_matches(['\r', '\n']));
    (1..).zip(all).filter(|(_, line)| !line.chars().all(is_blank))
}

/// Whether this is Sequitur's output for bytes beyond ASCII text, which it prints one by one.
pub(super) fn has_raw_bytes(bytes: &[u8]) -> bool {
    let is_raw = || bytes.contains(&0) || std::str::from_utf8(bytes).is_err();
    let stand_alone = |two: &[u8]| two[0].is_ascii() || two[1].is_ascii_whitespace();
    bytes.starts_with(b"0 -> ") && is_raw() && bytes.windows(2).all(stand_alone)
}

/// Whether rule 0 comes first and is never used, and the items are Sequitur's. Grammar text with
/// numbered rules that passes this means the same in both readings, but for its punctuation.
pub(super) fn resembles(text: &str) -> bool {
    let mut lines = lines(text).take(300).map(|(_, line)| Line::new(line));
    let Some(first) = lines.by_ref().take(4).flatten().next().filter(|first| first.rule == 0)
    else {
        return false;
    };
    let rest: Vec<_> = lines.collect();
    let is_fine = |line: &Line| {
        line.items()
            .take(10_000)
            .all(|item| matches!(item, Ok(Item::Terminal(_) | Item::Rule(1..))))
    };
    let broken = rest.iter().filter(|line| line.is_none()).count();
    is_fine(&first) && rest.iter().flatten().all(is_fine) && 2 * broken <= rest.len() + 1
}

pub(super) fn read(text: String, notes: &mut Notes) -> Result<Content> {
    let (mut source, mut defined, mut used) =
        (String::new(), FxHashSet::default(), FxHashSet::default());
    let mut titles = 0;
    for (number, line) in lines(&text) {
        let refuse = |cause: String| {
            Err(damaged(format!(
                "line {number} {cause}, so the file is cut off, damaged or of another format"
            )))
        };
        let Some(line) = Line::new(line) else {
            titles += 1;
            if !defined.is_empty() || titles > 3 {
                return refuse("is not a rule such as 0 -> 1 a".into());
            }
            notes.add(format!("Line {number}, above the first rule, is skipped."));
            continue;
        };
        if !defined.insert(line.rule) {
            return refuse(format!("defines rule {} again", line.rule));
        }
        if line.items().next().is_none() {
            return refuse("has an empty right side".into());
        }
        let mut terminals = String::new();
        append(&mut source, format_args!("R{} =", line.rule));
        for item in line.items() {
            match item {
                Ok(Item::Terminal(symbol)) => terminals.push(symbol),
                Ok(Item::Rule(rule)) => {
                    used.insert(rule);
                    flush(&mut terminals, &mut source);
                    append(&mut source, format_args!(" R{rule}"));
                }
                Err(word) => {
                    return refuse(format!(
                        "has \"{word:.20}\", which is neither a rule nor a terminal"
                    ));
                }
            }
        }
        flush(&mut terminals, &mut source);
        source.push('\n');
    }
    if let Some(missing) = used.iter().chain(&[0]).filter(|rule| !defined.contains(rule)).min() {
        return Err(damaged(format!(
            "rule {missing} is missing, so the file is cut off or damaged"
        )));
    }
    if let Some(unused) = defined.iter().filter(|&rule| (*rule == 0) == used.contains(rule)).min() {
        let fault = if *unused == 0 { "is the start, yet is used" } else { "is never used" };
        return Err(damaged(format!(
            "rule {unused} {fault}, so the file is damaged or of another format"
        )));
    }
    // A place in the rewritten text would mean nothing in the file.
    let (grammar, annotations) = syntax::parse(&source, Engine::default())
        .map_err(|error| Error::new(error.kind(), error.cause()))?;
    Ok(Content::Grammar(grammar, annotations))
}

fn flush(terminals: &mut String, source: &mut String) {
    if !terminals.is_empty() {
        append(source, format_args!(" {}", Quoted(terminals)));
        terminals.clear();
    }
}

fn append(source: &mut String, text: std::fmt::Arguments) {
    source.write_fmt(text).expect("a string takes any text");
}
