//! The words that lead from a start rule to the rules that it uses: `S = AA, where A = ab`.

use rustc_hash::FxHashSet;

use super::lexer::{Kind, Token};
use super::signs;
use super::source::{Extent, is_blank, is_line_end, lines};

/// A link at the end of a right side, where it could also be an item.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub word: Token,
    /// Whether a colon, a full stop or "and" sets it off from the items, or the next rule is on its line.
    pub is_set_off: bool,
}

/// Whether a word is such a link. LaTeX has it in braces.
pub(crate) fn is_link(word: &str) -> bool {
    let word = word.trim_matches(['{', '}']);
    ["where", "with"].iter().any(|link| link.eq_ignore_ascii_case(word))
}

/// A text without the link or the "and" at its end, and the punctuation around that.
pub(super) fn without_last(text: &str) -> &str {
    let is_gap = |symbol| is_blank(symbol) || ",;:.$".contains(symbol);
    let trimmed = text.trim_end_matches(is_gap);
    let before = trimmed.trim_end_matches(char::is_alphabetic);
    let word = &trimmed[before.len()..];
    if is_link(word) || word == "and" { before.trim_end_matches(is_gap) } else { text }
}

/// Splits the link off a right side that the rule named `next` follows.
pub(super) fn split_off<'t>(
    text: &str,
    tokens: &'t [Token],
    next: Token,
) -> Option<(&'t [Token], Link)> {
    let is = |token: &Token, word: &str| token.extent.of(text) == word;
    let (words, has_colon) = match tokens {
        [words @ .., last] if is(last, ":") => (words, true),
        _ => (tokens, false),
    };
    let (link, items) = words.split_last()?;
    if next.after_comma || !is_link(link.extent.of(text)) {
        return None;
    }
    let (items, follows_joint) = match items {
        [items @ .., last] if is(last, "and") && last.after_comma => (items, true),
        [.., last] => (items, last.kind == Kind::Filler),
        [] => return None,
    };
    let is_set_off = has_colon || follows_joint || !next.starts_line;
    Some((items, Link { word: *link, is_set_off }))
}

/// For a text that starts as `XdXac where X = ab` does: the length of that line without its link,
/// and where the rules begin. The link may also open the next line.
pub(super) fn after_bare_line(text: &str) -> Option<(usize, usize)> {
    let offset = |part: &str| Extent::of_part(text, part).start as usize;
    let words =
        lines(text).take(2).flat_map(|(_, line)| line.split(|c: char| !c.is_alphanumeric()));
    let link = words.skip(1).find(|word| is_link(word))?;
    let end = offset(link) + link.len();
    let line = without_last(&text[..end]);
    if line.is_empty() || line.contains(is_line_end) || signs::split(line).is_some() {
        return None;
    }
    let rest = text[end..].strip_prefix(':').unwrap_or(&text[end..]);
    let beside = rest.split(is_line_end).next().unwrap_or_default();
    // In a title such as "RePair with N = 20", neither the capitals nor the name are used again.
    let capitals: FxHashSet<char> =
        line.chars().filter(|it| it.is_uppercase()).take(1000).collect();
    let starts_with_rule = signs::split(beside).is_some_and(|(name, _)| {
        let is_used = text.matches(name.trim()).nth(1).is_some();
        let has_names = line.chars().skip(1).any(char::is_uppercase)
            && capitals.iter().all(|&capital| rest.contains(capital));
        name.split_whitespace().count() == 1 && is_used && has_names
    });
    (starts_with_rule || beside.chars().all(is_blank)).then_some((line.len(), offset(rest)))
}
