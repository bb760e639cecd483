//! FASTA: records of a `>` header and lines of sequence.

use super::{Content, Notes, damaged};
use crate::compress::{Method, compress};
use crate::error::Result;
use crate::limits;
use crate::span::Pos;
use crate::syntax::{Quoted, Records, SEPARATORS, is_blank, lines};

pub(super) const EXTENSIONS: [&str; 7] = ["fa", "fasta", "fna", "faa", "ffn", "frn", "fas"];

/// Letters, and the marks for a stop and a gap.
fn is_residue(symbol: char) -> bool {
    symbol.is_ascii_alphabetic() || matches!(symbol, '*' | '-' | '.')
}

fn without_comments(text: &str) -> impl Iterator<Item = (usize, &str)> {
    lines(text).filter(|(_, line)| !line.starts_with([';', '#']))
}

/// The blocks of a line of sequence, without the position that some tools print beside them.
fn blocks(line: &str) -> impl Iterator<Item = &str> {
    line.split(is_blank).filter(|block| !block.bytes().all(|byte| byte.is_ascii_digit()))
}

fn is_nucleotides(line: &str) -> bool {
    blocks(line).flat_map(str::bytes).all(|byte| b"ACGTUN-".contains(&byte.to_ascii_uppercase()))
}

/// Whether a line is in one piece or in blocks of one length, as the words of a sentence are not.
/// A stray symbol is let through, to be refused when it is read.
fn is_sequence(line: &str) -> bool {
    let lengths: Vec<_> = blocks(line).take(20).map(str::len).collect();
    let regular = lengths.split_last().is_some_and(|(last, rest)| {
        rest.iter().all(|len| len == &rest[0] && len >= last && *len >= 10)
    });
    let strays =
        blocks(line).flat_map(str::chars).take(200).filter(|&symbol| !is_residue(symbol)).count();
    is_nucleotides(line) || regular && strays <= line.len().min(200) / 8
}

/// A header near the top, and then mostly sequence. A quoted letter starts with `>` as well.
pub(super) fn resembles(text: &str) -> bool {
    let mut sample = without_comments(text).map(|(_, line)| line).take(100);
    if !sample.by_ref().take(4).any(|line| line.starts_with('>')) {
        return false;
    }
    let body: Vec<_> = sample.filter(|line| !line.starts_with('>')).collect();
    !body.is_empty() && 4 * body.iter().filter(|line| is_sequence(line)).count() >= 3 * body.len()
}

pub(super) fn read(text: &str, notes: &mut Notes) -> Result<Content<'static>> {
    let (mut sequence, mut records) = (Vec::new(), Records::default());
    let mut separators = SEPARATORS;
    let has_header = without_comments(text).any(|(_, line)| line.starts_with('>'));
    for (number, line) in without_comments(text) {
        if let Some(name) = line.strip_prefix('>') {
            if !records.names.is_empty() {
                let separator = separators.next().ok_or_else(|| {
                    crate::Error::limit(format!(
                        "the records are past the limit of {}",
                        records.names.len()
                    ))
                })?;
                records.breaks.push(sequence.len() as Pos);
                sequence.push(separator);
            }
            records.names.push(name.trim_matches(is_blank).into());
        } else if has_header && records.names.is_empty() {
            if is_nucleotides(line) || line.len() >= 30 && is_sequence(line) {
                return Err(damaged(format!(
                    "line {number} is sequence above the first header; put a line such as >name before it"
                )));
            }
            notes.add(format!("Line {number}, above the first header, is skipped."));
            limits::check(notes.list.len() as u128, 20, "lines above the first header")?;
        } else {
            for symbol in blocks(line).flat_map(str::chars) {
                if !is_residue(symbol) {
                    let symbol = Quoted(symbol.encode_utf8(&mut [0; 4])).to_string();
                    return Err(damaged(format!(
                        "line {number} has {symbol} in a sequence; remove it, start a header on a line of its own with >, or open the file as plain text"
                    )));
                }
                sequence.push(symbol.to_ascii_uppercase());
                if sequence.len() > limits::TEXT {
                    return Err(crate::Error::limit(format!(
                        "the sequences are past the limit of {} symbols",
                        limits::TEXT
                    )));
                }
            }
        }
    }
    if sequence.len() == records.breaks.len() {
        return Err(damaged("it has no sequence, and no SLP derives the empty text"));
    }
    let starts = std::iter::once(0).chain(records.breaks.iter().map(|at| at + 1));
    let ends = records.breaks.iter().copied().chain([sequence.len() as Pos]);
    match starts.zip(ends).filter(|(start, end)| start == end).count() {
        0 => {}
        empty => notes.add(format!("Records without any sequence: {empty}.")),
    }
    Ok(Content::Grammar(compress(sequence.iter().copied(), Method::RePair)?, records.into()))
}

/// The records of a text as FASTA, in lines of 70.
pub(super) fn write(text: impl Iterator<Item = char>, names: &[String]) -> Result<String> {
    let mut names = names.iter();
    let mut header = || format!(">{}\n", names.next().map_or("sequence", String::as_str));
    let (mut file, mut column) = (header(), 0);
    for symbol in text {
        let is_break = SEPARATORS.contains(&symbol);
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
