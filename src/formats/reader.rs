//! Reads one file from pieces that may break anywhere.
//!
//! Only the head is kept until the format is known. From then on a text or a sequence flows to
//! a [`Sink`] a block at a time; a grammar is held whole, as it is as large as its file anyway.

use super::decoder::Decoder;
use super::doubt::doubt;
use super::gzip::{self, Gunzip};
use super::head::{HEAD, Head, fill};
use super::notes::{Notes, blame, empty};
use super::sequence::Sequences;
use super::table::Reads;
use super::{
    Choice, Content, Encoding, FILE_LIMIT, File, FileFormat, Opened, Report, Sink, foreign, repair,
};
use crate::error::{Error, Result};
use crate::limits;

/// Bytes that are decoded and passed on at a time.
const BLOCK: usize = 1 << 16;

pub(crate) struct Reader<S> {
    packing: Packing,
    most_unpacked: u64,
    inside: Inside<S>,
}

enum Packing {
    /// The first bytes, which are too few to tell.
    Unknown(Vec<u8>),
    Plain,
    Gzip(Box<Gunzip>),
}

impl<S: Sink> Reader<S> {
    pub fn new(name: &str, choice: Choice, sink: S) -> Self {
        let notes = choice.notes();
        let stage = Stage::Head(Vec::new());
        Self {
            packing: Packing::Unknown(Vec::new()),
            most_unpacked: u64::MAX,
            inside: Inside { name: name.into(), choice, notes, stage, sink },
        }
    }

    /// Refuses a gzip file as soon as it has unpacked to more than so many bytes.
    pub fn limit_unpacked(&mut self, bytes: usize) {
        self.most_unpacked = bytes as u64;
    }

    /// Reads the next piece. An error names the file, and ends the reading.
    pub fn push(&mut self, piece: &[u8]) -> Result<()> {
        match &mut self.packing {
            Packing::Unknown(first) => {
                let rest = fill(first, gzip::SIGNATURE.len(), piece);
                if first.len() == gzip::SIGNATURE.len() {
                    self.settle_packing()?;
                    self.push(rest)?;
                }
                Ok(())
            }
            Packing::Plain => self.inside.push(piece),
            Packing::Gzip(gunzip) => gunzip.push(piece, &mut |block| self.inside.push(block)),
        }
    }

    pub fn finish(mut self) -> Result<Opened> {
        self.settle_packing()?;
        if let Packing::Gzip(gunzip) = self.packing {
            let warning = gunzip.finish(&mut |block| self.inside.push(block))?;
            self.inside.notes.list.extend(warning);
        }
        self.inside.finish()
    }

    fn settle_packing(&mut self) -> Result<()> {
        let Packing::Unknown(first) = &mut self.packing else { return Ok(()) };
        let first = std::mem::take(first);
        let Inside { name, choice, notes, .. } = &mut self.inside;
        self.packing = if !gzip::resembles(File { name, bytes: &first }) {
            Packing::Plain
        } else if choice.format == Some(FileFormat::Bytes) {
            notes.add("This is a gzip file, and its packed bytes are shown.");
            Packing::Plain
        } else {
            Packing::Gzip(Box::new(Gunzip::new(name, self.most_unpacked)))
        };
        self.push(&first)
    }
}

/// The reader of the file as it is once unpacked.
struct Inside<S> {
    name: String,
    choice: Choice,
    notes: Notes,
    stage: Stage,
    sink: S,
}

enum Stage {
    Head(Vec<u8>),
    Body(FileFormat, Body),
}

enum Body {
    Bytes,
    Text(Decoder),
    Sequence(Decoder, Box<Sequences>),
    /// All of the file so far.
    Held(Vec<u8>),
}

impl<S: Sink> Inside<S> {
    fn push(&mut self, piece: &[u8]) -> Result<()> {
        match &mut self.stage {
            Stage::Head(head) => {
                let rest = fill(head, HEAD, piece);
                if !rest.is_empty() {
                    self.recognise(false)?;
                    self.push(rest)?;
                }
                Ok(())
            }
            Stage::Body(format, body) => piece
                .chunks(BLOCK)
                .try_for_each(|block| body.push(block, &mut self.sink, &mut self.notes))
                .map_err(|error| blame(&self.name, format.title())(error)),
        }
    }

    /// Decides on the format, and reads the head as that.
    fn recognise(&mut self, is_whole: bool) -> Result<()> {
        let Stage::Head(bytes) = &self.stage else { return Ok(()) };
        let file = File { name: &self.name, bytes };
        if bytes.is_empty() {
            return Err(empty(file.name));
        }
        repair::refuse_half(file, self.choice.format)?;
        if self.choice.format.is_none() {
            foreign::refuse_by_signature(file)?;
        }
        let head =
            self.choice.head(file, is_whole, &mut self.notes).map_err(blame(file.name, "text"))?;
        if head.sample() == Some("") {
            return Err(empty(file.name));
        }
        let format = match self.choice.format {
            Some(format) => format,
            None => FileFormat::of(&head)?,
        };
        if let Some(doubt) = doubt(format, &head).filter(|_| !self.notes.chosen) {
            self.notes.add(doubt);
        }
        let body = Body::start(format, head, &mut self.sink, &mut self.notes)
            .map_err(blame(file.name, format.title()))?;
        self.stage = Stage::Body(format, body);
        Ok(())
    }

    fn finish(mut self) -> Result<Opened> {
        self.recognise(true)?;
        let Self { name, choice, mut notes, stage, mut sink } = self;
        let Stage::Body(format, body) = stage else { unreachable!("the format is known by now") };
        let finish = || match body {
            Body::Bytes => Ok((None, sink.finish()?.into())),
            Body::Text(mut decoder) => {
                sink.text(decoder.finish(&mut notes)?)?;
                Ok((Some(decoder.encoding()), sink.finish()?.into()))
            }
            Body::Sequence(mut decoder, mut sequences) => {
                sequences.push(decoder.finish(&mut notes)?, &mut sink, &mut notes)?;
                let records = sequences.finish(&mut sink, &mut notes)?;
                Ok((Some(decoder.encoding()), Content::Grammar(sink.finish()?, records.into())))
            }
            Body::Held(bytes) => read_held(&name, bytes, format, choice, sink, &mut notes),
        };
        let (encoding, content) = finish().map_err(blame(&name, format.title()))?;
        Ok(Opened { report: Report { format, encoding, warnings: notes.list }, content })
    }
}

impl Body {
    fn start(
        format: FileFormat,
        head: Head,
        sink: &mut dyn Sink,
        notes: &mut Notes,
    ) -> Result<Self> {
        Ok(match (format.reads(), head.decoded) {
            (Reads::Bytes, _) => {
                head.file.bytes.chunks(BLOCK).try_for_each(|block| sink.bytes(block))?;
                Self::Bytes
            }
            (Reads::Text, Some((text, decoder))) => {
                sink.text(&text)?;
                Self::Text(decoder)
            }
            (Reads::Sequence(layout), Some((text, decoder))) => {
                let mut sequences = Box::new(Sequences::new(layout(&text)));
                sequences.push(&text, sink, notes)?;
                Self::Sequence(decoder, sequences)
            }
            _ => Self::Held(head.file.bytes.to_vec()),
        })
    }

    fn push(&mut self, block: &[u8], sink: &mut dyn Sink, notes: &mut Notes) -> Result<()> {
        match self {
            Self::Bytes => sink.bytes(block),
            Self::Text(decoder) => sink.text(decoder.push(block, notes)?),
            Self::Sequence(decoder, sequences) => {
                sequences.push(decoder.push(block, notes)?, sink, notes)
            }
            Self::Held(bytes) => {
                limits::check((bytes.len() + block.len()) as u128, FILE_LIMIT, "bytes")?;
                bytes.extend_from_slice(block);
                Ok(())
            }
        }
    }
}

fn read_held(
    name: &str,
    bytes: Vec<u8>,
    format: FileFormat,
    choice: Choice,
    mut sink: impl Sink,
    notes: &mut Notes,
) -> Result<(Option<Encoding>, Content)> {
    // Raw bytes may lie past the head, so the encoding is judged again on the whole.
    let decode = |bytes: Vec<u8>, notes: &mut Notes| -> Result<_> {
        let choice = Choice { format: Some(format), ..choice };
        let head = choice.head(File { name, bytes: &bytes }, true, notes)?;
        let (text, decoder) = head.decoded.expect("a text format is always decoded");
        Ok((text, Some(decoder.encoding())))
    };
    match format.reads() {
        Reads::Binary(read) => Ok((None, read(&bytes, notes)?)),
        Reads::Rules(read) => {
            let (text, encoding) = decode(bytes, notes)?;
            Ok((encoding, read(text, notes)?))
        }
        Reads::Symbols(read) => {
            let (text, encoding) = decode(bytes, notes)?;
            sink.text(&read(&text, notes)?)?;
            Ok((encoding, sink.finish()?.into()))
        }
        _ => Err(Error::argument("this format cannot be read from one file")),
    }
}
