//! Measures of the grammar, and parts of its text.

use std::ops::RangeBounds;

use super::Slp;
use crate::error::{Error, Result};
use crate::limits;
use crate::syntax::Annotations;

impl Slp {
    /// The number of symbols in the text.
    pub fn length(&self) -> u128 {
        self.grammar.len() as u128
    }

    /// The number of rules in Chomsky normal form, terminal rules included.
    pub fn size(&self) -> usize {
        self.grammar.size()
    }

    /// The height of the derivation tree; a terminal rule has height 1.
    pub fn height(&self) -> usize {
        self.grammar.heights()[self.grammar.root().index()] as usize
    }

    /// The symbols of a range.
    ///
    /// # Errors
    /// The range leaves the text, or is longer than 17 million symbols.
    pub fn extract(&self, range: impl RangeBounds<u128>) -> Result<String> {
        let span = self.span(range)?;
        limits::check(span.len() as u128, limits::TEXT, "symbols to extract")?;
        Ok(self.grammar.symbols(span).collect())
    }

    /// A grammar for a range of the text, on the same engine.
    ///
    /// # Errors
    /// The range is empty or leaves the text.
    pub fn slice(&self, range: impl RangeBounds<u128>) -> Result<Slp> {
        let span = self.span(range)?;
        if span.is_empty() {
            return Err(Error::argument("the range is empty, and no SLP derives the empty text"));
        }
        Ok(self.derived(self.grammar.slice(span), self.annotations.of_slice(span)))
    }

    /// A grammar for the text read backwards, on the same engine.
    pub fn reverse(&self) -> Slp {
        self.derived(self.grammar.reverse(), self.annotations.of_reverse(self.grammar.len()))
    }

    /// Cutting adds at most two rules per level, so what comes from an admitted grammar is admitted.
    fn derived(&self, grammar: crate::grammar::Grammar, annotations: Annotations) -> Slp {
        Slp::unchecked(grammar, annotations, self.engine)
    }
}
