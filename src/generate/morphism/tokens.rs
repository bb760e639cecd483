//! The text of a morphism as tokens.

use rustc_hash::FxHashSet;

use crate::syntax::latex::{self, Meaning, Notation};
use crate::syntax::{Quoted, SIGNS, excerpt, narrow, quoted};

/// Why a text is no morphism, in words for the user.
pub(super) type Reading<T> = Result<T, String>;

/// Signs that morphisms have and grammars do not.
const OTHER_SIGNS: [&str; 4] = ["|->", "|-->", "⟼", ":"];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Token {
    Symbol(char),
    Quoted(String),
    /// What stands between a letter and its image.
    Sign(&'static str),
    Space,
    Comma,
    /// A semicolon or the end of a line.
    Break,
}

impl Token {
    pub fn is_blank(&self) -> bool {
        matches!(self, Self::Space | Self::Break)
    }

    pub fn is_separator(&self) -> bool {
        matches!(self, Self::Space | Self::Comma | Self::Break)
    }

    pub fn is_sign(&self) -> bool {
        matches!(self, Self::Sign(_))
    }

    /// A sign that may also follow the name of the morphism, as in `h: a -> ab` and `h = {...}`.
    pub fn can_name(&self) -> bool {
        matches!(self, Self::Sign(":" | "=" | ":=" | "≔"))
    }

    pub fn is_arrow(&self) -> bool {
        self.is_sign() && !self.can_name()
    }
}

/// The tokens of a text, which may be LaTeX.
pub(super) fn read(text: &str) -> Reading<Vec<Token>> {
    if is_latex(text) { split(&without_latex(text)?) } else { split(text) }
}

/// The tokens with ASCII in place of the full-width marks that have no image and are none.
/// `None` if there is no such mark.
pub(super) fn narrowed(tokens: &[Token]) -> Option<Vec<Token>> {
    let solid: Vec<&Token> = tokens.iter().filter(|token| **token != Token::Space).collect();
    let opens_clause = |at: usize| at == 0 || solid[at - 1].is_separator();
    let ends_clause = |at: usize| solid.get(at + 1).is_none_or(|next| next.is_separator());
    let is_letter = |&at: &usize| {
        let has_image = opens_clause(at) && solid.get(at + 1).is_some_and(|next| next.is_sign());
        has_image || at > 0 && solid[at - 1].is_sign() && ends_clause(at)
    };
    let letters: FxHashSet<_> = (0..solid.len()).filter(is_letter).map(|at| solid[at]).collect();
    let narrowed = |token: &Token| match *token {
        _ if letters.contains(token) => token.clone(),
        // This full stop also stands between rules.
        Token::Symbol('。') => Token::Break,
        Token::Symbol(symbol) => Token::Symbol(narrow(symbol).unwrap_or(symbol)),
        _ => token.clone(),
    };
    let ascii: Vec<Token> = tokens.iter().map(narrowed).collect();
    (ascii != tokens).then(|| split(&spell(&ascii)).ok())?
}

/// `\`, `&`, `$` and braces are letters in some L-systems. So a text counts as LaTeX only if it
/// stands in dollar signs or has a command that is a known word.
fn is_latex(text: &str) -> bool {
    let is_known_word = |at: usize| {
        text[at + 1..].starts_with(|c: char| c.is_ascii_alphabetic())
            && latex::command(&text[at..], Notation::Morphism).0 != Meaning::Unknown
    };
    is_in_dollars(text) || text.match_indices('\\').any(|(at, _)| is_known_word(at))
}

/// In `$ -> a$` the first dollar sign has an image, and so is a letter.
fn is_in_dollars(text: &str) -> bool {
    let text = text.trim_start_matches(is_space).trim_end_matches(|c| is_space(c) || c == '.');
    let inside = text.trim_start_matches(|c| is_space(c) || c == '$');
    let dollar_is_a_letter = inside.starts_with('-') || sign_at(inside).is_some();
    text.starts_with('$') && text.ends_with('$') && !dollar_is_a_letter
}

/// `$\varphi(a) = \mathtt{ab}^2$` becomes `φ(a) = ab^{2}`.
fn without_latex(mut rest: &str) -> Reading<String> {
    let mut plain = String::new();
    while let Some(symbol) = rest.chars().next() {
        let (meaning, len) = match symbol {
            '\\' => latex::command(rest, Notation::Morphism),
            '^' => {
                let (exponent, len) = latex::argument(&rest[1..]);
                plain += &format!("^{{{exponent}}}");
                (Meaning::Layout, 1 + len)
            }
            '$' | '&' | '~' => (Meaning::Space, 1),
            '{' | '}' => (Meaning::Layout, 1),
            _ => (Meaning::Letter(symbol), symbol.len_utf8()),
        };
        match meaning {
            Meaning::Sign(symbol) | Meaning::Letter(symbol) => plain.push(symbol),
            Meaning::LineBreak => plain.push('\n'),
            Meaning::Space => plain.push(' '),
            Meaning::Layout => {}
            Meaning::Unknown => {
                let command = &rest[..len];
                return Err(format!("{command} is not known; write each letter as one symbol"));
            }
        }
        rest = &rest[len..];
    }
    Ok(plain)
}

/// Copying from a file or a web page brings marks that have no width.
pub(super) fn is_space(symbol: char) -> bool {
    symbol.is_whitespace() || matches!(symbol, '\u{feff}' | '\u{200b}' | '\u{2060}')
}

/// The longest sign at the start of `rest`.
pub(super) fn sign_at(rest: &str) -> Option<&'static str> {
    let signs = SIGNS.into_iter().chain(OTHER_SIGNS);
    signs.filter(|sign| rest.starts_with(sign)).max_by_key(|sign| sign.len())
}

fn split(mut rest: &str) -> Reading<Vec<Token>> {
    let mut tokens = Vec::new();
    while let Some(symbol) = rest.chars().next() {
        let (token, length) = match (sign_at(rest), symbol) {
            (Some(sign), _) => (Token::Sign(sign), sign.len()),
            (_, ',') => (Token::Comma, 1),
            (_, ';' | '\n') => (Token::Break, 1),
            _ if is_space(symbol) => (Token::Space, symbol.len_utf8()),
            _ => string(rest)?.unwrap_or((Token::Symbol(symbol), symbol.len_utf8())),
        };
        tokens.push(token);
        rest = &rest[length..];
    }
    Ok(tokens)
}

/// The quoted string at the start of `rest`, if there is one, and its length with the quotes.
fn string(rest: &str) -> Reading<Option<(Token, usize)>> {
    let Some((opener, closers)) = quoted::marks(rest) else { return Ok(None) };
    let mut content = String::new();
    let length = match closers.iter().find(|&closer| rest[opener..].starts_with(closer)) {
        Some(closer) => opener + closer.len(),
        None => quoted::read(rest, 0, |symbol| content.push(symbol))
            .map_err(|error| error.cause().to_owned())?,
    };
    Ok(Some((Token::Quoted(content), length)))
}

/// What the quotes hold, if each pair of them holds arrows and none stands outside, as in Walnut's
/// `morphism h "0->01 1->10";`.
pub(super) fn rules_in_quotes(tokens: &[Token]) -> Option<Vec<Token>> {
    let mut inside = Vec::new();
    for token in tokens {
        if let Token::Quoted(content) = token {
            inside.extend(split(content).ok().filter(|rules| rules.iter().any(Token::is_arrow))?);
            inside.push(Token::Break);
        } else if token.is_arrow() {
            return None;
        }
    }
    (!inside.is_empty()).then_some(inside)
}

/// The tokens without those at either end that `is_dropped`.
pub(super) fn trim(tokens: &[Token], is_dropped: fn(&Token) -> bool) -> &[Token] {
    let tokens = trim_end(tokens, is_dropped);
    &tokens[tokens.iter().take_while(|token| is_dropped(token)).count()..]
}

pub(super) fn trim_end(tokens: &[Token], is_dropped: fn(&Token) -> bool) -> &[Token] {
    &tokens[..tokens.iter().rposition(|token| !is_dropped(token)).map_or(0, |last| last + 1)]
}

/// Tokens much as they were written.
pub(super) fn spell(tokens: &[Token]) -> String {
    let spelling = |token: &Token| match token {
        Token::Symbol(symbol) => symbol.to_string(),
        Token::Quoted(content) => Quoted(content).to_string(),
        Token::Sign(sign) => sign.to_string(),
        Token::Space => " ".into(),
        Token::Comma => ",".into(),
        Token::Break => ";".into(),
    };
    trim(tokens, Token::is_blank).iter().map(spelling).collect()
}

/// Tokens for an error message: in quotes, and cut short if they are many.
pub(super) fn cite(tokens: &[Token]) -> String {
    format!("\"{}\"", excerpt(&spell(tokens)))
}
