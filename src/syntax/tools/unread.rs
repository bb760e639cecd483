//! Grammars of Sequitur's ports that are not read, since their terminals cannot be told from their
//! layout. They must not pass for grammar text or for prose.

use super::parts::digits;
use crate::syntax::source::{is_blank, lines};

const TO_RULES: &str = "write its rules out as grammar text";

/// What a text seems to be, if it is one of these, and what to do about it.
pub(crate) fn unread_layout(text: &str) -> Option<(&'static str, &'static str)> {
    let head: Vec<&str> = lines(text).take(20).map(|(_, line)| line).collect();
    if head.iter().take(4).any(|line| is_jmotif(line)) {
        Some(("jMotif's table of rules", TO_RULES))
    } else if has_carets(text, &head) {
        Some(("the output of a Sequitur port that writes rules as ^1", TO_RULES))
    } else if has_colons(&head) {
        Some(("the output of a Sequitur port that writes start : P1 a.", TO_RULES))
    } else if has_usage_cells(&head) || has_count_cells(&head) {
        Some(("Sequitur's table saved by a spreadsheet", "open the file that Sequitur wrote"))
    } else {
        None
    }
}

fn is_jmotif(line: &str) -> bool {
    line.starts_with("Number") && line.contains("Rule str")
        || line.starts_with("R0 -> '") && line.contains("expanded rule string")
}

/// Rule 1 comes second, and is used twice with a caret: as a power of one, that would be pointless.
fn has_carets(text: &str, head: &[&str]) -> bool {
    let [first, second, ..] = head else { return false };
    let after_name = second.trim_start_matches('^').strip_prefix('1').map(str::trim_start);
    let is_rule = after_name.is_some_and(|rest| rest.starts_with("->") || rest.starts_with('→'));
    let is_use =
        |(at, _): &(usize, &str)| !text[at + 2..].starts_with(|c: char| c.is_ascii_digit());
    is_rule && first.contains("^1") && text.match_indices("^1").filter(is_use).nth(1).is_some()
}

fn has_colons(head: &[&str]) -> bool {
    let Some(items) = head.first().and_then(|first| first.strip_prefix("start : ")) else {
        return false;
    };
    let is_item =
        |word: &str| word.chars().count() <= 1 || word.ends_with(|c: char| c.is_ascii_digit());
    let is_rule = |line: &&str| line.split_once(" : ").is_some_and(|(name, _)| is_item(name));
    let has_only_items = items.strip_suffix('.').is_some_and(|items| items.split(' ').all(is_item));
    has_only_items || items.ends_with('.') && head.get(1).is_some_and(is_rule)
}

/// What a spreadsheet puts around cells in place of a tab.
const CELL_MARKS: [char; 3] = [',', ';', '"'];

/// The ports' usage table in cells, as in `2,R1 -> a b`, or with its two columns swapped.
fn has_usage_cells(head: &[&str]) -> bool {
    let is_mark = |symbol: char| is_blank(symbol) || CELL_MARKS.contains(&symbol);
    let is_swapped =
        |line: &str| line.split(is_mark).filter(|word| !word.is_empty()).eq(["Rule", "Usage"]);
    let is_row = |line: &str| {
        let (count, rest) = digits(line.trim_start_matches(is_mark));
        let rule = rest.trim_start_matches(is_mark);
        let between = &rest[..rest.len() - rule.len()];
        let is_rule = rule.strip_prefix('R').is_some_and(|it| digits(it).1.starts_with(" -> "));
        !count.is_empty() && between.contains(CELL_MARKS) && is_rule
    };
    let Some(start) = head.iter().find(|line| line.contains("R0 -> ")) else { return false };
    let has_counts = !start.starts_with('R');
    head.iter().any(|line| has_counts && is_row(line) || is_swapped(line))
}

/// The original's columns in cells: rule 0, which has none, as `0 -> 1 1 ,` and then `1 -> a b ,2`.
fn has_count_cells(head: &[&str]) -> bool {
    let [first, second, ..] = head else { return false };
    let is_rule = |line: &str, start| line.trim_start_matches('"').starts_with(start);
    let has_empty_cell = first.trim_end_matches(CELL_MARKS).ends_with(' ');
    // A terminal would have a space after it.
    let opens_cell = |word: &str| word.len() > 1 && word.starts_with(CELL_MARKS);
    let has_cell = second.split(' ').skip(1).any(opens_cell) && !second.contains("  ");
    is_rule(first, "0 -> ") && is_rule(second, "1 -> ") && has_empty_cell && has_cell
}
