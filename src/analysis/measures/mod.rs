//! Measures of repetitiveness: LZ77, the distinct substrings of each length, δ, and the distinct
//! squares and palindromes.
//!
//! ```
//! use slp_playground::{Slp, SquareKind};
//!
//! let slp = Slp::parse("S = abaababa")?;
//! assert_eq!(slp.count_lz77()?, 5); // a, b, a, aba, ba
//! assert_eq!(slp.count_distinct_substrings(Some(3))?, 4); // aba, baa, aab, bab
//! assert_eq!(slp.count_distinct_squares(SquareKind::Any)?, 4); // aa, abab, baba, abaaba
//! assert_eq!(slp.count_distinct_palindromes()?, 8);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! To count distinct strings is to count first occurrences, and one small structure tells those
//! from the rest: the [`staircase`] of the longest repeats. [`cuts`] and [`earlier`] find its
//! steps, and [`phrases`], [`complexity`], [`squares`] and [`palindromes`] each read a measure off it.

mod complexity;
mod cuts;
mod depths;
mod earlier;
mod palindromes;
mod phrases;
mod squares;
mod staircase;

pub(crate) use complexity::{Complexity, Corner};
pub(crate) use palindromes::count_distinct_palindromes;
pub(crate) use phrases::Phrases;
pub(crate) use squares::count_distinct_squares;
pub(crate) use staircase::{Piece, Staircase};

use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Index;

/// The staircase of a text, with the measures that take nothing else.
pub(crate) struct Measures {
    pub staircase: Staircase,
    pub phrases: Phrases,
    pub complexity: Complexity,
}

impl Measures {
    /// The index must be that of recompression.
    pub fn new(grammar: &Grammar, index: &dyn Index) -> Result<Self> {
        let staircase = Staircase::new(grammar, index)?;
        let phrases = Phrases::new(&staircase);
        let complexity = Complexity::new(&staircase);
        Ok(Self { staircase, phrases, complexity })
    }

    /// No grammar for the text has fewer rules in normal form, terminal rules included.
    ///
    /// Each of the σ symbols needs a rule. Cut the derivation tree below every node that is not the
    /// first of its rule: p pair rules leave p + 1 leaves, each a symbol or a repeat. LZ77 is the
    /// shortest such factorisation, so p ≥ z − 1. A pair rule also at most doubles the length.
    pub fn least_size(&self) -> usize {
        let doublings = (self.staircase.text_len() as u128).next_power_of_two().ilog2() as usize;
        let pair_rules = doublings.max(self.phrases.all().len() - 1);
        self.staircase.alphabet_size() + pair_rules
    }
}

#[cfg(test)]
mod tests;
