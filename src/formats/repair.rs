//! The two files of Navarro's RePair and of BigRePair: `NAME.R` with the pairs and `NAME.C` with
//! the start sequence.

use super::encoding::latin_1;
use super::notes::{Notes, blame, damaged};
use super::pairs::{Pairs, numbers, whole};
use super::{Choice, Encoding, File, FileFormat, Opened, Report, gzip};
use crate::error::{Error, Result};
use crate::grammar::{Grammar, Rule};

/// Reads files as a pair, if they are meant as one.
pub(super) fn open(files: &[File], choice: Choice) -> Result<Option<Opened>> {
    let Some(pair) = Pair::among(files, choice.format)? else { return Ok(None) };
    let mut notes = choice.notes();
    let rules = gzip::unpacked(pair.rules, &mut notes)?;
    let start = gzip::unpacked(pair.start, &mut notes)?;
    let pair = Pair {
        rules: File { bytes: &rules, ..pair.rules },
        start: File { bytes: &start, ..pair.start },
    };
    let format = choice.format.unwrap_or_else(|| pair.layout());
    let content = pair.read(format, &mut notes)?.into();
    let report = Report { format, encoding: None, warnings: notes.list };
    Ok(Some(Opened { report, content }))
}

/// Refuses a single file that is meant as a part of a pair.
pub(super) fn refuse_half(file: File, format: Option<FileFormat>) -> Result<()> {
    Pair::among(&[file], format).map(drop)
}

struct Pair<'a> {
    rules: File<'a>,
    start: File<'a>,
}

impl<'a> Pair<'a> {
    /// The pair that these files are, if they are meant as one.
    fn among(files: &[File<'a>], format: Option<FileFormat>) -> Result<Option<Self>> {
        let chosen =
            matches!(format, Some(FileFormat::RepairCharacters | FileFormat::RepairIntegers));
        if format.is_some() && !chosen {
            return Ok(None);
        }
        let find = |extension| files.iter().copied().find(|file| file.has_extension(&[extension]));
        let (half, missing) = match (files.len(), find("r"), find("c")) {
            (2, Some(rules), Some(start))
                if chosen || rules.stem_and_extension().0 == start.stem_and_extension().0 =>
            {
                return Ok(Some(Self { rules, start }));
            }
            (1 | 2, Some(rules), _) => (rules, 'C'),
            (1 | 2, _, Some(start)) => (start, 'R'),
            _ if chosen => {
                return Err(Error::argument(
                    "RePair's output is two files; open NAME.R and NAME.C together",
                ));
            }
            _ => return Ok(None),
        };
        // Programs in R and C have these extensions too, and are text.
        if !chosen && matches!(Encoding::of(half.bytes, false), Ok(Some(_))) {
            return Ok(None);
        }
        let (name, stem) = (half.name, half.stem_and_extension().0);
        Err(damaged(format!(
            "{name} is one half of RePair's output; open it together with {stem}.{missing}"
        )))
    }

    /// The number of terminal ids, and what follows it.
    fn header(&self) -> Option<(u32, &'a [u8])> {
        self.rules.bytes.split_first_chunk().map(|(&count, rest)| (u32::from_le_bytes(count), rest))
    }

    /// An alphabet has no byte twice, and pairs of small ids are full of zeros.
    fn layout(&self) -> FileFormat {
        let Some((count, rest)) = self.header() else { return FileFormat::RepairCharacters };
        let alphabet = &rest[..rest.len().min(count as usize)];
        let is_new = |(at, byte): (usize, &u8)| !alphabet[..at].contains(byte);
        let is_alphabet = count <= 256 && alphabet.iter().enumerate().all(is_new);
        let fits_integers = rest.len() % 8 == 0 && numbers(rest).take(2).all(|id| id < count);
        if is_alphabet && !fits_integers {
            FileFormat::RepairCharacters
        } else {
            FileFormat::RepairIntegers
        }
    }

    fn read(&self, format: FileFormat, notes: &mut Notes) -> Result<Grammar> {
        let names = format!("{} and {}", self.rules.name, self.start.name);
        self.grammar(format == FileFormat::RepairCharacters, notes)
            .map_err(blame(&names, format.title()))
    }

    fn grammar(&self, has_alphabet: bool, notes: &mut Notes) -> Result<Grammar> {
        let cut_off = || damaged(format!("{} is cut off before its pairs", self.rules.name));
        let (first, rest) = self.header().ok_or_else(cut_off)?;
        let most = if has_alphabet { 256 } else { i32::MAX as u32 };
        if !(1..=most).contains(&first) {
            return Err(damaged(format!(
                "the alphabet cannot have {} symbols, so the file is damaged or of another format",
                first as i32
            )));
        }
        let (alphabet, bytes) = rest
            .split_at_checked(if has_alphabet { first as usize } else { 0 })
            .ok_or_else(cut_off)?;
        whole(self.start.bytes, 4, "ids of the start sequence")?;
        Pairs { first, alphabet: has_alphabet.then_some(alphabet), bytes }
            .grammar(numbers(self.start.bytes), notes)
    }
}

/// The bytes of `NAME.R` and `NAME.C`. The start sequence is the start rule alone.
pub(super) fn write(grammar: &Grammar, has_alphabet: bool) -> Result<[Vec<u8>; 2]> {
    let terminal = |(_, rule)| if let Rule::Terminal(symbol) = rule { Some(symbol) } else { None };
    let mut symbols: Vec<char> = grammar.rules().filter_map(terminal).collect();
    symbols.sort_unstable();
    symbols.dedup();
    let largest = u32::from(symbols[symbols.len() - 1]);
    // ShapedSlp takes every id below 256 for a byte, whatever the header says.
    let first = if has_alphabet { symbols.len() as u32 } else { (largest + 1).max(256) };
    let mut rules = first.to_le_bytes().to_vec();
    if has_alphabet {
        rules.extend(latin_1(symbols.iter().copied(), "the layout for integers")?);
    }
    let mut next = first..;
    let ids = grammar.fold(
        |symbol| {
            if has_alphabet {
                symbols.partition_point(|&other| other < symbol) as u32
            } else {
                symbol.into()
            }
        },
        |_, left: &u32, right| {
            rules.extend([left, right].into_iter().flat_map(|id| id.to_le_bytes()));
            next.next().expect("the range has no end")
        },
    );
    Ok([rules, ids[grammar.root().index()].to_le_bytes().to_vec()])
}
