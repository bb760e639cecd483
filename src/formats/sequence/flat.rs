//! The flat files of GenBank, EMBL and Swiss-Prot. They differ only in their keywords:
//!
//! ```text
//! LOCUS   name   12 bp          ID   name; 12 BP.
//! …annotations…                 …annotations…
//! ORIGIN                        SQ   Sequence 12 BP;
//!     1 acgtacgtac gt                acgtacgtac gt      12
//! //                            //
//! ```

use super::looks::words;
use super::{Layout, Line, Output};
use crate::error::Result;
use crate::formats::notes::damaged;
use crate::span::Pos;
use crate::syntax::{is_blank, lines};

const END: &str = "//";

struct Keywords {
    record: &'static str,
    sequence: &'static str,
    /// Others that come soon after the first.
    annotations: &'static [&'static str],
}

const GENBANK: Keywords = Keywords {
    record: "LOCUS",
    sequence: "ORIGIN",
    annotations: &["DEFINITION", "ACCESSION", "VERSION", "FEATURES"],
};
const EMBL: Keywords =
    Keywords { record: "ID", sequence: "SQ", annotations: &["XX", "AC", "DE", "DT", "FH"] };

/// What follows a keyword at the start of a line.
fn after<'a>(keyword: &str, line: &'a str) -> Option<&'a str> {
    line.strip_prefix(keyword).filter(|rest| rest.is_empty() || rest.starts_with(is_blank))
}

/// The number before `bp` or `aa`.
fn stated_length(line: &str) -> Option<Pos> {
    let is_unit = |word: &str| {
        let word = word.trim_end_matches(['.', ';']);
        word.eq_ignore_ascii_case("bp") || word.eq_ignore_ascii_case("aa")
    };
    let (number, _) = words(line).zip(words(line).skip(1)).find(|&(_, unit)| is_unit(unit))?;
    number.parse::<u32>().ok().map(Pos::from)
}

impl Keywords {
    /// A sentence may start with a keyword too, but it states no length and is not set in columns.
    fn head(&self, text: &str) -> bool {
        let mut lines = lines(text).map(|(_, line)| line);
        let Some(first) = lines.by_ref().take(20).find_map(|line| after(self.record, line)) else {
            return false;
        };
        let is_set_off = |rest: &str| rest.chars().take(2).all(is_blank);
        let has_keyword = |line: &str| {
            let mut keywords = self.annotations.iter().chain([&self.sequence]);
            keywords.any(|keyword| after(keyword, line).is_some_and(is_set_off))
        };
        let signs =
            [is_set_off(first), stated_length(first).is_some(), lines.take(5).any(has_keyword)];
        signs.into_iter().filter(|&sign| sign).count() >= 2
    }

    fn layout(&'static self) -> Box<dyn Layout> {
        Box::new(Flat { keywords: self, place: Place::Top, name: String::new(), stated: None })
    }
}

pub(in crate::formats) fn resembles_genbank(text: &str) -> bool {
    GENBANK.head(text)
}

pub(in crate::formats) fn resembles_embl(text: &str) -> bool {
    EMBL.head(text)
}

pub(in crate::formats) fn genbank(_: &str) -> Box<dyn Layout> {
    GENBANK.layout()
}

pub(in crate::formats) fn embl(_: &str) -> Box<dyn Layout> {
    EMBL.layout()
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    Top,
    InAnnotations,
    InSequence,
    BetweenRecords,
}

struct Flat {
    keywords: &'static Keywords,
    place: Place,
    /// The name of the current record, and the length that it states.
    name: String,
    stated: Option<Pos>,
}

impl Flat {
    fn end_record(&mut self, out: &mut Output) -> Result<()> {
        let found = out.record_len();
        // A record may only list the parts that it is assembled from, and have no letters.
        let had_sequence = self.place == Place::InSequence;
        self.place = Place::BetweenRecords;
        match self.stated {
            Some(stated) if had_sequence && stated != found => out.notes.suspect(format!(
                "record {} states {stated} letters and has {found}, as if cut off or damaged",
                self.name
            )),
            _ => Ok(()),
        }
    }

    fn unended(&self) -> crate::Error {
        damaged(format!("record {} does not end with {END}, so it is cut off", self.name))
    }
}

impl Layout for Flat {
    fn line(&mut self, line: Line, out: &mut Output) -> Result<()> {
        let header = after(self.keywords.record, line.text);
        match (self.place, header) {
            (Place::Top | Place::BetweenRecords, Some(header)) => {
                self.name = words(header).next().unwrap_or_default().trim_end_matches(';').into();
                self.stated = stated_length(header);
                self.place = Place::InAnnotations;
                out.record(&self.name, line)
            }
            (Place::Top, None) => out.title(line),
            (Place::BetweenRecords, None) => Err(damaged(format!(
                "line {} should start a record with {}, so it is damaged",
                line.number, self.keywords.record
            ))),
            (_, Some(header)) if stated_length(header).is_some() => Err(self.unended()),
            _ if line.text == END => self.end_record(out),
            (Place::InSequence, _) => out.letters(line),
            (Place::InAnnotations, _) => {
                // Annotations wrap, so a keyword that is indented is a word of theirs.
                if let Some(rest) = after(self.keywords.sequence, line.text)
                    && line.indent < 5
                {
                    self.stated = self.stated.or(stated_length(rest));
                    self.place = Place::InSequence;
                }
                Ok(())
            }
        }
    }

    fn finish(&mut self, out: &mut Output) -> Result<()> {
        match self.place {
            Place::Top | Place::BetweenRecords => Ok(()),
            Place::InSequence if self.stated == Some(out.record_len()) => {
                out.notes.add(format!("The last record has all its letters, but no {END}."));
                Ok(())
            }
            _ => Err(self.unended()),
        }
    }
}
