//! Cuts grammar text into tokens, dropping comments, separators and LaTeX layout.

use super::latex::{self, Meaning, Notation, enclosed};
use super::signs::sign;
use super::source::{Extent, MOST_MISTAKES, is_blank, is_line_end};
use super::{exponent, markup, quoted};
use crate::error::Result;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Names and bare terminals, run together.
    Word,
    Quoted,
    Sign,
    Exponent,
    Open,
    Close,
    /// A full stop or `&`, which may stand between rules and around a sign.
    Filler,
    /// Punctuation with no meaning in a grammar.
    Mark,
    /// A character that LaTeX escapes, such as `\$`.
    Escaped,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub kind: Kind,
    pub extent: Extent,
    pub starts_line: bool,
    /// Whether a comma or semicolon comes just before it.
    pub after_comma: bool,
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    at: usize,
    /// Whether `$` delimits mathematics. Otherwise it is a terminal, as in `banana$`.
    pub math: bool,
    pub saw_dollar: bool,
    /// Whether an apostrophe after a word is a prime, as in `S'`. Otherwise it opens a quote.
    pub primes: bool,
    /// The names in `#>` comments.
    pub record_names: Vec<Extent>,
    /// What may not be meant as it was read, with the first place of each kind.
    pub remarks: Vec<(Extent, &'static str)>,
    /// `None` where a grave accent is a quote; otherwise whether a Markdown code span is open.
    in_span: Option<bool>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, at: usize) -> Self {
        let record_names = Vec::new();
        Self {
            text,
            at,
            math: true,
            saw_dollar: false,
            primes: false,
            record_names,
            remarks: Vec::new(),
            in_span: markup::has_code_spans(text).then_some(false),
        }
    }

    pub fn position(&self) -> usize {
        self.at
    }

    /// Goes on after the line on which an error was met, and returns what was passed over.
    pub fn skip_line(&mut self) -> &'a str {
        let rest = &self.text[self.at..];
        let skipped = &rest[..rest.find(is_line_end).unwrap_or(rest.len())];
        self.at += skipped.len();
        skipped
    }

    fn remark(&mut self, start: usize, len: usize, message: &'static str) {
        if self.remarks.iter().all(|&(_, other)| other != message) {
            self.remarks.push((Extent::new(start, start + len), message));
        }
    }

    /// The length of a comment or note that is not marked as grammar text marks them, or 0.
    #[cold]
    fn aside(&mut self, start: usize) -> usize {
        let rest = &self.text[start..];
        if markup::opens_dash_comment(self.text, start) {
            let len = rest.find(is_line_end).unwrap_or(rest.len());
            self.remark(start, len, "what follows -- is taken as a comment; write # to say so");
            return len;
        }
        let note = markup::note_in_braces(self.text, start);
        let Some(note) = note else { return 0 };
        if note.contains([',', ';', ':']) {
            self.remark(start, note.len(), "a list in braces after a rule is skipped as a note");
            return note.len();
        }
        self.remark(start, note.len(), "this is read as a part of the rule; put # before a note");
        0
    }

    #[inline]
    pub fn next(&mut self) -> Result<Option<Token>> {
        self.plain_token().map_or_else(|| self.any_token(), |token| Ok(Some(token)))
    }

    /// A short cut for nearly all tokens of a large grammar: `X12` or `=`, with white space of one
    /// byte on either side.
    #[inline]
    fn plain_token(&mut self) -> Option<Token> {
        let (before @ (b' ' | b'\n'), rest) = self.text.as_bytes()[self.at..].split_first()? else {
            return None;
        };
        let (kind, len) = match rest.first()? {
            b'=' => (Kind::Sign, 1),
            first if first.is_ascii_alphabetic() => {
                (Kind::Word, rest.iter().position(|byte| !byte.is_ascii_alphanumeric())?)
            }
            _ => return None,
        };
        matches!(rest.get(len)?, b' ' | b'\n' | b'\r').then(|| {
            let extent = Extent::new(self.at + 1, self.at + 1 + len);
            self.at += 1 + len;
            Token { kind, extent, starts_line: *before == b'\n', after_comma: false }
        })
    }

    fn any_token(&mut self) -> Result<Option<Token>> {
        let (mut starts_line, mut after_comma) = (self.at == 0, false);
        let previous_end = self.at;
        loop {
            let start = self.at;
            let rest = &self.text[start..];
            let Some(symbol) = rest.chars().next() else { return Ok(None) };
            if matches!(symbol, '-' | '{')
                && let skipped @ 1.. = self.aside(start)
            {
                self.at += skipped;
                continue;
            }
            let mut len = symbol.len_utf8();
            let kind = match symbol {
                ' ' => None,
                _ if is_line_end(symbol) => {
                    starts_line = true;
                    len += markup::list_marker(&rest[len..]);
                    None
                }
                _ if self.is_letter(symbol) || bracketed_word(rest) > 0 => {
                    len = self.word(rest);
                    Some(Kind::Word)
                }
                ',' | ';' => {
                    after_comma = true;
                    None
                }
                '#' | '/' | '%' | '`' if opens_comment(rest, starts_line) => {
                    len = rest.find(is_line_end).unwrap_or(rest.len());
                    if starts_line && rest.starts_with("#>") {
                        self.record_names.push(Extent::new(start + 2, start + len));
                    } else if !starts_line && start == previous_end {
                        let remark =
                            "this is a comment; quote its first symbol to make it a terminal";
                        self.remark(start, len, remark);
                    }
                    None
                }
                '`' if self.in_span == Some(true)
                    || self.in_span.is_some() && !markup::is_span_of_mark(rest) =>
                {
                    self.in_span = self.in_span.map(|is_open| !is_open);
                    None
                }
                '$' => {
                    self.saw_dollar = true;
                    None
                }
                '~' if self.math => None,
                '}' if rest[1..].starts_with('^') => {
                    let cause = "it is not clear what this power repeats; put that in parentheses";
                    return Err(Extent::new(start, start + 2).error(self.text, cause));
                }
                '{' | '}' | '·' | '⋅' | '∙' | '∘' | '•' => None,
                '(' => Some(Kind::Open),
                ')' => Some(Kind::Close),
                '.' | '&' if !rest.starts_with("..") => Some(Kind::Filler),
                '\\' => {
                    let meaning;
                    (meaning, len) = latex::command(rest, Notation::Grammar);
                    match meaning {
                        Meaning::Sign(_) => Some(Kind::Sign),
                        Meaning::Letter(_) => Some(Kind::Escaped),
                        Meaning::Unknown => Some(Kind::Mark),
                        Meaning::LineBreak | Meaning::Space | Meaning::Layout => None,
                    }
                }
                _ if is_blank(symbol) => None,
                _ => {
                    let kind;
                    (kind, len) = self.punctuation(start, symbol)?;
                    Some(kind)
                }
            };
            self.at += len;
            if let Some(kind) = kind {
                let extent = Extent::new(start, self.at);
                return Ok(Some(Token { kind, extent, starts_line, after_comma }));
            }
        }
    }

    fn punctuation(&self, start: usize, symbol: char) -> Result<(Kind, usize)> {
        let rest = &self.text[start..];
        Ok(if let Some(len) = sign(rest) {
            (Kind::Sign, len)
        } else if quoted::marks(rest).is_some() {
            (Kind::Quoted, quoted::read(self.text, start, |_| {})? - start)
        } else if symbol == '^' || exponent::superscript(symbol).is_some() {
            (Kind::Exponent, exponent::read(self.text, start)?.extent.range().len())
        } else if symbol == '.' {
            (Kind::Mark, rest.len() - rest.trim_start_matches('.').len())
        } else {
            (Kind::Mark, symbol.len_utf8())
        })
    }

    #[inline]
    fn is_letter(&self, symbol: char) -> bool {
        match symbol {
            '$' => !self.math,
            '\0'..='\x7f' => symbol.is_ascii_alphanumeric(),
            _ if exponent::superscript(symbol).is_some() => false,
            '\u{80}'..='\u{bf}' | '×' | '\u{2000}'..='\u{25ff}' | '\u{27c0}'..='\u{27ff}' => {
                symbol.is_alphanumeric()
            }
            _ => !is_blank(symbol),
        }
    }

    /// The length of the word at the start of `rest`.
    fn word(&self, rest: &str) -> usize {
        let mut len = bracketed_word(rest);
        // After braces or a subscript only marks of the same name may follow: X_{1}0 is not X10.
        let mut closed = len > 0;
        loop {
            if !closed {
                len += rest[len..].bytes().take_while(u8::is_ascii_alphanumeric).count();
            }
            let after = &rest[len..];
            let Some(symbol) = after.chars().next() else { return len };
            len += match symbol {
                '_' => {
                    let braces = enclosed(&after[1..], '{', '}', |c| {
                        c.is_alphanumeric() || ", +-".contains(c)
                    });
                    closed = braces > 0;
                    1 + braces
                }
                '₀'..='₉' => {
                    closed = true;
                    symbol.len_utf8()
                }
                '′' => symbol.len_utf8(),
                '\'' | '’' if self.primes => symbol.len_utf8(),
                _ if !closed && self.is_letter(symbol) => symbol.len_utf8(),
                _ => return len,
            };
        }
    }
}

/// The tokens of a whole text but its fillers, for a look at it before or after it is read.
/// The rest of a line with a mistake is left out, and too many such lines end the tokens.
pub(super) fn tokens(text: &str) -> impl Iterator<Item = Token> {
    let mut lexer = Lexer::new(text, markup::list_marker(text));
    lexer.primes = has_primed_name(text);
    let (mut is_first, mut mistakes) = (true, 0);
    std::iter::from_fn(move || {
        loop {
            match lexer.next() {
                Ok(Some(token)) if token.kind == Kind::Filler => {}
                Ok(token) => {
                    let is_first = std::mem::take(&mut is_first);
                    return token.map(|it| Token { starts_line: it.starts_line || is_first, ..it });
                }
                Err(_) if mistakes == MOST_MISTAKES => return None,
                Err(_) => {
                    mistakes += 1;
                    lexer.skip_line();
                }
            }
        }
    })
}

/// Whether some line defines a name such as `S'`: the only apostrophes before its sign follow a letter.
pub(super) fn has_primed_name(text: &str) -> bool {
    let primes = ['\'', '’'];
    text.match_indices('\'').chain(text.match_indices('’')).any(|(at, prime)| {
        let after = text[at + prime.len()..].trim_start_matches([' ', '\t']);
        if sign(after).is_none() && !after.starts_with("\\to") && !after.starts_with("\\right") {
            return false;
        }
        let name = text[..at].trim_end_matches(primes);
        let before = name.trim_end_matches(|c: char| c.is_alphanumeric() || "_{}".contains(c));
        let line = before.trim_end_matches([' ', '\t', '$', '\u{feff}']);
        before.len() < name.len() && (line.is_empty() || line.ends_with(['\n', '\r', ',', ';']))
    })
}

fn opens_comment(rest: &str, starts_line: bool) -> bool {
    rest.starts_with('#')
        || rest.starts_with("//")
        || starts_line && (rest.starts_with('%') || rest.starts_with("```"))
}

/// The length of `{word}` or `<a name>` at the start of `rest`, or 0.
#[inline]
fn bracketed_word(rest: &str) -> usize {
    match rest.as_bytes()[0] {
        b'{' => enclosed(rest, '{', '}', char::is_alphanumeric),
        b'<' => enclosed(rest, '<', '>', |c| c.is_alphanumeric() || " _-".contains(c)),
        _ => 0,
    }
}
