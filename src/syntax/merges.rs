//! The merges of byte-pair encoding, written in the order in which they are done: `aa → Z` is the
//! rule `Z = aa`. The start rule is the compressed text, on a line of its own or as a rule.

use std::fmt::Write;

use rustc_hash::FxHashSet;

use super::markup::marker;
use super::names::stem;
use super::respelling::Respelling;
use super::source::{Extent, is_blank, lines, replaced};
use super::{links, quoted, signs, strangers};

/// The first merge is within so many lines of the top.
const FIRST_LINES: usize = 12;

struct Merge<'a> {
    pair: [&'a str; 2],
    name: &'a str,
}

/// The grammar text with its merges turned round.
pub(super) fn turned(text: &str) -> Option<Respelling> {
    lines(text).take(FIRST_LINES).find_map(|(_, line)| merges_on(line))?;
    let mut merges = Vec::new();
    let mut others = Vec::new();
    for (_, line) in lines(text) {
        let place = Extent::of_part(text, line);
        match merges_on(line) {
            Some(found) => merges.push((place, found)),
            None => others.push((place, content(line))),
        }
    }
    let all = || merges.iter().flat_map(|(_, found)| found);
    let names: FxHashSet<&str> = all().map(|merge| merge.name).collect();
    if names.len() < all().count() {
        return None;
    }
    let uses_a_merge = |items: &str| symbols(items).any(|symbol| names.contains(symbol));

    let mut changes: Vec<_> = merges.iter().map(|(line, found)| (*line, as_rules(found))).collect();
    let rules: Vec<_> = others.iter().filter_map(|(_, line)| signs::split(line)).collect();
    let has_start = match rules[..] {
        [] => {
            let sequences = others.iter().map(|&(line, items)| (line, links::without_last(items)));
            let stages: Vec<_> =
                sequences.filter(|(_, items)| is_sequence(items) && uses_a_merge(items)).collect();
            // The text may be shown again after each merge. Then the last such line is the start.
            let merges_above = |line| merges.partition_point(|(merge, _)| *merge < line);
            let are_apart = stages.is_sorted_by(|a, b| merges_above(a.0) < merges_above(b.0));
            let start = stages.split_last().filter(|_| are_apart);
            if let Some((&(line, items), earlier)) = start {
                let name = if names.contains("S") { "Start" } else { "S" };
                changes.push((line, format!("{name} = {items}")));
                changes.extend(earlier.iter().map(|&(line, _)| (line, String::new())));
            }
            start.is_some()
        }
        // In `up -> U, S = up U`, what looks like a pair is a name.
        [(name, items)] if uses_a_merge(items) && !names.contains(name.trim()) => {
            if all().any(|merge| items.contains(&merge.pair.concat())) {
                return None;
            }
            true
        }
        _ => return None,
    };
    let is_chain = all().any(|merge| merge.pair.iter().any(|symbol| names.contains(symbol)));
    changes.sort_unstable();
    Some(Respelling {
        text: replaced(text, changes),
        at: merges[0].0,
        is_likelier: has_start || is_chain,
        if_taken: match has_start {
            true => {
                "these are taken as merges, so the name after each sign stands for the pair before it"
            }
            false => {
                "merges alone derive no text, so that of the last is shown; put the compressed text on a line above them"
            }
        },
        if_left: "this may be a merge, but it is read as a rule with its name first; for merges, put the compressed text on one line above them",
        start: None,
    })
}

/// A line without its list marker, its label and its comment.
fn content(line: &str) -> &str {
    let line = line[marker(line)..].split('#').next().unwrap_or_default();
    line.split_once(": ").map_or(line, |(_, rest)| rest).trim_matches(is_blank)
}

/// `None` unless the line holds merges and nothing else.
fn merges_on(line: &str) -> Option<Vec<Merge<'_>>> {
    let mut merges = Vec::new();
    let mut rest = content(line);
    while !rest.is_empty() {
        let (pair, after) = signs::split(rest)?;
        let (name, after) = after.split_once([',', ';']).unwrap_or((after, ""));
        let name = name.trim_matches(|symbol| is_blank(symbol) || symbol == '.');
        let pair = symbols(pair).filter(|symbol| !["(", ")", ",", "+"].contains(symbol));
        let pair = pair.take(3).collect::<Vec<_>>().try_into().ok()?;
        stem(name).parse::<char>().ok().filter(|letter| letter.is_uppercase())?;
        merges.push(Merge { pair, name });
        rest = after;
    }
    (!merges.is_empty()).then_some(merges)
}

/// The names, letters and quoted strings of a text. Only a capital can have a number, as `R12` does.
fn symbols(mut rest: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        rest = rest.trim_start_matches(is_blank);
        let first = rest.chars().next()?;
        let after = &rest[first.len_utf8()..];
        let len = match quoted::marks(rest) {
            Some(_) => quoted::read(rest, 0, |_| {}).unwrap_or(rest.len()),
            None if first.is_uppercase() => {
                rest.len() - after.trim_start_matches(|c: char| c.is_numeric() || c == '_').len()
            }
            None => first.len_utf8(),
        };
        let symbol;
        (symbol, rest) = rest.split_at(len);
        Some(symbol)
    })
}

/// Whether a line is symbols, run together or all apart, and so no title.
fn is_sequence(line: &str) -> bool {
    match line.split_whitespace().count() {
        1 => !strangers::is_word(line),
        words => words == symbols(line).count(),
    }
}

fn as_rules(merges: &[Merge]) -> String {
    let mut rules = String::new();
    for Merge { pair: [left, right], name } in merges {
        let _ = write!(rules, "{name} = {left} {right}; ");
    }
    rules
}
