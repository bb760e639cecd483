//! What the tests and the fuzz targets both need to try the readers.

use super::Sink;
use crate::error::Result;

/// Keeps the symbols, since compressing megabytes would take long.
pub(crate) struct Kept<'a>(pub &'a mut String);

impl Sink for Kept<'_> {
    fn bytes(&mut self, symbols: &[u8]) -> Result<()> {
        self.0.extend(symbols.iter().map(|&byte| char::from(byte)));
        Ok(())
    }

    fn text(&mut self, symbols: &str) -> Result<()> {
        self.0.push_str(symbols);
        Ok(())
    }

    fn separator(&mut self, _: char) -> Result<()> {
        self.text("|")
    }

    fn finish(self) -> Result<crate::grammar::Grammar> {
        crate::compress::compress("a".chars(), Default::default())
    }
}

pub(crate) fn gzipped(bytes: impl AsRef<[u8]>) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, bytes.as_ref()).unwrap();
    encoder.finish().unwrap()
}
