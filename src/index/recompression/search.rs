//! Local search, after Duyster and Kociumaka, *Logarithmic-time internal pattern matching queries*.
//!
//! Every occurrence of a [`Seed`] has its anchor at the same offset. Only a few symbols of the next
//! level lie in one occurrence, so only a few in the window can hold an anchor. Each is a
//! candidate, which two extensions confirm:
//!
//! ```text
//! seed      c a [  E  ] b
//! text      . . b a [  E  ] d . . c a [  E  ] b . .
//!                   no                a hit
//! ```
//!
//! A search takes O(log N) steps, plus the extensions of O(log N) candidates; usually there are one
//! or two.
//!
//! ```
//! use slp_playground::Slp;
//!
//! let text = Slp::parse("S = 'aabababba'")?;
//! assert_eq!(text.count_occurrences(&Slp::parse("P = 'abab'")?)?, 2);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::Recompression;
use super::copies::Copies;
use super::peel::{Drop, Peel};
use super::seed::Seed;
use crate::index::{Index, Seeds};
use crate::progression::Progression;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Position, Span};

/// A window is read straight through while it has at most so many symbols as this many seeds.
const SEEDS_A_WINDOW: usize = 8;

/// Seeds of length 1, 2, 4, ... that share one end, which is peeled only once.
pub(super) struct DoublingSeeds<'a, P> {
    index: &'a Recompression<P>,
    origin: P,
    direction: Direction,
    lengths: Vec<Pos>,
    shared_drops: Vec<Drop<P>>,
    /// The seed of the last search.
    seed: Option<Seed<P>>,
    /// Where the anchor occurs in the window of the search in hand.
    anchors: Vec<Progression>,
}

impl<'a, P: Position> DoublingSeeds<'a, P> {
    pub fn new(index: &'a Recompression<P>, span: Span, direction: Direction) -> Self {
        let doublings = (span.len() as u128).next_power_of_two().ilog2();
        let lengths = (0..doublings).map(|k| 1 << k).chain([span.len()]).collect();
        let span = Span::narrow(span);
        let cursor = &mut index.cursors.borrow_mut()[0];
        let mut shared_drops = Vec::with_capacity(doublings as usize);
        shared_drops.extend(Peel::new(&index.parse, cursor, span, direction));
        let origin = direction.origin(span);
        Self { index, origin, direction, lengths, shared_drops, seed: None, anchors: Vec::new() }
    }

    fn seed(&mut self, length: Pos) -> Seed<P> {
        if let Some(seed) = self.seed
            && seed.span.len() == length
        {
            return seed;
        }
        let cursor = &mut self.index.cursors.borrow_mut()[0];
        let span = self.direction.span(self.origin, P::narrow(length));
        let seed = Seed::new(&self.index.parse, cursor, span, self.direction, &self.shared_drops);
        self.seed = Some(seed);
        seed
    }

    /// Finds the anchor of every occurrence that starts in the window, and perhaps others.
    fn find_anchors(&mut self, seed: &Seed<P>, starts: Span) {
        let offset = seed.anchor_offset();
        self.anchors.clear();
        if self.read(seed, starts.shift(offset), Right, SEEDS_A_WINDOW * seed.reach) {
            return;
        }
        // The window holds too many symbols. In a part of it no wider than the seed, every
        // occurrence covers the last start, so its anchor is within reach of that position.
        self.anchors.clear();
        for part in starts.pieces(seed.span.len()) {
            let window = part.shift(offset);
            let pivot = window.start.max(part.end - 1);
            self.read(seed, Span::new(window.start, pivot), Left, seed.reach + 1);
            self.read(seed, Span::new(pivot, window.end), Right, seed.reach + 1);
        }
        self.anchors.sort_unstable_by_key(|anchors| anchors.first);
    }

    /// Notes the anchors that start in a window. False if `budget` symbols did not fill it.
    fn read(&mut self, seed: &Seed<P>, window: Span, direction: Direction, budget: usize) -> bool {
        if window.is_empty() {
            return true;
        }
        let parse = &self.index.parse;
        let window = Span::narrow(window);
        let top = self.index.cursors.borrow_mut()[1].cover(parse, window, seed.level);
        Copies { parse, seed, window, budget, found: &mut self.anchors }.under(top, direction)
    }

    /// Compares outwards from the anchor, where the two parses are known to agree.
    fn occurs_at(&self, seed: &Seed<P>, start: Pos) -> bool {
        let anchor = seed.anchor.span.widen();
        let shift = start - seed.span.start;
        let agrees = |from: Pos, direction: Direction, len: Pos| {
            self.index.extend(from, from + shift, direction, len) == len
        };
        agrees(anchor.end, Right, seed.span.end - anchor.end)
            && agrees(anchor.start, Left, anchor.start - seed.span.start)
    }

    /// The occurrences among starts whose anchors are consecutive copies in one power.
    fn settle_power(&self, seed: &Seed<P>, starts: Progression) -> Option<Progression> {
        let span = seed.span;
        let period = starts.step;
        let in_seed = self.index.stretch(seed.anchor.span.widen(), period, span);
        let power = Span::new(starts.first, starts.last() + period).shift(seed.anchor_offset());
        let covered = Span::new(starts.first, starts.last() + span.len());
        let in_text = self.index.stretch(power, period, covered);
        if in_seed == span {
            return starts.between(in_text.start, in_text.end - span.len());
        }
        // The period breaks inside the seed, and must break at the same place in the text.
        let start = if in_seed.end < span.end {
            in_text.end - (in_seed.end - span.start)
        } else {
            in_text.start - (in_seed.start - span.start)
        };
        let is_hit = starts.contains(start) && self.occurs_at(seed, start);
        is_hit.then_some(Progression::single(start))
    }
}

impl<P: Position> Seeds for DoublingSeeds<'_, P> {
    fn lengths(&self) -> &[Pos] {
        &self.lengths
    }

    fn search(&mut self, length: Pos, starts: Span, hits: &mut Vec<Progression>) {
        hits.clear();
        let text_len: Pos = self.index.parse.text_len().into();
        let starts = starts.intersect(Span::new(0, text_len - length + 1));
        if starts.is_empty() {
            return;
        }
        let seed = self.seed(length);
        self.find_anchors(&seed, starts);
        for anchors in &self.anchors {
            let candidates = anchors.shift(-seed.anchor_offset());
            if candidates.count > 2 {
                hits.extend(self.settle_power(&seed, candidates));
            } else {
                let confirmed = candidates.terms().filter(|&start| self.occurs_at(&seed, start));
                hits.extend(confirmed.map(Progression::single));
            }
        }
        Progression::join_all(hits, |joined| joined.step <= length);
    }
}
