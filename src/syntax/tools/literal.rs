//! The tokens of JSON and of Python's literals. Each has its place in the text, for the editor.

use std::str::Chars;

use super::listing::damage;
use super::parts::{digits, number};
use crate::error::{Error, Result};
use crate::syntax::source::{Extent, is_blank, is_line_end};

pub(super) struct Tokens<'a> {
    text: &'a str,
    rest: &'a str,
    /// The same with the white space before it, which may hold a line end.
    after_token: &'a str,
}

impl<'a> Tokens<'a> {
    /// The tokens of `rest`, which is an end of `text`.
    pub fn new(text: &'a str, rest: &'a str) -> Self {
        let mut tokens = Self { text, rest, after_token: rest };
        tokens.advance(rest);
        tokens
    }

    /// Goes on with `rest`, past its white space, comments and Markdown fences.
    fn advance(&mut self, rest: &'a str) {
        self.after_token = rest;
        self.rest = rest.trim_start_matches(is_blank);
        while opens_comment(self.rest) {
            self.rest =
                self.rest.trim_start_matches(|c| !is_line_end(c)).trim_start_matches(is_blank);
        }
    }

    pub fn is_over(&self) -> bool {
        self.rest.is_empty()
    }

    /// All that follows the last token.
    pub fn after_token(&self) -> &'a str {
        self.after_token
    }

    /// The next word, or else the next symbol.
    pub fn place(&self) -> Extent {
        let is_part = |symbol: char| symbol.is_alphanumeric() || "\"'_".contains(symbol);
        let word = self.rest.len() - self.rest.trim_start_matches(is_part).len();
        let symbol = self.rest.chars().next().map_or(0, char::len_utf8);
        Extent::of_part(self.text, &self.rest[..word.max(symbol)])
    }

    pub fn expected(&self, what: &str) -> Error {
        damage(self.text, self.place(), &format!("{what} should come here"))
    }

    pub fn sees(&self, starts: &[char]) -> bool {
        self.rest.starts_with(starts)
    }

    pub fn sees_digit(&self) -> bool {
        !digits(self.rest).0.is_empty()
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

    /// A name or a number of any kind, such as `R1`, `np.int64`, `-3` or `<class 'list'>`.
    pub fn word(&mut self) -> Option<&'a str> {
        let is_part = |symbol: char| symbol.is_alphanumeric() || "_.-".contains(symbol);
        let len = match self.sees(&['<']) {
            true => self.rest.bytes().take(100).position(|byte| byte == b'>')? + 1,
            false => self.rest.len() - self.rest.trim_start_matches(is_part).len(),
        };
        let (word, rest) = self.rest.split_at(len);
        let word = Some(word).filter(|word| !word.is_empty())?;
        self.advance(rest);
        Some(word)
    }

    pub fn sees_string(&self) -> bool {
        without_prefix(self.rest).starts_with(['"', '\'', '“', '‘'])
    }

    /// The string that opens here, if it is whole and valid. If not, reading goes on where it fails.
    pub fn string(&mut self) -> Option<String> {
        let mut symbols = without_prefix(self.rest).chars();
        let quote = symbols.next().filter(|_| self.sees_string())?;
        // Word processors curl the quotes of what is pasted into them.
        let closer = match quote {
            '“' => '”',
            '‘' => '’',
            straight => straight,
        };
        let string = until_quote(&mut symbols, closer);
        self.advance(symbols.as_str());
        string
    }
}

pub(super) fn opens_comment(text: &str) -> bool {
    ["//", "#", "```"].iter().any(|mark| text.starts_with(mark))
}

/// Python writes `b` before bytes, and Python 2 wrote `u` before text.
fn without_prefix(text: &str) -> &str {
    text.strip_prefix(['b', 'u']).unwrap_or(text)
}

/// JSON escapes a symbol beyond U+FFFF as two halves, so the string is gathered in UTF-16.
fn until_quote(symbols: &mut Chars, quote: char) -> Option<String> {
    let mut units = Vec::new();
    loop {
        let code = match symbols.next()? {
            symbol if symbol == quote => return String::from_utf16(&units).ok(),
            '\\' => escape(symbols)?,
            symbol => symbol.into(),
        };
        match u16::try_from(code) {
            Ok(unit) => units.push(unit),
            Err(_) => units.extend_from_slice(char::from_u32(code)?.encode_utf16(&mut [0; 2])),
        }
    }
}

/// The code of what follows a backslash.
fn escape(symbols: &mut Chars) -> Option<u32> {
    let digits = match symbols.next()? {
        'U' => 8,
        'u' => 4,
        'x' => 2,
        'b' => return Some(8),
        't' => return Some(9),
        'n' => return Some(10),
        'f' => return Some(12),
        'r' => return Some(13),
        symbol => return symbol.is_ascii_punctuation().then_some(symbol.into()),
    };
    (0..digits).try_fold(0, |code, _| Some(code << 4 | symbols.next()?.to_digit(16)?))
}
