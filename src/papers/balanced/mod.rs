//! Balanced SLPs and their test of square-freeness (Matsubara, Inenaga and Shinohara).
//!
//! Every rule but the last joins two texts of equal length, so it derives a complete binary tree.
//! The last rule joins two such trees of any lengths, and they may overlap:
//!
//! ```text
//! left    |---------------|
//! right               |-------|
//!                     <--->       the overlap, on which both agree
//! ```
//!
//! The test takes O(max(n², n log² N)) time and O(n²) space, and uses neither engine.

mod compare;
mod generate;
mod hinge;
mod table;

pub use generate::BalancedKind;
pub(crate) use generate::generate;
pub(crate) use hinge::{BlockTest, HingedSquare, SquareTest};

use std::fmt;

use crate::grammar::{Grammar, Rule};
use crate::span::{Pos, Span};

/// The most rules of a grammar that is tested, since the table has a cell for each two.
pub(crate) const RULES: usize = 1000;

/// A balanced SLP.
#[derive(Clone, Debug)]
pub(crate) struct Balanced {
    /// The rules, with both sides of the last one in full.
    grammar: Grammar,
    overlap: Pos,
}

/// Why a grammar is not a balanced SLP.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unbalanced {
    /// The last rule is a terminal rule.
    OneSymbol,
    /// A rule below the last has children of different lengths. It first occurs over this span.
    Uneven { span: Span, left: Pos },
}

impl fmt::Display for Unbalanced {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::OneSymbol => {
                f.write_str("The last rule is one symbol, but it must join two rules.")
            }
            Self::Uneven { span, left } => write!(
                f,
                "The rule at position {} joins texts of lengths {left} and {}, but only the last \
                 rule may join different lengths.",
                span.start,
                span.len() - left
            ),
        }
    }
}

impl Balanced {
    /// Definition 2. The last rule's sides must agree on their last and first `overlap` symbols.
    pub fn recognise(grammar: &Grammar, overlap: Pos) -> Result<Self, Unbalanced> {
        if grammar.size() == 1 {
            return Err(Unbalanced::OneSymbol);
        }
        let slp = Self { grammar: grammar.clone(), overlap };
        for (rule, sides) in grammar.rules().take(grammar.size() - 1) {
            if let Rule::Pair(left, right) = sides
                && grammar.len_of(left) != grammar.len_of(right)
            {
                let span = slp.spans()[rule.index()];
                return Err(Unbalanced::Uneven { span, left: grammar.len_of(left) });
            }
        }
        Ok(slp)
    }

    /// How many symbols the two sides of the last rule share.
    pub fn overlap(&self) -> Pos {
        self.overlap
    }

    /// Where each rule first occurs in the text.
    pub fn spans(&self) -> Vec<Span> {
        let (grammar, overlap) = (&self.grammar, self.overlap);
        let [_, right] = grammar.children(grammar.root_node()).expect("the last rule is a pair");
        let place = |((rule, _), start)| match Span::at(start, grammar.len_of(rule)) {
            span if span.start >= right.start => span.shift(-overlap),
            span if span.end > right.start => Span::new(0, span.end - overlap),
            span => span,
        };
        grammar.rules().zip(grammar.first_starts()).map(place).collect()
    }

    /// The same text read backwards (Lemma 2).
    fn reverse(&self) -> Self {
        Self { grammar: self.grammar.reverse(), overlap: self.overlap }
    }
}

#[cfg(test)]
mod tests;
