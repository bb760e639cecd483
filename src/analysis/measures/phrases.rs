//! The greedy LZ77 factorisation (Ziv and Lempel), in which a phrase may overlap its source.
//!
//! ```
//! use slp_playground::Slp;
//!
//! let slp = Slp::parse("S = (ab)^1000000000000 c")?;
//! let phrases: Vec<_> = slp.lz77(..)?.map(|phrase| (phrase.length, phrase.source)).collect();
//! assert_eq!(phrases, [(1, None), (1, None), (1_999_999_999_998, Some(0)), (1, None)]);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! A phrase is the longest repeat at its start, or a new symbol: the rest of the step there. Each
//! takes one binary search, and there are no more phrases than rules.

use super::{Piece, Staircase};
use crate::span::Span;

/// The phrases of a text, in order.
pub(crate) struct Phrases(Vec<Piece>);

impl Phrases {
    pub(super) fn new(staircase: &Staircase) -> Self {
        let mut phrases = Vec::new();
        let mut start = 0;
        while start < staircase.text_len() {
            let step = staircase.step_at(start).piece;
            let skipped = start - step.span.start;
            let source = step.source.map(|source| source + skipped);
            phrases.push(Piece { span: Span::new(start, step.span.end), source });
            start = step.span.end;
        }
        Self(phrases)
    }

    pub fn all(&self) -> &[Piece] {
        &self.0
    }

    pub fn starting_in(&self, window: Span) -> &[Piece] {
        let starting_before = |limit| self.0.partition_point(|phrase| phrase.span.start < limit);
        &self.0[starting_before(window.start)..starting_before(window.end)]
    }
}
