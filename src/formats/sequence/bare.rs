//! A sequence with no header: long lines of nucleotides in one width, or the numbered block of
//! letters that is copied out of a GenBank or EMBL record.

use super::looks::{blocks, is_residue, words};
use super::{Layout, Line, Output};
use crate::error::Result;
use crate::formats::notes::damaged;
use crate::span::Pos;
use crate::syntax::lines;

/// Letters on a full line. Shorter lines are more likely a list of words.
const LEAST_WIDTH: usize = 20;

/// The lines before and after the letters of a record.
fn is_frame(line: &str) -> bool {
    line == "ORIGIN" || line == "//" || line.starts_with("SQ ") && line.contains(';')
}

fn rows(text: &str) -> impl Iterator<Item = &str> {
    lines(text).map(|(_, line)| line).filter(|line| !is_frame(line))
}

fn letters(line: &str) -> impl Iterator<Item = char> {
    blocks(line).flat_map(str::chars)
}

pub(in crate::formats) fn resembles(text: &str) -> bool {
    // One line with no end has nothing to drop, and so is plain text.
    let has_layout = text.contains(char::is_whitespace);
    is_numbered(text) || has_layout && is_wrapped(text) && is_mostly_nucleotides(text)
}

/// Whether plain text might be a protein, or a word on another alphabet, that was wrapped.
pub(in crate::formats) fn is_wrapped_letters(text: &str) -> bool {
    rows(text).nth(1).is_some() && is_wrapped(text)
}

/// How many letters precede a line of `len`, if it has the position of its first letter before it
/// or of its last after it.
fn letters_before(line: &str, len: Pos) -> Option<Pos> {
    let number = |word: Option<&str>| word?.parse::<u32>().ok().map(Pos::from);
    let by_first = number(words(line).next()).map(|first| first - 1);
    by_first.or(number(words(line).last()).map(|last| last - len))
}

/// Whether the lines have positions beside them that follow their letters.
fn is_numbered(text: &str) -> bool {
    let mut before = None;
    let mut count = 0;
    // Damage further down is for the reader to refuse.
    for line in rows(text).take(3) {
        let len = letters(line).count() as Pos;
        let stated = letters_before(line, len).filter(|&stated| stated >= 0);
        let is_row = is_in_blocks(line) && letters(line).all(is_residue);
        if !is_row || stated.is_none() || before.is_some() && stated != before {
            return false;
        }
        before = stated.map(|stated| stated + len);
        count += len;
    }
    let is_framed = lines(text).next().is_some_and(|(_, line)| is_frame(line));
    count >= LEAST_WIDTH as Pos || is_framed && count > 0
}

/// Whether a line is in one piece, or in blocks of ten.
fn is_in_blocks(line: &str) -> bool {
    let lengths: Vec<_> = blocks(line).map(str::len).collect();
    match lengths.split_last() {
        Some((_, [])) => true,
        Some((&last, others)) => last <= 10 && others.iter().all(|&len| len == 10),
        None => false,
    }
}

/// Whether all lines are letters, and all but the last of one width.
fn is_wrapped(text: &str) -> bool {
    let width = rows(text).next().map_or(0, |line| letters(line).count());
    let mut last = width;
    let mut fits = |line: &str| {
        let was_full = last == width;
        last = letters(line).count();
        let is_letters = words(line).flat_map(str::chars).all(is_residue);
        was_full && last <= width && is_letters && is_in_blocks(line)
    };
    width >= LEAST_WIDTH && rows(text).all(&mut fits)
}

/// Codes for uncertain bases are rare, while a word on `a` and `b` is full of them.
fn is_mostly_nucleotides(text: &str) -> bool {
    let mut counts = [0usize; 128];
    for letter in rows(text).flat_map(letters).filter(char::is_ascii) {
        counts[letter.to_ascii_uppercase() as usize] += 1;
    }
    let count = |letters: &[u8]| letters.iter().map(|&it| counts[usize::from(it)]).sum::<usize>();
    let all: usize = counts.iter().sum();
    let bases = count(b"ACGTUN");
    let uncertain = count(b"RYSWKMBDHVX");
    let kinds = b"ACGTUN".iter().filter(|&&base| count(&[base]) > 0).count();
    let could_be_word = kinds < 2 && !text.contains(['A', 'C', 'G', 'T', 'U', 'N']);
    bases + uncertain + count(b"-*.") == all && bases > 5 * uncertain && !could_be_word
}

pub(in crate::formats) fn layout(head: &str) -> Box<dyn Layout> {
    Box::new(Bare {
        is_numbered: is_numbered(head),
        offset: None,
        has_begun: false,
        has_ended: false,
    })
}

struct Bare {
    is_numbered: bool,
    /// How far the positions beside the lines are ahead of the count of letters.
    offset: Option<Pos>,
    has_begun: bool,
    has_ended: bool,
}

impl Bare {
    /// Refuses positions that do not follow the letters, as when a line is missing.
    fn check_position(&mut self, line: Line, before: Pos, out: &mut Output) -> Result<()> {
        let stated = letters_before(line.text, out.record_len() - before);
        let offset = stated.map(|stated| stated - before);
        if std::mem::replace(&mut self.offset, offset).is_some_and(|old| Some(old) != offset) {
            let number = line.number;
            out.notes.suspect(format!(
                "the position on line {number} does not follow the letters, as if cut off or damaged"
            ))?;
        }
        Ok(())
    }
}

impl Layout for Bare {
    fn takes_letters(&self) -> bool {
        // `ORIGIN` is all letters too, so the first line must be shown.
        self.has_begun && !self.is_numbered && !self.has_ended
    }

    fn line(&mut self, line: Line, out: &mut Output) -> Result<()> {
        self.has_begun = true;
        if self.has_ended {
            let cause = format!("line {} follows the // that ends the sequence", line.number);
            return Err(damaged(cause));
        }
        if is_frame(line.text) {
            self.has_ended = line.text == "//";
            return Ok(());
        }
        let before = out.record_len();
        out.letters(line)?;
        if self.is_numbered { self.check_position(line, before, out) } else { Ok(()) }
    }

    fn finish(&mut self, out: &mut Output) -> Result<()> {
        out.notes.add("This is taken as one sequence: line ends, spaces and positions are dropped, and letters become capitals.");
        Ok(())
    }
}
