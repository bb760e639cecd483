//! The letters and records that a layout finds, on their way to the sink.

use super::line::{LONGEST_LINE, Line, line_end};
use super::looks::is_residue;
use crate::error::{Error, Result};
use crate::formats::notes::{Notes, damaged};
use crate::formats::sink::Sink;
use crate::limits;
use crate::span::Pos;
use crate::syntax::{Quoted, Records, is_blank, separator};

/// Lines that are skipped above the first record.
pub(super) const MOST_TITLES: usize = 20;
/// Bytes of all the records' names.
const MOST_NAME_BYTES: usize = 1 << 27;
/// Bytes that are looked at together.
const WORD: usize = 8;

/// What came last on a line of sequence. Digits stand apart from letters, as a position.
#[derive(Clone, Copy, PartialEq)]
enum Last {
    Blank,
    Residue,
    Digit(char),
}

#[derive(Default)]
pub(super) struct Letters {
    /// The first `filled` bytes are letters that wait for the sink; the rest is room.
    buffer: Vec<u8>,
    filled: usize,
    /// Symbols that the sink has been given, separators included.
    flushed: Pos,
    /// `None` unless the current line is sequence.
    last: Option<Last>,
    records: Records,
    name_bytes: usize,
    titles: usize,
    /// The first line of the current record that is sequence, and yet has nothing but digits.
    first_digits: Option<u64>,
    /// That line, of the first record that has no letters on its other lines either.
    digits_alone: Option<u64>,
    /// Whether some letter was small before it was made a capital.
    had_small: bool,
}

impl Letters {
    /// Prepares for the letters among so many bytes.
    pub fn make_room(&mut self, bytes: usize) {
        self.buffer.resize(self.buffer.len().max(self.filled + bytes + WORD), 0);
    }

    pub fn flush(&mut self, sink: &mut dyn Sink) -> Result<()> {
        let filled = std::mem::take(&mut self.filled);
        self.flushed += filled as Pos;
        if filled == 0 { Ok(()) } else { sink.bytes(&self.buffer[..filled]) }
    }

    pub fn has_open_line(&self) -> bool {
        self.last.is_some()
    }

    pub fn end_line(&mut self) {
        self.last = None;
    }

    /// Takes whole lines of nothing but letters, and counts their bytes and the lines.
    pub fn take_lines(&mut self, bytes: &[u8]) -> (usize, u64) {
        let mut at = 0;
        let mut lines = 0;
        loop {
            let letters = copy_letters(&bytes[at..], &mut self.buffer[self.filled..]);
            let end = line_end(&bytes[at + letters..]);
            if end == 0 {
                self.had_small = self.had_small || has_small(&bytes[..at]);
                return (at, lines);
            }
            self.filled += letters;
            at += letters + end;
            lines += 1;
        }
    }

    /// Takes the letters of a line, without white space and positions; or gives a stray symbol.
    fn take(&mut self, mut text: &str) -> std::result::Result<(), char> {
        self.had_small = self.had_small || has_small(text.as_bytes());
        let mut last = self.last.unwrap_or(Last::Blank);
        while let Some(symbol) = text.chars().next() {
            let mut len = symbol.len_utf8();
            last = match last {
                _ if is_blank(symbol) => Last::Blank,
                Last::Blank | Last::Digit(_) if symbol.is_ascii_digit() => Last::Digit(symbol),
                Last::Digit(digit) if is_residue(symbol) => return Err(digit),
                _ if is_residue(symbol) => {
                    self.buffer[self.filled] = symbol.to_ascii_uppercase() as u8;
                    let room = &mut self.buffer[self.filled + 1..];
                    len += copy_letters(&text.as_bytes()[1..], room);
                    self.filled += len;
                    Last::Residue
                }
                _ => return Err(symbol),
            };
            text = &text[len..];
        }
        self.last = Some(last);
        Ok(())
    }
}

/// It does not stop at the first, so that the compiler can look at many bytes at once.
fn has_small(bytes: &[u8]) -> bool {
    bytes.iter().fold(false, |found, byte| found | byte.is_ascii_lowercase())
}

/// Copies the letters at the start of `from` as capitals, and counts them. It works on eight bytes
/// at once, so it may write past the last letter.
#[inline(always)]
fn copy_letters(from: &[u8], to: &mut [u8]) -> usize {
    const fn each(byte: u8) -> u64 {
        u64::from_le_bytes([byte; WORD])
    }
    let mut count = 0;
    while let (Some(source), Some(target)) =
        (from[count..].first_chunk(), to[count..].first_chunk_mut())
    {
        let word = u64::from_le_bytes(*source);
        let capitals = word & each(0x5f);
        *target = capitals.to_le_bytes();
        // Each sum carries into the highest bit of a byte just where the byte reaches the bound.
        let from_a = capitals + each(0x80 - b'A');
        let past_z = capitals + each(0x7f - b'Z');
        let others = (!from_a | past_z | word) & each(0x80);
        if others != 0 {
            return count + others.trailing_zeros() as usize / 8;
        }
        count += WORD;
    }
    while from.get(count).is_some_and(u8::is_ascii_alphabetic) {
        to[count] = from[count].to_ascii_uppercase();
        count += 1;
    }
    count
}

/// What a layout can do with a line.
pub(in crate::formats) struct Output<'a> {
    pub(super) letters: &'a mut Letters,
    pub(super) sink: &'a mut dyn Sink,
    pub(super) notes: &'a mut Notes,
}

impl Output<'_> {
    /// Symbols so far, separators included.
    fn position(&self) -> Pos {
        self.letters.flushed + self.letters.filled as Pos
    }

    /// Letters of the current record so far.
    pub(super) fn record_len(&self) -> Pos {
        self.position() - self.letters.records.breaks.last().map_or(0, |at| at + 1)
    }

    /// Starts a record, whose header is `line`.
    pub(super) fn record(&mut self, name: &str, line: Line) -> Result<()> {
        if line.text.len() > LONGEST_LINE {
            let number = line.number;
            let cause =
                format!("the header on line {number} is past the limit of {LONGEST_LINE} bytes");
            return Err(Error::limit(cause));
        }
        self.end_record();
        let count = self.letters.records.names.len();
        if count > 0 {
            let too_many = || Error::limit(format!("the records are past the limit of {count}"));
            let separator = separator(count - 1).ok_or_else(too_many)?;
            self.letters.flush(self.sink)?;
            self.sink.separator(separator)?;
            self.letters.records.breaks.push(self.letters.flushed);
            self.letters.flushed += 1;
        } else if self.position() > 0 {
            return Err(above_header(line));
        }
        self.letters.records.names.push(String::new());
        self.name_record(name)
    }

    /// Gives the current record this name, in place of the one that it had.
    pub(super) fn name_record(&mut self, name: &str) -> Result<()> {
        self.letters.name_bytes += name.len();
        limits::check(self.letters.name_bytes as u128, MOST_NAME_BYTES, "bytes of record names")?;
        if let Some(current) = self.letters.records.names.last_mut() {
            *current = name.trim_matches(is_blank).into();
        }
        Ok(())
    }

    /// Digits are dropped as positions, so a record of nothing else would pass for an empty one.
    fn end_record(&mut self) {
        let first_digits = self.letters.first_digits.take();
        if self.record_len() == 0 {
            self.letters.digits_alone = self.letters.digits_alone.or(first_digits);
        }
    }

    /// Takes a line as sequence. The further parts of a long line follow by themselves.
    pub(super) fn letters(&mut self, line: Line) -> Result<()> {
        self.letters.take(line.text).map_err(|stray| {
            damaged(format!(
                "line {} has {} in a sequence; remove it, start a header on a line of its own, or open the file as plain text",
                line.number,
                Quoted(&stray.to_string())
            ))
        })?;
        if self.record_len() == 0 {
            self.letters.first_digits.get_or_insert(line.number);
        }
        Ok(())
    }

    /// Skips a line above the first record.
    pub(super) fn title(&mut self, line: Line) -> Result<()> {
        self.letters.titles += 1;
        if self.letters.titles > MOST_TITLES {
            let cause = format!(
                "no header is found up to line {}, so it is of another format",
                line.number
            );
            return Err(damaged(cause));
        }
        self.notes.add(format!("Line {}, above the first header, is skipped.", line.number));
        Ok(())
    }

    pub(super) fn has_letters(&self) -> bool {
        self.position() > self.letters.records.breaks.len() as Pos
    }

    /// For a format in which small letters can mean something, such as a masked repeat.
    pub(super) fn note_capitals(&mut self) {
        if self.letters.had_small {
            self.notes.add("Small letters are made capitals, so only capitals match them.");
        }
    }

    pub(super) fn finish(mut self) -> Result<Records> {
        self.end_record();
        if let Some(line) = self.letters.digits_alone {
            let cause = format!("from line {line} has only digits, which count as positions");
            if !self.has_letters() {
                let remedy = "write it with letters, or open the digits alone as plain text";
                return Err(damaged(format!("the sequence {cause}; {remedy}")));
            }
            self.notes.add(format!("The sequence {cause}, so its record is empty."));
        }
        if !self.has_letters() {
            return Err(damaged("it has no sequence, and no SLP derives the empty text"));
        }
        let len = self.position();
        let records = std::mem::take(&mut self.letters.records);
        match records.spans(len).filter(|span| span.start == span.end).count() {
            0 => {}
            empty => self.notes.add(format!("Records without any sequence: {empty}.")),
        }
        Ok(records)
    }
}

pub(super) fn above_header(line: Line) -> Error {
    damaged(format!(
        "line {} has sequence above the first header; put a line such as >name before it",
        line.number
    ))
}
