//! Walnut may write any letter as a number in brackets, and must do so below 0 and above 9.
//! In an L-system the brackets are letters themselves, so `0->1[0]0` has two readings.

use super::tokens::{Reading, Token};

/// Writes `[1]` as `1` if `text` is Walnut's command `morphism name "…"`, and refuses it in other
/// rules that Walnut would take.
pub(super) fn without_brackets(rules: &[Token], text: &str) -> Reading<Vec<Token>> {
    let is_command =
        text.split(['\n', '\r']).any(|line| line.contains("morphism ") && line.contains('"'));
    // Words may introduce the rules.
    let first_sign = rules.iter().position(Token::is_sign).unwrap_or(0);
    let may_be_walnut = is_command || rules[first_sign..].iter().all(is_known);
    let mut kept = Vec::new();
    let mut rest = rules;
    while let Some(token) = rest.first() {
        match bracketed_digit(rest).filter(|_| may_be_walnut) {
            None => {
                kept.push(token.clone());
                rest = &rest[1..];
            }
            Some((digit, after)) if is_command => {
                kept.push(Token::Symbol(digit));
                rest = after;
            }
            Some((digit, _)) => {
                return Err(format!(
                    "[{digit}] is one letter to Walnut and three to an L-system; drop the brackets, or quote the image to keep them"
                ));
            }
        }
    }
    Ok(kept)
}

/// Whether a token can stand in Walnut's rules.
fn is_known(token: &Token) -> bool {
    matches!(token, Token::Symbol('0'..='9' | '[' | ']') | Token::Sign("->"))
        || token.is_separator()
}

/// For tokens that start as `[1]` or `[ 1]`: the digit, and what follows the brackets.
fn bracketed_digit(tokens: &[Token]) -> Option<(char, &[Token])> {
    let inside = tokens.strip_prefix(&[Token::Symbol('[')])?;
    match inside.strip_prefix(&[Token::Space]).unwrap_or(inside) {
        [Token::Symbol(digit @ '0'..='9'), Token::Symbol(']'), after @ ..] => Some((*digit, after)),
        _ => None,
    }
}
