//! The flat files of GenBank, EMBL and Swiss-Prot. They differ only in their keywords:
//!
//! ```text
//! LOCUS   name   12 bp          ID   name; 12 BP.
//! …annotations…                 …annotations…
//! ORIGIN                        SQ   Sequence 12 BP;
//!     1 acgtacgtac gt                acgtacgtac gt      12
//! //                            //
//! ```

use super::letters::MOST_TITLES;
use super::looks::{is_nucleotides, words};
use super::{Layout, Line, Output};
use crate::error::Result;
use crate::formats::notes::damaged;
use crate::span::Pos;
use crate::syntax::{is_blank, lines};

const END: &str = "//";

struct Keywords {
    record: &'static str,
    sequence: &'static str,
    version: &'static str,
    /// Under these, a record lists other records that hold its letters.
    parts: &'static [&'static str],
    /// Others that come soon after the first.
    annotations: &'static [&'static str],
}

const GENBANK: Keywords = Keywords {
    record: "LOCUS",
    sequence: "ORIGIN",
    version: "VERSION",
    parts: &["CONTIG", "WGS", "TSA", "TLS"],
    annotations: &["DEFINITION", "ACCESSION", "VERSION", "FEATURES"],
};
const EMBL: Keywords = Keywords {
    record: "ID",
    sequence: "SQ",
    version: "SV",
    parts: &["CO"],
    annotations: &["XX", "AC", "DE", "DT", "FH"],
};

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

fn is_number(word: &str) -> bool {
    !word.is_empty() && word.bytes().all(|byte| byte.is_ascii_digit())
}

/// The first word, if it is like `NC_001416.1`. Editors of sequences put a dot or nothing there.
fn versioned_accession(text: &str) -> Option<&str> {
    let word = words(text).next()?;
    let (accession, version) = word.rsplit_once('.')?;
    (!accession.is_empty() && is_number(version)).then_some(word)
}

/// The name on a record's first line. EMBL has the version there too, as in `X56734; SV 1;`.
fn name_in(header: &str) -> String {
    let mut words = words(header).map(|word| word.trim_end_matches(';'));
    let name = words.next().unwrap_or_default();
    match (words.next(), words.next()) {
        (Some("SV"), Some(version)) if is_number(version) => format!("{name}.{version}"),
        _ => name.into(),
    }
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
        Box::new(Flat {
            keywords: self,
            place: Place::Top,
            record: Record::default(),
            between: Vec::new(),
            only_parts: None,
        })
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

/// What the annotations of a record say.
#[derive(Default)]
struct Record {
    name: String,
    stated: Option<Pos>,
    /// The keyword under which it lists the parts that it is assembled from.
    parts: Option<&'static str>,
}

struct Flat {
    keywords: &'static Keywords,
    place: Place,
    record: Record,
    /// The numbers of the lines that have come since the last record ended.
    between: Vec<u64>,
    /// What to say of the first record that only lists its parts.
    only_parts: Option<String>,
}

impl Flat {
    fn start_record(&mut self, header: &str, line: Line, out: &mut Output) -> Result<()> {
        if let Some(first) = self.between.first() {
            out.notes.add(format!("The text between two records, from line {first}, is skipped."));
            self.between.clear();
        }
        self.place = Place::InAnnotations;
        self.record = Record { name: name_in(header), stated: stated_length(header), parts: None };
        out.record(&self.record.name, line)
    }

    fn annotation(&mut self, line: Line, out: &mut Output) -> Result<()> {
        // Annotations wrap, so a keyword that is indented is a word of theirs.
        if line.indent >= 5 {
            return Ok(());
        }
        let Keywords { sequence, version, parts, .. } = self.keywords;
        if let Some(rest) = after(sequence, line.text) {
            self.record.stated = self.record.stated.or(stated_length(rest));
            self.place = Place::InSequence;
        } else if let Some(accession) = after(version, line.text).and_then(versioned_accession) {
            self.record.name = accession.into();
            out.name_record(accession)?;
        } else if let Some(keyword) = parts.iter().find(|it| after(it, line.text).is_some()) {
            self.record.parts = Some(keyword);
        }
        Ok(())
    }

    fn end_record(&mut self, out: &mut Output) -> Result<()> {
        let found = out.record_len();
        let had_sequence = self.place == Place::InSequence;
        self.place = Place::BetweenRecords;
        let Record { name, stated, parts } = &self.record;
        match (stated, parts) {
            (_, Some(keyword)) if found == 0 => {
                self.only_parts.get_or_insert_with(|| {
                    format!("{name} only lists its parts, under {keyword}, and has no letters")
                });
                Ok(())
            }
            (&Some(stated), _) if had_sequence && stated != found => out.notes.suspect(format!(
                "record {name} states {stated} letters and has {found}, as if cut off or damaged"
            )),
            _ => Ok(()),
        }
    }

    /// A title is skipped, but the letters of a record must not go with it.
    fn above_records(&self, line: Line, out: &mut Output) -> Result<()> {
        if line.text == END {
            out.notes.suspect(format!(
                "line {} ends a record that has no {} line, as if its start were missing or damaged",
                line.number, self.keywords.record
            ))?;
        }
        out.title(line)
    }

    /// Where two files are joined, the title of the second stands between records. It is skipped,
    /// but what belongs in a record shows that one has lost its first line.
    fn between_records(&mut self, line: Line) -> Result<()> {
        let starts = |keywords: &Keywords| {
            after(keywords.record, line.text).is_some_and(|rest| stated_length(rest).is_some())
        };
        if line.text.starts_with('>') || starts(&GENBANK) || starts(&EMBL) {
            return Err(damaged(format!(
                "line {} starts a record of another format, as if two files were joined; open them one at a time, or convert both to FASTA",
                line.number
            )));
        }
        self.between.push(line.number);
        let is_of_record = line.text == END
            || after(self.keywords.sequence, line.text).is_some()
            || is_nucleotides(line.text);
        if is_of_record || self.between.len() > MOST_TITLES {
            return Err(self.unstarted());
        }
        Ok(())
    }

    fn unstarted(&self) -> crate::Error {
        damaged(format!(
            "line {} should start a record with {}, so it is damaged",
            self.between[0], self.keywords.record
        ))
    }

    fn unended(&self) -> crate::Error {
        damaged(format!("record {} does not end with {END}, so it is cut off", self.record.name))
    }

    /// Ends a record that lacks its last line, if it has all the letters that it states.
    fn end_without_mark(&mut self, out: &mut Output) -> Result<()> {
        if self.place != Place::InSequence || self.record.stated != Some(out.record_len()) {
            return Err(self.unended());
        }
        out.notes.add(format!("Record {} has all its letters, but no {END}.", self.record.name));
        self.end_record(out)
    }
}

impl Layout for Flat {
    fn line(&mut self, line: Line, out: &mut Output) -> Result<()> {
        let header = after(self.keywords.record, line.text);
        match (self.place, header) {
            (Place::Top | Place::BetweenRecords, Some(header)) => {
                self.start_record(header, line, out)
            }
            (Place::Top, None) => self.above_records(line, out),
            (Place::BetweenRecords, None) => self.between_records(line),
            (_, Some(header)) if stated_length(header).is_some() => {
                self.end_without_mark(out)?;
                self.start_record(header, line, out)
            }
            _ if line.text == END => self.end_record(out),
            // A file with no line end after its last line has been joined to another.
            _ if line.indent == 0 && line.text.starts_with(END) => {
                self.end_record(out)?;
                let text = line.text[END.len()..].trim_start_matches(is_blank);
                self.line(Line { text, ..line }, out)
            }
            (Place::InSequence, _) => out.letters(line),
            (Place::InAnnotations, _) => self.annotation(line, out),
        }
    }

    fn finish(&mut self, out: &mut Output) -> Result<()> {
        if !self.between.is_empty() {
            return Err(self.unstarted());
        }
        if matches!(self.place, Place::InAnnotations | Place::InSequence) {
            self.end_without_mark(out)?;
        }
        let Some(cause) = &self.only_parts else { return Ok(()) };
        if !out.has_letters() {
            let remedy = "download it with its sequence, or as FASTA";
            return Err(damaged(format!("record {cause}; {remedy}")));
        }
        out.notes.add(format!("Record {cause}."));
        Ok(())
    }
}
