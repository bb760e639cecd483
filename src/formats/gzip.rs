//! gzip, and bgzip, which is gzip in many members. A block is passed on as soon as it is unpacked,
//! so a small file that unpacks to a huge one costs no memory.

use std::borrow::Cow;
use std::io::Write;

use flate2::write::MultiGzDecoder;

use super::file::{FILE_LIMIT, File, without_gzip_extension};
use super::head::fill;
use super::notes::{blame, damaged};
use crate::error::{Error, Result};

/// The two magic bytes, and the number of the only method there is.
pub(super) const SIGNATURE: &[u8] = b"\x1f\x8b\x08";
/// Where a member of a bgzip file says `BC`.
const BGZIP_FIELD: std::ops::Range<usize> = 12..14;

fn is_named_so(file: File) -> bool {
    without_gzip_extension(file.name) != file.name
}

/// The name alone says nothing: a browser may unpack a download and keep its name.
pub(super) fn resembles(file: File) -> bool {
    let is_cut = SIGNATURE.starts_with(file.bytes) && !file.bytes.is_empty();
    let is_damaged = file.bytes.starts_with(&SIGNATURE[..2]);
    file.bytes.starts_with(SIGNATURE) || is_named_so(file) && (is_cut || is_damaged)
}

/// All of a file of numbers, which could start like gzip by chance and so must be named as gzip.
pub(super) fn unpacked(file: File<'_>) -> Result<Cow<'_, [u8]>> {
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
    gunzip.finish(&mut keep)?;
    Ok(bytes.into())
}

type Receiver<'a> = dyn FnMut(&[u8]) -> Result<()> + 'a;

pub(super) struct Gunzip {
    name: String,
    decoder: MultiGzDecoder<Vec<u8>>,
    unpacked: u64,
    most_unpacked: u64,
    first_bytes: Vec<u8>,
    /// The last four bytes, which at the end give the size of the last member.
    last_size: u32,
}

impl Gunzip {
    pub fn new(name: &str, most_unpacked: u64) -> Self {
        Self {
            name: name.into(),
            decoder: MultiGzDecoder::new(Vec::new()),
            unpacked: 0,
            most_unpacked,
            first_bytes: Vec::new(),
            last_size: 0,
        }
    }

    pub fn push(&mut self, mut piece: &[u8], receiver: &mut Receiver) -> Result<()> {
        fill(&mut self.first_bytes, BGZIP_FIELD.end, piece);
        for &byte in &piece[piece.len().saturating_sub(4)..] {
            self.last_size = self.last_size >> 8 | u32::from(byte) << 24;
        }
        while !piece.is_empty() {
            // One write unpacks one block at most.
            let Ok(used @ 1..) = self.decoder.write(piece) else {
                return Err(self.broken("its data is damaged, or other data follows it"));
            };
            piece = &piece[used..];
            self.pass_on(receiver)?;
        }
        Ok(())
    }

    /// Checks the end of the file, and may give a warning.
    pub fn finish(mut self, receiver: &mut Receiver) -> Result<Option<String>> {
        if self.decoder.try_finish().is_err() {
            return Err(self.broken("it is cut off, or its checksum does not match"));
        }
        self.pass_on(receiver)?;
        let is_bgzip = self.first_bytes.get(BGZIP_FIELD) == Some(b"BC");
        let warning = "The empty block that ends a bgzip file is missing, so it may be cut off.";
        Ok((is_bgzip && self.last_size != 0).then(|| warning.into()))
    }

    fn pass_on(&mut self, receiver: &mut Receiver) -> Result<()> {
        let block = self.decoder.get_mut();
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
