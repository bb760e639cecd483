//! A file of any size, read as it comes.

use std::io::{self, Read};

use super::Reading;
use crate::compress::Stream;
use crate::error::{Error, ErrorKind, Result};
use crate::formats::Reader;
use crate::slp::Slp;

/// Bytes that are asked for at a time.
const PIECE: usize = 1 << 18;

impl Slp {
    /// Opens one file as [`Self::from_files`] would, but never holds the whole of its text. Memory
    /// follows the grammar, so a repetitive file may have any size. `name` helps to tell the
    /// format, and appears in errors. The reader needs no buffer of its own.
    ///
    /// ```
    /// use std::io::Read;
    ///
    /// let file = b">gap\n".chain(std::io::repeat(b'N').take(20_000_000));
    /// let slp = slp_playground::Slp::from_reader("gap.fa", file)?;
    /// assert_eq!(slp.length(), 20_000_000);
    /// assert_eq!(slp.count_runs(..)?, 1);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The file is empty, damaged or of a format that is not read; it repeats itself too little to
    /// fit the limit on rules; or the reader fails, which is how to cancel.
    pub fn from_reader(name: &str, reader: impl Read) -> Result<Self> {
        Self::from_reader_with(name, reader, &Reading::default())
    }

    /// Like [`Self::from_reader`], with the format or the encoding given.
    ///
    /// # Errors
    /// As for [`Self::from_reader`], or the format or the encoding is unknown.
    pub fn from_reader_with(name: &str, mut reader: impl Read, reading: &Reading) -> Result<Self> {
        let mut file = Reader::new(name, reading.choice()?, Stream::default());
        let mut piece = vec![0; PIECE];
        let mut bytes = 0u64;
        loop {
            let len = match reader.read(&mut piece) {
                Ok(0) => return Self::from_opened(file.finish()?),
                Ok(len) => len,
                Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
                Err(error) => {
                    let cause = format!("{name} could not be read after {bytes} bytes: {error}");
                    return Err(Error::new(ErrorKind::Format, cause));
                }
            };
            file.push(&piece[..len])?;
            bytes += len as u64;
        }
    }
}
