//! FASTQ: `@name`, lines of sequence, a `+` line, and then a quality letter for each letter.
//! A line of qualities may start with `@` or `+`, so only their count tells where a record ends.

use super::looks::{is_nucleotides, is_residue};
use super::{Layout, Line, Output};
use crate::error::Result;
use crate::formats::notes::damaged;
use crate::span::Pos;
use crate::syntax::lines;

/// A header near the top, with nothing but letters from there to a `+` line or to the end.
pub(in crate::formats) fn resembles(text: &str) -> bool {
    let mut lines = lines(text).map(|(_, line)| line).peekable();
    let Some(name) = lines.by_ref().take(4).find_map(|line| line.strip_prefix('@')) else {
        return false;
    };
    let mut letters = 0;
    let mut are_nucleotides = true;
    while let Some(line) = lines.next_if(|line| line.chars().all(is_residue)) {
        letters += line.len();
        are_nucleotides &= is_nucleotides(line);
    }
    let Some(plus) = lines.next() else { return are_nucleotides && letters >= 20 };
    let repeats_name = plus.strip_prefix('+').is_some_and(|again| name.starts_with(again));
    let next = lines.next().unwrap_or_default();
    match letters {
        0 => repeats_name && next.starts_with('@'),
        _ if are_nucleotides => repeats_name || plus.starts_with('+') && next.len() == letters,
        // A word or two may stand there in prose.
        _ => repeats_name && (letters >= 20 || next.len() == letters && !next.contains(' ')),
    }
}

pub(in crate::formats) fn layout(_: &str) -> Box<dyn Layout> {
    Box::new(Place::Top)
}

#[derive(Clone, Copy)]
enum Place {
    Top,
    InSequence,
    /// So many quality letters are still to come. With none, the record is complete.
    InQualities(Pos),
}

impl Layout for Place {
    fn takes_letters(&self) -> bool {
        matches!(self, Self::InSequence)
    }

    fn line(&mut self, line: Line, out: &mut Output) -> Result<()> {
        match (*self, line.text.strip_prefix('@')) {
            (Self::Top | Self::InQualities(0), Some(name)) => {
                *self = Self::InSequence;
                out.record(name, line)
            }
            (Self::Top, None) => out.title(line),
            (Self::InQualities(0), None) => Err(damaged(format!(
                "line {} should start a record with @, so the record above it is damaged",
                line.number
            ))),
            (Self::InQualities(_), _) => self.more(line),
            (Self::InSequence, _) if line.text.starts_with('+') => {
                *self = Self::InQualities(out.record_len());
                Ok(())
            }
            (Self::InSequence, _) => out.letters(line),
        }
    }

    fn more(&mut self, part: Line) -> Result<()> {
        let Self::InQualities(missing) = self else { return Ok(()) };
        *missing -= part.text.len() as Pos;
        if *missing < 0 {
            return Err(damaged(format!(
                "the qualities up to line {} do not match their sequence in number, so it is damaged",
                part.number
            )));
        }
        Ok(())
    }

    fn finish(&mut self, out: &mut Output) -> Result<()> {
        out.note_capitals();
        match self {
            Self::Top | Self::InQualities(0) => Ok(()),
            _ => Err(damaged("the last record lacks some of its qualities, so it is cut off")),
        }
    }
}
