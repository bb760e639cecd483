//! The tokens of JSON and of Python's literals. A reader knows the shape that it expects, so
//! nothing nests by itself; and each token has its place in the text, for the editor.

use super::listing::damage;
use super::parts::{digits, extent, number};
use crate::error::{Error, Result};
use crate::syntax::source::{Extent, is_blank, is_line_end};

pub(super) struct Tokens<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    /// The tokens of `rest`, which is an end of `text`.
    pub fn new(text: &'a str, rest: &'a str) -> Self {
        let mut tokens = Self { text, rest };
        tokens.advance(rest);
        tokens
    }

    /// Goes on with `rest`, past its white space, comments and Markdown fences.
    fn advance(&mut self, rest: &'a str) {
        self.rest = rest.trim_start_matches(is_blank);
        while self.rest.starts_with("//") || self.rest.starts_with("```") {
            self.rest =
                self.rest.trim_start_matches(|c| !is_line_end(c)).trim_start_matches(is_blank);
        }
    }

    pub fn is_over(&self) -> bool {
        self.rest.is_empty()
    }

    /// The next word, or else the next symbol.
    pub fn place(&self) -> Extent {
        let is_part = |symbol: char| symbol.is_alphanumeric() || "\"'_".contains(symbol);
        let word = self.rest.len() - self.rest.trim_start_matches(is_part).len();
        extent(self.text, &self.rest[..word])
    }

    pub fn expected(&self, what: &str) -> Error {
        damage(self.text, self.place(), &format!("{what} should come here"))
    }

    pub fn sees(&self, starts: &[char]) -> bool {
        self.rest.starts_with(starts)
    }

    pub fn eat(&mut self, token: &str) -> bool {
        self.rest.strip_prefix(token).map(|rest| self.advance(rest)).is_some()
    }

    pub fn expect(&mut self, token: &str) -> Result<()> {
        if self.eat(token) { Ok(()) } else { Err(self.expected(token)) }
    }

    /// After an opening bracket or an element: whether another element comes before `close`.
    pub fn has_element(&mut self, close: &str, is_first: bool) -> Result<bool> {
        let has_comma = is_first || self.eat(",");
        match self.eat(close) {
            false if !has_comma => Err(self.expected(&format!("a comma or {close}"))),
            is_closed => Ok(!is_closed),
        }
    }

    pub fn number(&mut self) -> Result<u32> {
        let (word, rest) = digits(self.rest);
        let number = number(word).ok_or_else(|| self.expected("a whole number"))?;
        self.advance(rest);
        Ok(number)
    }

    pub fn sees_string(&self) -> bool {
        self.sees(&['"', '\''])
    }

    pub fn string(&mut self) -> Result<String> {
        let mut symbols = self.rest.chars();
        let quote = symbols.next().filter(|_| self.sees_string());
        let mut units = Vec::new();
        while let Some(symbol) = symbols.next().filter(|_| quote.is_some()) {
            if Some(symbol) == quote {
                let string = String::from_utf16(&units).map_err(|_| self.expected("valid text"))?;
                self.advance(symbols.as_str());
                return Ok(string);
            }
            if symbol != '\\' {
                units.extend_from_slice(symbol.encode_utf16(&mut [0; 2]));
            } else if let Some(unit) = escape(&mut symbols) {
                units.push(unit);
            } else {
                break;
            }
        }
        if quote.is_some() {
            self.rest = symbols.as_str();
        }
        Err(self.expected("a whole string"))
    }
}

/// The UTF-16 unit of what follows a backslash.
fn escape(symbols: &mut std::str::Chars) -> Option<u16> {
    let digits = match symbols.next()? {
        'u' => 4,
        'x' => 2,
        'b' => return Some(8),
        't' => return Some(9),
        'n' => return Some(10),
        'f' => return Some(12),
        'r' => return Some(13),
        symbol => return symbol.is_ascii_punctuation().then_some(symbol as u16),
    };
    (0..digits).try_fold(0, |unit, _| Some(unit << 4 | symbols.next()?.to_digit(16)? as u16))
}
