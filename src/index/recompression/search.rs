//! Local search, after Duyster and Kociumaka, *Logarithmic-time internal pattern matching queries*.
//!
//! Peel both ends of the seed until nothing is left. The last symbol to go is its *anchor*: every
//! occurrence of the seed has that symbol at the same offset. Only a few symbols of the next level
//! lie in one occurrence, so only a few in the window can hold an anchor.

use super::Recompression;
use super::cursor::Place;
use super::parse::{Level, Shape, SymbolId};
use super::peel::{Drop, peel};
use crate::index::{Index, Seeds};
use crate::progression::Progression;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

/// Seeds of length 1, 2, 4, ... that share one end, which is peeled only once.
pub(super) struct DoublingSeeds<'a> {
    index: &'a Recompression,
    origin: Pos,
    direction: Direction,
    lengths: Vec<Pos>,
    shared_drops: Vec<Drop>,
    /// The seed of the last search.
    seed: Option<Seed>,
    candidates: Vec<Progression>,
}

#[derive(Clone, Copy)]
struct Seed {
    span: Span,
    anchor: Place,
    /// The level at which the anchor is dropped.
    level: Level,
    /// An occurrence meets at most this many symbols of that level.
    reach: usize,
}

impl<'a> DoublingSeeds<'a> {
    pub fn new(index: &'a Recompression, span: Span, direction: Direction) -> Self {
        let doublings = (span.len() as u128).next_power_of_two().ilog2();
        let lengths = (0..doublings).map(|k| 1 << k).chain([span.len()]).collect();
        let (origin, stop) = (direction.origin(span), direction.opposite().origin(span));
        let cursor = &mut index.cursors.borrow_mut()[0];
        let shared_drops = peel(&index.parse, cursor, origin, stop, direction).collect();
        Self { index, origin, direction, lengths, shared_drops, seed: None, candidates: Vec::new() }
    }

    fn prepare(&self, length: Pos) -> Seed {
        let (parse, cursor) = (&self.index.parse, &mut self.index.cursors.borrow_mut()[0]);
        let span = self.direction.span(self.origin, length);
        let forwards = self.direction == Right;
        let (mut near, mut far) = (self.origin, if forwards { span.end } else { span.start });
        let mut near_drops = self.shared_drops.iter().copied().peekable();
        let mut far_drops = peel(parse, cursor, far, near, self.direction.opposite()).peekable();
        let mut reach = 2;
        let level = loop {
            let next =
                [near_drops.peek(), far_drops.peek()].into_iter().flatten().map(|drop| drop.level);
            let level = next.min().expect("the last drop of either end leaves nothing");
            let now = |drop: &Drop| drop.level == level;
            let drops = [near_drops.next_if(now), far_drops.next_if(now)];
            let (new_near, new_far) =
                (drops[0].map_or(near, |d| d.edge), drops[1].map_or(far, |d| d.edge));
            if if forwards { new_near >= new_far } else { new_near <= new_far } {
                break level;
            }
            (near, far) = (new_near, new_far);
            reach += drops.iter().flatten().count();
        };
        drop(far_drops);
        Seed { span, anchor: cursor.seek(parse, near.min(far), level - 1), level, reach }
    }

    /// Notes every start in `starts`, a window no wider than the seed, that puts the anchor right.
    fn collect(&mut self, seed: &Seed, starts: Span) {
        let (parse, cursor) = (&self.index.parse, &mut self.index.cursors.borrow_mut()[1]);
        let offset = seed.anchor.span.start - seed.span.start;
        let anchors = starts.shift(offset);
        let (anchor, anchor_len) = (seed.anchor.symbol, seed.anchor.span.len());
        let mut note = |node: Place| {
            let copies = copies_in(parse.symbol(node.symbol).shape(), node, anchor, anchor_len);
            self.candidates
                .extend(copies.and_then(|at| at.within(anchors)).map(|at| at.shift(-offset)));
        };
        // Every occurrence covers the last start, so its anchor is within reach of that position.
        let pivot = cursor.seek(parse, (starts.end - 1).max(anchors.start), seed.level);
        note(pivot);
        let (mut left, mut right) = (pivot.span.start, pivot.span.end);
        for _ in 0..seed.reach {
            if left <= anchors.start {
                break;
            }
            let node = cursor.seek(parse, left - 1, seed.level);
            note(node);
            left = node.span.start;
        }
        for _ in 0..seed.reach {
            if right >= anchors.end {
                break;
            }
            let node = cursor.seek(parse, right, seed.level);
            note(node);
            right = node.span.end;
        }
    }

    /// Compares outwards from the anchor, where the two parses are known to agree.
    fn occurs_at(&self, seed: &Seed, start: Pos) -> bool {
        let (span, anchor, shift) = (seed.span, seed.anchor.span, start - seed.span.start);
        [
            (anchor.end, Right, span.end - anchor.end),
            (anchor.start, Left, anchor.start - span.start),
        ]
        .into_iter()
        .all(|(from, direction, len)| self.index.extend(from, from + shift, direction, len) == len)
    }

    /// The occurrences among starts whose anchors are consecutive copies in one power.
    fn settle_power(&self, seed: &Seed, starts: Progression) -> Option<Progression> {
        let (span, anchor, period) = (seed.span, seed.anchor.span, starts.step);
        let stretch = |core: Span, bounds: Span| {
            let left =
                self.index.extend(core.start, core.start + period, Left, core.start - bounds.start);
            let right =
                self.index.extend(core.end, core.end - period, Right, bounds.end - core.end);
            Span::new(core.start - left, core.end + right)
        };
        let in_seed = stretch(anchor, span);
        let offset = anchor.start - span.start;
        let copies = Span::new(starts.first + offset, starts.last() + offset + period);
        let in_text = stretch(copies, Span::new(starts.first, starts.last() + span.len()));
        if in_seed == span {
            return starts.between(in_text.start, in_text.end - span.len());
        }
        // The period breaks inside the seed, and must break at the same place in the text.
        let start = if in_seed.end < span.end {
            in_text.end - (in_seed.end - span.start)
        } else {
            in_text.start - (in_seed.start - span.start)
        };
        (starts.contains(start) && self.occurs_at(seed, start)).then(|| Progression::single(start))
    }
}

/// Where the anchor starts if it is `node` or a child of it.
#[inline]
fn copies_in(shape: Shape, node: Place, anchor: SymbolId, len: Pos) -> Option<Progression> {
    let Span { start, end } = node.span;
    match shape {
        _ if node.symbol == anchor => Some(Progression::single(start)),
        Shape::Pair(left, _) if left == anchor => Some(Progression::single(start)),
        Shape::Pair(_, right) if right == anchor => Some(Progression::single(end - len)),
        Shape::Power(base) if base == anchor => Progression::new(start, len, (end - start) / len),
        _ => None,
    }
}

impl Seeds for DoublingSeeds<'_> {
    fn lengths(&self) -> &[Pos] {
        &self.lengths
    }

    fn search(&mut self, length: Pos, starts: Span, hits: &mut Vec<Progression>) {
        hits.clear();
        let parse = &self.index.parse;
        let starts = starts.intersect(Span::new(0, parse.symbol(parse.root()).len - length + 1));
        if starts.is_empty() {
            return;
        }
        let seed = match self.seed {
            Some(seed) if seed.span.len() == length => seed,
            _ => *self.seed.insert(self.prepare(length)),
        };
        self.candidates.clear();
        let mut from = starts.start;
        while from < starts.end {
            self.collect(&seed, Span::at(from, length).intersect(starts));
            from += length;
        }
        self.candidates.sort_unstable_by_key(|candidate| candidate.first);
        for &candidate in &self.candidates {
            if candidate.count > 2 {
                hits.extend(self.settle_power(&seed, candidate));
            } else {
                let confirmed = candidate.terms().filter(|&start| self.occurs_at(&seed, start));
                hits.extend(confirmed.map(Progression::single));
            }
        }
        hits.dedup_by(|next, kept| {
            let joined = kept.join(*next).filter(|joined| joined.step <= length);
            joined.inspect(|&joined| *kept = joined).is_some()
        });
    }
}
