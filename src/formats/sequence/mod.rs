//! The sequence formats. They share all but their [`Layout`], which says what each line is.
//!
//! Text arrives in blocks that may break anywhere. [`Sequences`] cuts it into lines, and the layout
//! sends names and letters to the [`Output`].

pub(super) mod bare;
pub(super) mod fasta;
pub(super) mod fastq;
pub(super) mod flat;
mod letters;
mod line;
pub(super) mod looks;

use super::notes::Notes;
use super::sink::Sink;
use crate::error::Result;
use crate::syntax::{Records, is_blank};
use letters::{Letters, Output};
use line::{LONGEST_LINE, Line, line_end};

/// What the lines of a format mean.
pub(super) trait Layout {
    /// Whether a line that starts with a letter would be sequence, so that it need not be shown.
    fn takes_letters(&self) -> bool {
        false
    }

    /// Reads a line, or the first part of a long one.
    fn line(&mut self, line: Line, out: &mut Output) -> Result<()>;

    /// Reads a further part of a long line that is not sequence.
    fn more(&mut self, _part: Line) -> Result<()> {
        Ok(())
    }

    /// Refuses a file that may not end here.
    fn finish(&mut self, _out: &mut Output) -> Result<()> {
        Ok(())
    }
}

pub(super) struct Sequences {
    layout: Box<dyn Layout>,
    letters: Letters,
    /// The number of the current line.
    number: u64,
    /// The start of the current line, while its end is awaited.
    held: String,
    /// Whether a part of the current line has been passed on.
    is_begun: bool,
    /// Whether the last block ended with `\r`, so that a `\n` ends no further line.
    after_return: bool,
}

impl Sequences {
    pub fn new(layout: Box<dyn Layout>) -> Self {
        Self {
            layout,
            letters: Letters::default(),
            number: 1,
            held: String::new(),
            is_begun: false,
            after_return: false,
        }
    }

    pub fn push(&mut self, block: &str, sink: &mut dyn Sink, notes: &mut Notes) -> Result<()> {
        if block.is_empty() {
            return Ok(());
        }
        if !block.is_ascii() && block.contains(RARE_LINE_ENDS) {
            return self.push(&block.replace(RARE_LINE_ENDS, "\n"), sink, notes);
        }
        let mut rest = block.strip_prefix('\n').filter(|_| self.after_return).unwrap_or(block);
        self.after_return = block.ends_with('\r');
        self.letters.make_room(block.len() + self.held.len());
        loop {
            rest = self.plain_letters(rest);
            let Some(end) = memchr::memchr2(b'\n', b'\r', rest.as_bytes()) else { break };
            self.part(&rest[..end], true, sink, notes)?;
            rest = &rest[end + line_end(&rest.as_bytes()[end..])..];
        }
        self.part(rest, false, sink, notes)?;
        self.letters.flush(sink)
    }

    pub fn finish(mut self, sink: &mut dyn Sink, notes: &mut Notes) -> Result<Records> {
        self.push("\n", sink, notes)?;
        let mut out = Output { letters: &mut self.letters, sink, notes };
        self.layout.finish(&mut out)?;
        out.finish()
    }

    /// A short cut for nearly all of a large file: takes lines of nothing but letters off the front.
    fn plain_letters<'a>(&mut self, text: &'a str) -> &'a str {
        if self.is_begun || !self.held.is_empty() || !self.layout.takes_letters() {
            return text;
        }
        let (bytes, lines) = self.letters.take_lines(text.as_bytes());
        self.number += lines;
        &text[bytes..]
    }

    /// Reads the next part of the current line.
    fn part(
        &mut self,
        part: &str,
        ends_line: bool,
        sink: &mut dyn Sink,
        notes: &mut Notes,
    ) -> Result<()> {
        let waits = !ends_line && !self.is_begun && self.held.len() + part.len() <= LONGEST_LINE;
        if waits || !self.held.is_empty() {
            self.held.push_str(part);
        }
        if waits {
            return Ok(());
        }
        let whole = if self.held.is_empty() { part } else { &self.held };
        let text = if self.is_begun { whole } else { whole.trim_start_matches(is_blank) };
        let indent = whole.len() - text.len();
        let text = if ends_line { text.trim_end_matches(is_blank) } else { text };
        let line = Line { text, indent, number: self.number };
        let mut out = Output { letters: &mut self.letters, sink, notes };
        if out.letters.has_open_line() {
            out.letters(line)?;
        } else if self.is_begun {
            self.layout.more(line)?;
        } else if !text.is_empty() {
            self.layout.line(line, &mut out)?;
        }
        self.is_begun = !ends_line && (self.is_begun || !text.is_empty());
        self.held.clear();
        if ends_line {
            self.number += 1;
            self.letters.end_line();
        }
        Ok(())
    }
}

const RARE_LINE_ENDS: [char; 3] = ['\u{85}', '\u{2028}', '\u{2029}'];
