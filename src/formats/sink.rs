//! Where the readers of texts and sequences send their symbols.

use crate::compress::Stream;
use crate::error::Result;
use crate::grammar::Grammar;

/// Where the symbols of a text go. The sink sets the limit on their number.
pub(crate) trait Sink {
    /// Symbols from U+0000 to U+00FF, one a byte.
    fn bytes(&mut self, symbols: &[u8]) -> Result<()>;

    fn text(&mut self, symbols: &str) -> Result<()>;

    /// The symbol between two records, which occurs nowhere else.
    fn separator(&mut self, symbol: char) -> Result<()>;

    /// The grammar of all the symbols, of which there was at least one.
    fn finish(self) -> Result<Grammar>
    where
        Self: Sized;
}

impl Sink for Stream {
    fn bytes(&mut self, symbols: &[u8]) -> Result<()> {
        Stream::bytes(self, symbols)
    }

    fn text(&mut self, symbols: &str) -> Result<()> {
        Stream::text(self, symbols)
    }

    fn separator(&mut self, symbol: char) -> Result<()> {
        Stream::separator(self, symbol)
    }

    fn finish(self) -> Result<Grammar> {
        Stream::finish(self)
    }
}
