//! The arrows and equals signs of rules.

/// What may stand between a name and its right side. A sign comes before its own prefixes.
pub(crate) const SIGNS: [&str; 14] =
    ["=>", "=", "->", "-->", "–>", "—>", "−>", "::=", ":=", "≔", "→", "⟶", "⇒", "↦"];

/// What comes before the first sign of a line, and what comes after it.
pub(super) fn split(line: &str) -> Option<(&str, &str)> {
    line.char_indices().find_map(|(at, _)| Some((&line[..at], &line[at + sign(&line[at..])?..])))
}

/// The length of the sign at the start of `rest`.
pub(super) fn sign(rest: &str) -> Option<usize> {
    SIGNS.iter().find(|&sign| rest.starts_with(sign)).map(|sign| sign.len())
}
