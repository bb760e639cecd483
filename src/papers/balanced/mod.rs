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

pub(crate) use generate::{BalancedKind, generate};
pub(crate) use hinge::{BlockTest, SquareTest, Witness};

use crate::grammar::{Grammar, Rule, RuleId};
use crate::span::Pos;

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
    /// A rule below the last has children of these lengths.
    Uneven { rule: RuleId, left: Pos, right: Pos },
}

impl Balanced {
    /// Definition 2. The last rule's sides must agree on their last and first `overlap` symbols.
    pub fn recognise(grammar: &Grammar, overlap: Pos) -> Result<Self, Unbalanced> {
        if grammar.size() == 1 {
            return Err(Unbalanced::OneSymbol);
        }
        for (rule, sides) in grammar.rules().take(grammar.size() - 1) {
            if let Rule::Pair(left, right) = sides
                && let (left, right) = (grammar.len_of(left), grammar.len_of(right))
                && left != right
            {
                return Err(Unbalanced::Uneven { rule, left, right });
            }
        }
        Ok(Self { grammar: grammar.clone(), overlap })
    }

    /// The same text read backwards (Lemma 2).
    fn reverse(&self) -> Self {
        Self { grammar: self.grammar.reverse(), overlap: self.overlap }
    }
}

#[cfg(test)]
mod tests;
