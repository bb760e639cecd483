//! The lines that describe an L-system beside its rules. The axiom is the start word, and the
//! others are for drawing it:
//!
//! ```text
//! axiom : F--F--F
//! rules : F → F+F--F+F
//! angle : 60°
//! ```

use super::tokens::{Reading, Token, cite, spell, trim};

/// Symbols of a key.
const LONGEST_KEY: usize = 30;

#[derive(Clone, Copy, PartialEq)]
enum Key {
    Axiom,
    /// It stands before rules, which stay.
    Label,
    Other,
}

/// Removes the settings from `tokens`, and returns the axiom.
pub(super) fn take_axiom(
    tokens: &mut Vec<Token>,
    warnings: &mut Vec<String>,
) -> Reading<Option<Vec<Token>>> {
    let has_arrows = tokens.iter().any(Token::is_arrow);
    let (mut kept, mut axiom) = (Vec::new(), None);
    let mut rest = &tokens[..];
    while let Some(token) = rest.first() {
        let opens_clause = kept.last().is_none_or(|last: &Token| {
            last.is_separator() || matches!(last, Token::Symbol('{' | '('))
        });
        let Some((key, after_key)) = opens_clause.then(|| key(rest, has_arrows)).flatten() else {
            kept.push(token.clone());
            rest = &rest[1..];
            continue;
        };
        let (value, after) = after_key.split_at(if key == Key::Label { 0 } else { len(after_key) });
        if value.last() == Some(&Token::Symbol(')')) {
            kept.pop_if(|opener| *opener == Token::Symbol('('));
        }
        match key {
            Key::Axiom if axiom.is_some() => return Err("it has two axioms; keep one".into()),
            Key::Axiom => {
                if let Token::Symbol(letter @ ('ω' | 'w')) = token {
                    warnings.push(format!(
                        "{letter} is taken to name the start word; give it an arrow if it is a letter"
                    ));
                }
                axiom = Some(trim(value, Token::is_separator).to_vec());
            }
            Key::Label => {}
            Key::Other => warnings.push(format!(
                "{} is skipped, since only the axiom and the rules make the word",
                cite(trim(&rest[..rest.len() - after.len()], Token::is_separator))
            )),
        }
        kept.push(Token::Break);
        rest = after;
    }
    *tokens = kept;
    Ok(axiom)
}

/// The key at the start of `tokens`, and what follows its sign.
fn key(tokens: &[Token], has_arrows: bool) -> Option<(Key, &[Token])> {
    let start = &tokens[..tokens.len().min(LONGEST_KEY)];
    let (word, after_word) = match tokens {
        [Token::Quoted(word), rest @ ..] => (word.clone(), rest),
        _ => {
            let first_word =
                || start.iter().take_while(|it| matches!(it, Token::Symbol(_))).count();
            let len = two_words(start).unwrap_or_else(first_word);
            (spell(&tokens[..len]), &tokens[len..])
        }
    };
    let (sign, value) = match after_spaces(after_word) {
        [sign, value @ ..] if sign.is_sign() => (Some(sign), after_spaces(value)),
        value => (None, value),
    };
    let has_colon = sign.is_some_and(Token::can_name);
    let is_number = matches!(value.first(), Some(Token::Symbol('0'..='9')));
    let is_name_of_morphism = || len(value) == 0;
    let word = word.to_lowercase();
    let has = |keys: &[&str]| word.split([' ', '_']).any(|part| keys.contains(&part));
    let key = match word.as_str() {
        _ if has(&["angle", "iterations"]) && (sign.is_some() || is_number) => Key::Other,
        "axiom" => Key::Axiom,
        _ if has(&["axiom", "start", "initiator"]) && sign.is_some() => Key::Axiom,
        _ if has(&["rule", "rules", "production", "productions"]) && has_colon => Key::Label,
        _ if has(&["variables", "constants", "alphabet"]) && has_colon => Key::Other,
        // These are letters too, and are keys only beside rules that have another sign.
        "ω" | "w" if has_colon && has_arrows && !is_name_of_morphism() => Key::Axiom,
        "n" | "δ" | "θ" if has_colon && has_arrows && is_number && !is_name_of_morphism() => {
            Key::Other
        }
        word if has_colon && is_numbered_label(word) => Key::Label,
        _ => return None,
    };
    Some((key, value))
}

/// The length of a key such as "start symbol" or "rule 1", if its colon follows.
fn two_words(tokens: &[Token]) -> Option<usize> {
    let len = tokens.iter().position(Token::is_sign).filter(|&at| tokens[at].can_name())?;
    let key = spell(&tokens[..len]);
    let (first, second) = key.split_once(' ')?;
    let is_word = |word: &str| word.len() > 3 && word.chars().all(char::is_alphabetic);
    let is_numbered = first.eq_ignore_ascii_case("rule") && second.chars().all(char::is_numeric);
    (is_word(first) && is_word(second) || is_numbered).then_some(len)
}

/// Books number the productions `p1`, `p2` and so on.
fn is_numbered_label(word: &str) -> bool {
    let number = ["p", "rule"].iter().find_map(|stem| word.strip_prefix(stem));
    number.is_some_and(|number| !number.is_empty() && number.chars().all(char::is_numeric))
}

fn after_spaces(tokens: &[Token]) -> &[Token] {
    &tokens[tokens.iter().take_while(|token| **token == Token::Space).count()..]
}

/// The length of the value at the start of `tokens`. It ends with its line, before the word that has
/// the next sign, or at the brace that closes all the settings.
fn len(tokens: &[Token]) -> usize {
    let end = tokens.iter().position(|token| token.is_sign() || *token == Token::Break);
    let line = &tokens[..end.unwrap_or(tokens.len())];
    if end.is_some_and(|end| tokens[end].is_sign()) {
        let words = trim(line, |token| *token == Token::Space);
        return words.iter().rposition(Token::is_separator).unwrap_or(0);
    }
    let closes_all =
        line.last() == Some(&Token::Symbol('}')) && !line.contains(&Token::Symbol('{'));
    line.len() - usize::from(closes_all)
}
