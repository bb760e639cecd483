//! gzip, and bgzip, which is gzip in many members. A block is passed on as soon as it is unpacked,
//! so a small file that unpacks to a huge one costs no memory.
//!
//! Zeros after a member are padding. Other data after the last one is skipped, with a warning.

use std::borrow::Cow;
use std::io::Write;

use flate2::write::GzDecoder;

use super::file::{FILE_LIMIT, File, without_gzip_extension};
use super::head::fill;
use super::notes::{Notes, blame, damaged};
use crate::error::{Error, Result};

/// The two magic bytes, and the number of the only method there is.
pub(super) const SIGNATURE: &[u8] = b"\x1f\x8b\x08";
const MAGIC: &[u8] = SIGNATURE.split_at(2).0;
/// Where a member of a bgzip file says `BC`.
const BGZIP_FIELD: std::ops::Range<usize> = 12..14;

fn is_named_so(file: File) -> bool {
    without_gzip_extension(file.name) != file.name
}

/// The name alone says nothing: a browser may unpack a download and keep its name.
pub(super) fn resembles(file: File) -> bool {
    let is_cut = SIGNATURE.starts_with(file.bytes) && !file.bytes.is_empty();
    let is_damaged = file.bytes.starts_with(MAGIC);
    file.bytes.starts_with(SIGNATURE) || is_named_so(file) && (is_cut || is_damaged)
}

/// All of a file of numbers, which could start like gzip by chance and so must be named as gzip.
pub(super) fn unpacked<'a>(file: File<'a>, notes: &mut Notes) -> Result<Cow<'a, [u8]>> {
    if !(is_named_so(file) && resembles(file)) {
        return Ok(file.bytes.into());
    }
    let mut bytes = Vec::new();
    let mut keep = |block: &[u8]| {
        bytes.extend_from_slice(block);
        Ok(())
    };
    let mut gunzip = Gunzip::new(file.name, FILE_LIMIT as u64);
    gunzip.push(file.bytes, &mut keep)?;
    notes.list.extend(gunzip.finish(&mut keep)?);
    Ok(bytes.into())
}

type Receiver<'a> = dyn FnMut(&[u8]) -> Result<()> + 'a;

/// Where in the file the next byte lies.
enum Place {
    InMember(Box<GzDecoder<Vec<u8>>>),
    /// After a member and any zeros, with as much of what follows as it takes to tell what that is.
    AfterMember(Vec<u8>),
    /// In other data at the end, such as an index, of which so many bytes have passed.
    InTail(u64),
}

impl Place {
    fn new_member() -> Self {
        Self::InMember(Box::new(GzDecoder::new(Vec::new())))
    }
}

pub(super) struct Gunzip {
    name: String,
    place: Place,
    unpacked: u64,
    most_unpacked: u64,
    first_bytes: Vec<u8>,
    /// Whether the latest member has given no bytes so far.
    is_member_empty: bool,
}

impl Gunzip {
    pub fn new(name: &str, most_unpacked: u64) -> Self {
        Self {
            name: name.into(),
            place: Place::new_member(),
            unpacked: 0,
            most_unpacked,
            first_bytes: Vec::new(),
            is_member_empty: true,
        }
    }

    pub fn push(&mut self, mut piece: &[u8], receiver: &mut Receiver) -> Result<()> {
        fill(&mut self.first_bytes, BGZIP_FIELD.end, piece);
        while !piece.is_empty() {
            piece = self.step(piece, receiver)?;
        }
        Ok(())
    }

    /// Reads the front of a piece, and gives the rest.
    fn step<'a>(&mut self, piece: &'a [u8], receiver: &mut Receiver) -> Result<&'a [u8]> {
        match &mut self.place {
            // One write unpacks one block at most, and takes nothing once the member is complete.
            Place::InMember(decoder) => match decoder.write(piece) {
                Err(_) => Err(self.broken("its data is damaged")),
                Ok(0) => self.end_member(receiver).map(|()| piece),
                Ok(used) => self.pass_on(receiver).map(|()| &piece[used..]),
            },
            Place::AfterMember(next) => {
                let zeros = piece.iter().take_while(|&&byte| byte == 0 && next.is_empty()).count();
                let rest = fill(next, MAGIC.len(), &piece[zeros..]);
                if next == MAGIC {
                    self.place = Place::new_member();
                    self.is_member_empty = true;
                    self.step(MAGIC, receiver)?;
                } else if !MAGIC.starts_with(next) {
                    self.place = Place::InTail(next.len() as u64);
                }
                Ok(rest)
            }
            Place::InTail(skipped) => {
                *skipped += piece.len() as u64;
                Ok(&[])
            }
        }
    }

    fn end_member(&mut self, receiver: &mut Receiver) -> Result<()> {
        let Place::InMember(decoder) = &mut self.place else { return Ok(()) };
        if decoder.try_finish().is_err() {
            return Err(self.broken("it is cut off, or its checksum does not match"));
        }
        self.pass_on(receiver)?;
        self.place = Place::AfterMember(Vec::new());
        Ok(())
    }

    /// Checks the end of the file, and gives its warnings.
    pub fn finish(mut self, receiver: &mut Receiver) -> Result<Vec<String>> {
        self.end_member(receiver)?;
        let mut warnings = Vec::new();
        match &self.place {
            Place::AfterMember(next) if !next.is_empty() => {
                return Err(self.broken("it is cut off"));
            }
            Place::InTail(skipped) => warnings.push(format!(
                "What follows the packed data is not gzip, and is skipped: {skipped} bytes."
            )),
            _ => {}
        }
        let is_bgzip = self.first_bytes.get(BGZIP_FIELD) == Some(b"BC");
        if is_bgzip && !self.is_member_empty {
            let warning =
                "The empty block that ends a bgzip file is missing, so it may be cut off.";
            warnings.push(warning.into());
        }
        Ok(warnings)
    }

    fn pass_on(&mut self, receiver: &mut Receiver) -> Result<()> {
        let Place::InMember(decoder) = &mut self.place else { return Ok(()) };
        let block = decoder.get_mut();
        self.is_member_empty &= block.is_empty();
        self.unpacked += block.len() as u64;
        if self.unpacked > self.most_unpacked {
            let cause = format!("it unpacks past the limit of {} bytes", self.most_unpacked);
            return Err(blame(&self.name, "gzip")(Error::limit(cause)));
        }
        receiver(block)?;
        block.clear();
        Ok(())
    }

    fn broken(&self, cause: &str) -> Error {
        blame(&self.name, "gzip")(damaged(format!("{cause}; download or pack it again")))
    }
}
