//! The arrows and equals signs of rules.

/// What may stand between a name and its right side. A sign comes before its own prefixes.
pub(crate) const SIGNS: [&str; 14] =
    ["=>", "=", "->", "-->", "–>", "—>", "−>", "::=", ":=", "≔", "→", "⟶", "⇒", "↦"];

/// The length of the sign at the start of `rest`.
pub(super) fn sign(rest: &str) -> Option<usize> {
    SIGNS.iter().find(|&sign| rest.starts_with(sign)).map(|sign| sign.len())
}
