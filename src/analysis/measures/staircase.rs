//! The staircase of a text: the substrings that also start earlier and lie in no longer such one.
//!
//! ```
//! use slp_playground::Slp;
//!
//! // Three steps, a, b and everything after them, tell all first occurrences in 2 · 10^30 symbols.
//! let slp = Slp::parse("S = (ab)^1000000000000000000000000000000")?;
//! assert_eq!(slp.count_distinct_substrings(None)?, 2 * slp.length() - 1);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! Each such substring is a *step*, and so is the first occurrence of each symbol. No step holds
//! another, so their starts and their ends both ascend:
//!
//! ```text
//! a b a a b a b a
//! a                    new
//!   b                  new
//!     a                also starts at 0
//!       a b a          also starts at 0
//!           a b a      also starts at 0
//! ```
//!
//! A substring has occurred before exactly if it lies in a step that is no new symbol. The one to
//! ask is the last step that starts at or before it, since that reaches furthest.
//!
//! To find the steps, [`super::cuts`] first cuts the text into a few repeats and new symbols. A step
//! that is none of those crosses a cut. So does its leftmost copy, and then two anchors near the
//! cuts find it (see [`super::earlier`]).

use std::cmp::Reverse;

use super::{cuts, earlier};
use crate::analysis::repeats::{Text, anchors};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::Index;
use crate::span::{Pos, Span};

/// A repeat, or the first occurrence of a symbol.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Piece {
    pub span: Span,
    /// Where an earlier copy starts; `None` for a new symbol.
    pub source: Option<Pos>,
}

/// A step, with the positions for which it is the one to ask.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub piece: Piece,
    /// From its start to that of the next step.
    pub tread: Span,
}

impl Step {
    /// Where the longest repeat ends that starts on the tread. At a new symbol it is empty.
    pub fn repeat_end(self) -> Pos {
        if self.piece.source.is_some() { self.piece.span.end } else { self.piece.span.start }
    }
}

/// The steps of a text, in order. Every position lies on the tread of one.
pub(crate) struct Staircase {
    pieces: Vec<Piece>,
}

impl Staircase {
    /// The index must be that of recompression.
    pub fn new(grammar: &Grammar, index: &dyn Index) -> Result<Self> {
        let text = Text::whole(grammar, index);
        let parse = index.local_parse().expect("recompression has a parse");
        let pieces = cuts::cut_into_pieces(text);
        let parts: Vec<Span> = pieces.iter().map(|piece| piece.span).collect();
        let anchors = anchors::in_parts(text, parse, &parts)?;

        let mut candidates = Candidates { kept: pieces.len(), pieces };
        earlier::find_repeats(text, &anchors, &mut |repeat| candidates.add(repeat));
        candidates.drop_covered();
        candidates.pieces.shrink_to_fit();
        Ok(Self { pieces: candidates.pieces })
    }

    pub(super) fn text_len(&self) -> Pos {
        self.pieces[self.pieces.len() - 1].span.end
    }

    /// The number of different symbols.
    pub fn alphabet_size(&self) -> usize {
        self.pieces.iter().filter(|piece| piece.source.is_none()).count()
    }

    pub(super) fn steps(&self) -> impl Iterator<Item = Step> {
        (0..self.pieces.len()).map(|number| self.step(number))
    }

    /// The step whose tread holds a position of the text.
    pub(super) fn step_at(&self, position: Pos) -> Step {
        self.step(self.pieces.partition_point(|piece| piece.span.start <= position) - 1)
    }

    /// The same piece with its leftmost copy as the source.
    ///
    /// A copy that lies in a step has an earlier one in the source of that step. Each turn moves to
    /// an earlier step, and a copy that no step holds is the first.
    pub fn with_leftmost_source(&self, piece: Piece) -> Piece {
        let Some(mut start) = piece.source else { return piece };
        while let Piece { span, source: Some(source) } = self.step_at(start).piece
            && start + piece.span.len() <= span.end
        {
            // A step that overlaps its source has their distance as a period.
            start = source + (start - span.start) % (span.start - source);
        }
        Piece { source: Some(start), ..piece }
    }

    /// The first step whose start plus end is at least `sum`, and the step before it.
    pub(super) fn steps_around_sum(&self, sum: Pos) -> (Option<Step>, Option<Step>) {
        let number = self.pieces.partition_point(|piece| piece.span.start + piece.span.end < sum);
        let before = number.checked_sub(1).map(|before| self.step(before));
        let after = (number < self.pieces.len()).then(|| self.step(number));
        (before, after)
    }

    fn step(&self, number: usize) -> Step {
        let piece = self.pieces[number];
        let tread_end = self.pieces.get(number + 1).map_or(piece.span.end, |next| next.span.start);
        Step { piece, tread: Span::new(piece.span.start, tread_end) }
    }
}

/// Pieces that may be steps. Most are not, so they are thinned out whenever they have doubled.
struct Candidates {
    pieces: Vec<Piece>,
    /// How many the last thinning left.
    kept: usize,
}

impl Candidates {
    /// Fewer than this are not worth thinning.
    const FEW: usize = 1 << 12;

    fn add(&mut self, piece: Piece) {
        self.pieces.push(piece);
        if self.pieces.len() >= Self::FEW.max(2 * self.kept) {
            self.drop_covered();
        }
    }

    /// Sorts the pieces, and drops each that lies in another.
    fn drop_covered(&mut self) {
        self.pieces.sort_by_key(|piece| (piece.span.start, Reverse(piece.span.end)));
        self.pieces.dedup_by(|next, kept| next.span.end <= kept.span.end);
        self.kept = self.pieces.len();
    }
}
