//! The sink that keeps the whole text, and then runs RePair on it.

use super::Sink;
use crate::compress::{Method, compress};
use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::limits;

#[derive(Default)]
pub(super) struct Whole {
    text: String,
    symbols: usize,
}

impl Whole {
    fn count(&mut self, symbols: usize) -> Result<()> {
        self.symbols += symbols;
        if self.symbols > limits::TEXT {
            let most = limits::TEXT;
            return Err(Error::limit(format!("the text is past the limit of {most} symbols")));
        }
        Ok(())
    }
}

impl Sink for Whole {
    fn bytes(&mut self, symbols: &[u8]) -> Result<()> {
        self.text.extend(symbols.iter().map(|&byte| char::from(byte)));
        self.count(symbols.len())
    }

    fn text(&mut self, symbols: &str) -> Result<()> {
        self.text.push_str(symbols);
        self.count(symbols.chars().count())
    }

    fn separator(&mut self, symbol: char) -> Result<()> {
        self.text.push(symbol);
        self.count(1)
    }

    fn finish(self) -> Result<Grammar> {
        compress(self.text.chars(), Method::RePair)
    }
}
