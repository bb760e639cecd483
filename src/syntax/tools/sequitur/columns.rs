//! What Sequitur prints after a rule's items: counts, and the rule's expansion.
//!
//! A column is an expansion if it is the rule's items in a row, with each rule replaced by its own
//! column. If that holds of every rule, each column equals its rule's text, and nothing is expanded.

use rustc_hash::FxHashMap;

use super::line::{Line, item};
use crate::error::Result;
use crate::syntax::tools::listing::damage;
use crate::syntax::tools::{extent, number};

const NO_BREAK: char = '\u{a0}';
/// The web demo and scikit-sequitur pad to column 50, so from here on one space is all they add.
const FULL_LINE: usize = 44;

/// What stands between the items and the column.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Gap {
    /// There is no column.
    None,
    /// One space, as between any two items.
    Narrow,
    Padding,
    Tab,
}

pub(super) struct Cut<'a> {
    pub items: &'a str,
    gap: Gap,
    expansion: Option<&'a str>,
}

/// Parts a line where a column would start. Rule 0 never has one.
pub(super) fn cut<'a>(line: &Line<'a>) -> Cut<'a> {
    let whole = Cut { items: line.body, gap: Gap::None, expansion: None };
    if line.number == 0 || line.has_usage {
        return whole;
    }
    let tab = if line.space == '\t' { "\t\t" } else { "\t" };
    if let Some((items, cells)) = line.body.trim_end_matches([' ', '\t']).split_once(tab) {
        let is_count = |cell: &str| number(cell.trim_matches(['(', ')', ' '])).is_some();
        let expansion = cells.split('\t').find(|cell| !cell.is_empty() && !is_count(cell));
        return Cut { items, gap: Gap::Tab, expansion };
    }
    let body = line.body.trim_end_matches([' ', line.space]);
    let Some(word) = line.words(body).last() else { return whole };
    let word = word.rsplit(NO_BREAK).next().filter(|last| !last.is_empty()).unwrap_or(word);
    let before = &body[..body.len() - word.len()];
    let items = before.trim_end_matches([' ', line.space, NO_BREAK]);
    let gap = match before[items.len()..].chars().count() {
        _ if items.is_empty() => return whole,
        2.. => Gap::Padding,
        _ if item(word).is_some() => return whole,
        _ if items.chars().count() >= FULL_LINE => Gap::Padding,
        _ => Gap::Narrow,
    };
    Cut { items, gap, expansion: Some(word) }
}

/// Each rule but the start, with its cut and whether its column is its expansion.
fn judged<'l, 'a>(rules: &'l [Line<'a>]) -> Vec<(&'l Line<'a>, Cut<'a>, bool)> {
    let cuts = || rules.iter().filter(|rule| rule.number > 0).map(|rule| (rule, cut(rule)));
    let columns: FxHashMap<u32, &str> =
        cuts().filter_map(|(rule, cut)| Some((rule.number, cut.expansion?))).collect();
    let spells = |rule: &Line, cut: &Cut| {
        // With `-d`, the expansion has a space after each number. A carriage return at its end
        // was taken for a part of the line end.
        let spaces = [' ', rule.space, '\r'];
        let mut rest = cut.expansion?;
        for word in rule.words(cut.items) {
            let part = number(word).and_then(|child| columns.get(&child)).unwrap_or(&word);
            rest = rest.trim_start_matches(spaces).strip_prefix(part.trim_matches(spaces))?;
        }
        Some(rest.trim_matches(spaces).is_empty())
    };
    let judge = |(rule, cut)| {
        let is_expansion = spells(rule, &cut) == Some(true);
        (rule, cut, is_expansion)
    };
    cuts().map(judge).collect()
}

pub(super) fn are_present(rules: &[Line]) -> bool {
    let judged = judged(rules);
    let is_telling = |(rule, cut, is_expansion): &(&Line, Cut, bool)| match cut.gap {
        Gap::Tab if cut.items.ends_with(rule.space) || rule.space == '\t' => true,
        Gap::Tab | Gap::Padding => *is_expansion,
        Gap::Narrow | Gap::None => false,
    };
    let all_spell = judged.len() >= 2 && judged.iter().all(|&(_, _, is_expansion)| is_expansion);
    // The start of a long file may hold no rule that can be checked.
    let all_padded = judged.len() >= 20 && judged.iter().all(|(_, cut, _)| cut.gap == Gap::Padding);
    all_spell || all_padded && judged.iter().all(has_word) || judged.iter().any(is_telling)
}

fn has_word((_, cut, _): &(&Line, Cut, bool)) -> bool {
    cut.expansion.is_some_and(|word| item(word).is_none())
}

pub(super) fn are_padded(rules: &[Line]) -> bool {
    rules.iter().all(|rule| cut(rule).gap != Gap::Tab)
}

/// Refuses a rule that lacks the column of the others, or whose expansion is not its text.
pub(super) fn check(text: &str, rules: &[Line]) -> Result<()> {
    let judged = judged(rules);
    let has_expansions = judged.iter().any(|(_, cut, _)| cut.expansion.is_some());
    let refuse = |rule: &Line, cause| Err(damage(text, extent(text, rule.head), cause));
    if let Some((rule, ..)) = judged.iter().find(|(_, cut, _)| cut.gap == Gap::None) {
        return refuse(rule, "this rule lacks the column that the others have");
    }
    let has_digit = |cut: &Cut| cut.expansion.is_some_and(|it| it.contains(char::is_numeric));
    match judged.iter().rfind(|&&(_, _, is_expansion)| has_expansions && !is_expansion) {
        Some((rule, cut, _)) if cut.gap != Gap::Tab && has_digit(cut) => {
            let cause = "this rule's digits cannot be told from rules; print them in another way";
            Err(extent(text, rule.head).error(text, cause))
        }
        Some((rule, ..)) => refuse(rule, "the expansion beside this rule is not its text"),
        None => Ok(()),
    }
}
