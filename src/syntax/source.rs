//! Places in grammar text, and the errors and warnings that point at them.

use crate::error::{Error, ErrorKind, Location, Result};

/// More warnings than these would bury the first.
const MOST_WARNINGS: usize = 100;
/// Finding a mistake's line takes a pass over the text, so reading stops at so many.
pub(super) const MOST_MISTAKES: usize = 20;

/// A range of bytes.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Extent {
    pub start: u32,
    pub end: u32,
}

impl Extent {
    pub fn new(start: usize, end: usize) -> Self {
        Self { start: start as u32, end: end as u32 }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }

    #[inline(always)]
    pub fn of(self, text: &str) -> &str {
        &text[self.range()]
    }

    /// Where a `part` lies in the `text` that it was cut from.
    pub fn of_part(text: &str, part: &str) -> Self {
        let start = part.as_ptr().addr() - text.as_ptr().addr();
        Self::new(start, start + part.len())
    }

    pub fn to(self, last: Extent) -> Self {
        Self { start: self.start, end: last.end }
    }

    /// A syntax error at this extent of `text`.
    pub fn error(self, text: &str, cause: impl Into<String>) -> Error {
        self.blame(text, Error::new(ErrorKind::Syntax, cause))
    }

    pub fn blame(self, text: &str, error: Error) -> Error {
        error.at(self.location(text))
    }

    pub fn location(self, text: &str) -> Location {
        Locator::new(text).place(self).into()
    }
}

/// The text with something else at each of the extents, which ascend.
pub(super) fn replaced(text: &str, changes: impl IntoIterator<Item = (Extent, String)>) -> String {
    let (mut changed, mut copied) = (String::new(), 0);
    for (at, new) in changes {
        changed += &text[copied..at.start as usize];
        changed += &new;
        copied = at.end as usize;
    }
    changed + &text[copied..]
}

/// A [`Location`] in half the space.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Place {
    line: u32,
    column: u32,
    width: u32,
}

impl From<Place> for Location {
    fn from(Place { line, column, width }: Place) -> Self {
        Self { line: line as usize, column: column as usize, width: width as usize }
    }
}

/// Something in grammar text that is allowed but may not be meant.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Warning {
    pub message: String,
    pub location: Location,
}

impl Warning {
    pub fn sentence(&self) -> String {
        format!("Line {}: {}.", self.location.line, self.message)
    }
}

/// Grammar text with the warnings and mistakes that reading it has found.
pub(super) struct Source<'a> {
    pub text: &'a str,
    warnings: Vec<(Extent, String)>,
    unlisted: usize,
    mistakes: Vec<Error>,
    /// Text that a mistake kept from being read. It may define a name that seems to be missing.
    unread: String,
}

impl<'a> Source<'a> {
    pub fn new(text: &'a str) -> Self {
        Self {
            text,
            warnings: Vec::new(),
            unlisted: 0,
            mistakes: Vec::new(),
            unread: String::new(),
        }
    }

    /// Notes a mistake so that reading can go on. A limit, or one mistake too many, ends it.
    pub fn mistake(&mut self, error: Error) -> Result<()> {
        if error.kind() != ErrorKind::Syntax || self.mistakes.len() + 1 == MOST_MISTAKES {
            return Err(error);
        }
        self.mistakes.push(error);
        Ok(())
    }

    pub fn has_mistakes(&self) -> bool {
        !self.mistakes.is_empty()
    }

    /// Ends the reading if there was a mistake.
    pub fn stop_at_mistakes(&mut self) -> Result<()> {
        self.mistakes.pop().map_or(Ok(()), Err)
    }

    /// The first error that was found, with all the others. The `last` has ended the reading.
    pub fn all_mistakes(&mut self, last: Error) -> Error {
        let mut all = std::mem::take(&mut self.mistakes);
        let Some(first) = all.first().cloned() else { return last };
        let place = |error: &Error| error.location().map(|at| (at.line, at.column));
        let mut sorted: Vec<Error> = Vec::new();
        all.push(last);
        for error in all {
            sorted.insert(sorted.partition_point(|other| place(other) <= place(&error)), error);
        }
        first.among(sorted)
    }

    pub fn leave_unread(&mut self, stretch: &str) {
        self.unread.extend(stretch.chars().take(1000).chain([' ']));
    }

    pub fn may_have_missed(&self, name: &str) -> bool {
        self.unread.split(|c: char| !c.is_alphanumeric()).any(|word| word == name)
    }

    pub fn warn(&mut self, at: Extent, message: impl FnOnce() -> String) {
        if self.warnings.len() < MOST_WARNINGS {
            self.warnings.push((at, message()));
        } else {
            self.unlisted += 1;
        }
    }

    pub fn line_of(&self, at: Extent) -> u32 {
        Locator::new(self.text).place(at).line
    }

    pub fn into_warnings(mut self) -> Vec<Warning> {
        self.warnings.sort_unstable();
        if let (Some((_, last)), 1..) = (self.warnings.last_mut(), self.unlisted) {
            *last += &format!(" ({} more warnings are not listed)", self.unlisted);
        }
        let mut locator = Locator::new(self.text);
        let locate = |(at, message)| Warning { message, location: locator.place(at).into() };
        self.warnings.into_iter().map(locate).collect()
    }
}

/// The places of extents that ascend, apart from empty ones, which have none.
pub(super) fn places(text: &str, extents: &[Extent]) -> Vec<Place> {
    let mut locator = Locator::new(text);
    let place = |&at: &Extent| match at.range().is_empty() {
        true => Place::default(),
        false => locator.place(at),
    };
    extents.iter().map(place).collect()
}

/// Counts lines and columns from left to right.
struct Locator<'a> {
    bytes: &'a [u8],
    at: usize,
    line: u32,
    column: u32,
}

impl<'a> Locator<'a> {
    fn new(text: &'a str) -> Self {
        Self { bytes: text.as_bytes(), at: 0, line: 1, column: 1 }
    }

    fn place(&mut self, extent: Extent) -> Place {
        let starts_symbol = |byte: u8| byte & 0xc0 != 0x80;
        let (mut line_start, mut after_return) = (self.at, false);
        for (at, &byte) in (self.at..).zip(&self.bytes[self.at..extent.start as usize]) {
            if matches!(byte, b'\n' | b'\r') {
                self.line += u32::from(!(byte == b'\n' && after_return && line_start == at));
                (line_start, after_return, self.column) = (at + 1, byte == b'\r', 1);
            }
        }
        let last_line = &self.bytes[line_start..extent.start as usize];
        self.column += last_line.iter().filter(|&&byte| starts_symbol(byte)).count() as u32;
        self.at = extent.start as usize;
        let on_line = self.bytes[extent.range()].iter().take_while(|b| !matches!(b, b'\n' | b'\r'));
        let width = on_line.filter(|&&byte| starts_symbol(byte)).count().max(1) as u32;
        Place { line: self.line, column: self.column, width }
    }
}

pub(super) fn is_line_end(symbol: char) -> bool {
    matches!(symbol, '\n' | '\r' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// White space, or an invisible mark that editors and web pages leave behind.
pub(crate) fn is_blank(symbol: char) -> bool {
    symbol.is_whitespace()
        || matches!(
            symbol,
            '\u{1a}' | '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}' | '\u{feff}'
        )
}

/// The lines of a text that are not blank, trimmed, with their numbers from 1.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let (mut rest, mut number) = (text, 0);
    let all = std::iter::from_fn(move || {
        if rest.is_empty() {
            return None;
        }
        let (line, after) = rest.split_at(rest.find(is_line_end).unwrap_or(rest.len()));
        let end = if after.starts_with("\r\n") {
            2
        } else {
            after.chars().next().map_or(0, char::len_utf8)
        };
        (rest, number) = (&after[end..], number + 1);
        Some((number, line.trim_matches(is_blank)))
    });
    all.filter(|(_, line)| !line.is_empty())
}

/// The start of a piece of the user's text, short enough for a message.
pub(crate) fn excerpt(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("{}…", &text[..cut]),
        None => text.into(),
    }
}
