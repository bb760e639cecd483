//! Grammars of Sequitur's ports that are not read, since their terminals cannot be told from their
//! layout. They must not pass for grammar text or for prose.

use crate::syntax::source::lines;

/// What a text seems to be, if it is one of these.
pub(crate) fn unread_layout(text: &str) -> Option<&'static str> {
    let head: Vec<&str> = lines(text).take(20).map(|(_, line)| line).collect();
    if head.iter().take(4).any(|line| is_jmotif(line)) {
        Some("jMotif's table of rules")
    } else if has_carets(text, &head) {
        Some("the output of a Sequitur port that writes rules as ^1")
    } else if has_colons(&head) {
        Some("the output of a Sequitur port that writes start : P1 a.")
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
