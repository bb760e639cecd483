//! FASTA: records of a `>` header and lines of sequence. In its oldest form, a `;` line heads the
//! first record.

use super::letters::above_header;
use super::looks::{blocks, is_nucleotides, is_residue, is_sequence};
use super::{Layout, Line, Output};
use crate::error::Result;
use crate::syntax::{Quoted, is_separator, lines};

const COMMENTS: [char; 3] = [';', '#', '!'];

fn without_comments(text: &str) -> impl Iterator<Item = &str> {
    lines(text).map(|(_, line)| line).filter(|line| !line.starts_with(COMMENTS))
}

/// A header near the top, and then mostly sequence. A quoted letter starts with `>` as well.
pub(in crate::formats) fn resembles(text: &str) -> bool {
    let mut sample = without_comments(text).take(100);
    if !has_old_header(text) && !sample.by_ref().take(4).any(|line| line.starts_with('>')) {
        return false;
    }
    let body: Vec<_> = sample.filter(|line| !line.starts_with('>')).collect();
    !body.is_empty() && 4 * body.iter().filter(|line| is_sequence(line)).count() >= 3 * body.len()
}

fn is_capitals(line: &str) -> bool {
    line.bytes().all(|byte| byte.is_ascii_uppercase() || matches!(byte, b'*' | b'-'))
}

/// Whether a `;` line has sequence below it. Assembly and settings files start with `;` too.
fn has_old_header(text: &str) -> bool {
    let is_letters =
        |line: &str| blocks(line).next().is_some() && (is_nucleotides(line) || is_capitals(line));
    text.trim_start().starts_with(';') && without_comments(text).next().is_some_and(is_letters)
}

pub(in crate::formats) fn layout(head: &str) -> Box<dyn Layout> {
    let place = if has_old_header(head) {
        Place::AtOldHeader
    } else if without_comments(head).any(|line| line.starts_with('>')) {
        Place::AboveHeader
    } else {
        Place::InSequence
    };
    Box::new(place)
}

#[derive(PartialEq)]
enum Place {
    AtOldHeader,
    AboveHeader,
    InSequence,
}

impl Layout for Place {
    fn takes_letters(&self) -> bool {
        *self == Self::InSequence
    }

    fn line(&mut self, line: Line, out: &mut Output) -> Result<()> {
        let mark = if *self == Self::AtOldHeader { ';' } else { '>' };
        if let Some(name) = line.text.strip_prefix(mark) {
            *self = Self::InSequence;
            out.record(name, line)
        } else if line.text.starts_with(COMMENTS) {
            Ok(())
        } else if *self == Self::InSequence {
            out.letters(line)
        } else if is_nucleotides(line.text) || line.text.len() >= 30 && is_sequence(line.text) {
            Err(above_header(line))
        } else {
            out.title(line)
        }
    }

    fn finish(&mut self, out: &mut Output) -> Result<()> {
        out.note_capitals();
        Ok(())
    }
}

/// The records of a text as FASTA, in lines of 70.
pub(in crate::formats) fn write(
    text: impl Iterator<Item = char>,
    names: &[String],
) -> Result<String> {
    let mut names = names.iter();
    let mut header = || format!(">{}\n", names.next().map_or("sequence", String::as_str));
    let (mut file, mut column) = (header(), 0);
    for symbol in text {
        let is_break = is_separator(symbol);
        if column == 70 || is_break && column > 0 {
            file.push('\n');
            column = 0;
        }
        if is_break {
            file += &header();
        } else if is_residue(symbol) {
            file.push(symbol);
            column += 1;
        } else {
            return Err(crate::Error::argument(format!(
                "FASTA cannot hold {}; save as plain text",
                Quoted(&symbol.to_string())
            )));
        }
    }
    Ok(if column > 0 { file + "\n" } else { file })
}
