//! What documents put around a grammar: list markers, Markdown's code spans, comments with two
//! dashes and notes in braces. The lexer asks here how much to pass over.

use super::signs::{SIGNS, sign};
use super::source::{is_blank, is_line_end, lines};

/// Whether a rule near the top starts inside a code span. Then grave accents are no quotes.
pub(super) fn has_code_spans(text: &str) -> bool {
    let starts_in_span = |line: &str| {
        let Some(span) = line[list_marker(line)..].trim_start().strip_prefix('`') else {
            return false;
        };
        let rest = span.trim_start_matches(|c: char| c.is_alphanumeric() || "_{}<>'′".contains(c));
        rest.len() < span.len() && sign(rest.trim_start_matches(['`', ' '])).is_some()
    };
    text.contains('`') && lines(text).take(12).any(|(_, line)| starts_in_span(line))
}

/// Whether a code span opens here that holds one space or mark, which can only be a terminal.
pub(super) fn is_span_of_mark(rest: &str) -> bool {
    let mut inside = rest.chars().skip(1);
    let is_mark =
        |mark: char| !mark.is_alphanumeric() && !is_line_end(mark) && !"`\\'→".contains(mark);
    inside.next().is_some_and(is_mark) && inside.next() == Some('`')
}

/// Whether two dashes that are no arrow open a comment at `at`.
pub(super) fn opens_dash_comment(text: &str, at: usize) -> bool {
    let Some(after) = text[at..].strip_prefix("--") else { return false };
    let is_arrow = after.trim_start_matches('-').starts_with(['>', '(']);
    !is_arrow && text[..at].chars().next_back().is_none_or(is_blank)
}

/// The braces at `at`, if they stand apart at the end of a line, after an item.
pub(super) fn note_in_braces(text: &str, at: usize) -> Option<&str> {
    let inside = text[at..].strip_prefix('{')?;
    let before = text[..at].strip_suffix(is_space)?.trim_end_matches(is_space);
    let before_word = before.trim_end_matches(char::is_alphanumeric);
    let follows_item = before.ends_with(['\'', '"', '’', '”', '}'])
        || before_word.len() < before.len() && !before_word.ends_with('\\');
    let end = at + 1 + inside.find(|c| "{}\\".contains(c) || is_line_end(c))?;
    let after =
        text[end..].strip_prefix('}')?.trim_start_matches(|c| is_space(c) || ".,;".contains(c));
    let note = &text[at..=end];
    let ends_line = after.chars().next().is_none_or(|next| is_line_end(next) || next == '#');
    (follows_item && ends_line && !SIGNS.iter().any(|sign| note.contains(sign))).then_some(note)
}

fn is_space(symbol: char) -> bool {
    is_blank(symbol) && !is_line_end(symbol)
}

/// The length of the `1.`, `(1)`, `-` or `*` at the start of a line, or 0.
pub(super) fn marker(line: &str) -> usize {
    let marker = line.trim_start_matches(is_space);
    let number = marker.strip_prefix('(').unwrap_or(marker);
    let after_number = number.trim_start_matches(|c: char| c.is_ascii_digit());
    let after = match after_number.len() < number.len() {
        true => after_number.strip_prefix(['.', ')', ':']),
        false => marker.strip_prefix(['-', '*', '–', '>']),
    };
    after.filter(|after| after.starts_with(is_space)).map_or(0, |after| line.len() - after.len())
}

/// The length of the [`marker`] that makes the rule on this line an item of a list, or 0.
pub(super) fn list_marker(line: &str) -> usize {
    if line.starts_with(|c: char| c.is_ascii_alphabetic()) {
        return 0;
    }
    let len @ 1.. = marker(line) else { return 0 };
    let in_name = |c: char| c.is_alphanumeric() || "_{}<>$'′`".contains(c);
    let rule = line[len..].trim_start_matches(is_space);
    let after_name = rule.trim_start_matches(in_name).trim_start_matches(is_space);
    let is_rule = sign(after_name).is_some() || after_name.starts_with('\\');
    if is_rule { len } else { 0 }
}
