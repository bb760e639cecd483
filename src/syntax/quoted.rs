//! Quoted strings and their escapes, in both directions.

use std::fmt::{self, Write};

use super::source::{Extent, is_blank, is_line_end};
use crate::error::Result;

/// The opening mark at the start of `rest`, and the marks that close it. Word processors curl
/// quotes either way, and LaTeX opens them with grave accents.
pub(crate) fn marks(rest: &str) -> Option<(usize, &'static [&'static str])> {
    let open = rest.chars().next()?;
    let closers: &[&str] = match open {
        '\'' => &["'"],
        '"' => &["\""],
        '‘' | '’' | '‚' => &["’", "‘", "'"],
        '“' | '”' | '„' => &["”", "“", "\""],
        '«' => &["»"],
        '`' if rest.starts_with("``") => return Some((2, &["''", "\""])),
        '`' => &["'", "`"],
        _ => return None,
    };
    Some((open.len_utf8(), closers))
}

/// Passes on the symbols of the string that opens at `start`, and returns where it ends.
pub(crate) fn read(text: &str, start: usize, mut emit: impl FnMut(char)) -> Result<usize> {
    let (opener, closers) = marks(&text[start..]).expect("a quote opens here");
    let mut at = start + opener;
    loop {
        let rest = &text[at..];
        if let Some(closer) = closers.iter().find(|&closer| rest.starts_with(closer)) {
            let end = at + closer.len();
            if at > start + opener {
                return Ok(end);
            }
            let cause = "these quotes are empty, and no rule derives the empty text; \
                         remove them, or write '\\'' for a quote";
            return Err(Extent::new(start, end).error(text, cause));
        }
        let (symbol, len) = match rest.chars().next().filter(|&symbol| !matches!(symbol, '\n' | '\r')) {
            Some('\\') => escape(rest).ok_or_else(|| {
                let next = rest[1..].chars().next().filter(|&next| !is_line_end(next));
                let extent = Extent::new(at, at + 1 + next.map_or(0, char::len_utf8));
                let cause = format!(
                    "{} is not a valid escape; use \\n, \\r, \\t, \\u{{e9}}, or \\\\ for a backslash",
                    extent.of(text)
                );
                extent.error(text, cause)
            })?,
            Some(symbol) => (symbol, symbol.len_utf8()),
            None => {
                let cause = format!("this quote is not closed on its line; add {}", closers[0]);
                return Err(Extent::new(start, at).error(text, cause));
            }
        };
        emit(symbol);
        at += len;
    }
}

/// The symbol that the escape at the start of `rest` stands for, and the escape's length.
fn escape(rest: &str) -> Option<(char, usize)> {
    let code = |from: usize, to: usize| {
        let digits = rest.get(from..to).filter(|digits| !digits.starts_with('+'))?;
        char::from_u32(u32::from_str_radix(digits, 16).ok()?)
    };
    Some(match rest[1..].chars().next()? {
        'n' => ('\n', 2),
        'r' => ('\r', 2),
        't' => ('\t', 2),
        '0' => ('\0', 2),
        'x' => (code(2, 4)?, 4),
        'u' if rest[2..].starts_with('{') => {
            let close = rest.bytes().take(12).position(|byte| byte == b'}')?;
            (code(3, close)?, close + 1)
        }
        'u' => (code(2, 6)?, 6),
        'U' => (code(2, 10)?, 10),
        symbol if symbol.is_alphanumeric() || is_line_end(symbol) => return None,
        symbol => (symbol, 1 + symbol.len_utf8()),
    })
}

/// Shows symbols as a quoted string. Whatever an editor could hide or change is escaped.
pub(crate) struct Quoted<'a>(pub &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_char('\'')?;
        for symbol in self.0.chars() {
            match symbol {
                '"' | ' ' => f.write_char(symbol)?,
                _ if !symbol.is_ascii() && is_blank(symbol) => {
                    write!(f, "{}", symbol.escape_unicode())?
                }
                _ => write!(f, "{}", symbol.escape_debug())?,
            }
        }
        f.write_char('\'')
    }
}
