//! Local search, after Duyster and Kociumaka, *Logarithmic-time internal pattern matching queries*.
//!
//! Peel both ends of the seed until nothing is left. The last symbol to go is its *anchor*: every
//! occurrence of the seed has that symbol at the same offset. Only a few symbols of the next level
//! lie in one occurrence, so only a few in the window can hold an anchor.

use super::Recompression;
use super::copies::Copies;
use super::cursor::Place;
use super::parse::Level;
use super::peel::{Drop, peel};
use crate::index::{Index, Seeds};
use crate::progression::Progression;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Position, Span};

/// Seeds of length 1, 2, 4, ... that share one end, which is peeled only once.
pub(super) struct DoublingSeeds<'a, P> {
    index: &'a Recompression<P>,
    origin: P,
    direction: Direction,
    lengths: Vec<Pos>,
    shared_drops: Vec<Drop<P>>,
    /// The seed of the last search.
    seed: Option<Seed<P>>,
    candidates: Vec<Progression>,
}

#[derive(Clone, Copy)]
struct Seed<P> {
    span: Span,
    anchor: Place<P>,
    /// The level at which the anchor is dropped.
    level: Level,
    /// An occurrence meets at most this many symbols of that level.
    reach: usize,
}

impl<'a, P: Position> DoublingSeeds<'a, P> {
    pub fn new(index: &'a Recompression<P>, span: Span, direction: Direction) -> Self {
        let doublings = (span.len() as u128).next_power_of_two().ilog2();
        let lengths = (0..doublings).map(|k| 1 << k).chain([span.len()]).collect();
        let span = Span::narrow(span);
        let (origin, stop) = (direction.origin(span), direction.opposite().origin(span));
        let cursor = &mut index.cursors.borrow_mut()[0];
        let shared_drops = peel(&index.parse, cursor, origin, stop, direction).collect();
        Self { index, origin, direction, lengths, shared_drops, seed: None, candidates: Vec::new() }
    }

    fn prepare(&self, length: Pos) -> Seed<P> {
        let (parse, cursor) = (&self.index.parse, &mut self.index.cursors.borrow_mut()[0]);
        let span = self.direction.span(self.origin, P::narrow(length));
        let forwards = self.direction == Right;
        let (mut near, mut far) = (self.origin, if forwards { span.end } else { span.start });
        let mut near_drops = self.shared_drops.iter().copied().peekable();
        let mut far_drops = peel(parse, cursor, far, near, self.direction.opposite()).peekable();
        let mut reach = 2;
        let level = loop {
            let next =
                [near_drops.peek(), far_drops.peek()].into_iter().flatten().map(|drop| drop.level);
            let level = next.min().expect("the last drop of either end leaves nothing");
            let now = |drop: &Drop<P>| drop.level == level;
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
        Seed {
            span: span.widen(),
            anchor: cursor.seek(parse, near.min(far), level - 1),
            level,
            reach,
        }
    }

    /// Notes every start in the window that puts the anchor right.
    fn collect(&mut self, seed: &Seed<P>, starts: Span) {
        let (parse, cursor) = (&self.index.parse, &mut self.index.cursors.borrow_mut()[1]);
        let offset = seed.anchor.span.start.into() - seed.span.start;
        let found = &mut self.candidates;
        let mut visit = |anchors: Span, direction: Direction, budget: usize, found: &mut Vec<_>| {
            let window = Span::narrow(anchors);
            anchors.is_empty() || {
                let top = cursor.cover(parse, window, seed.level);
                Copies { parse, anchor: seed.anchor, level: seed.level, window, budget, found }
                    .under(top, direction)
            }
        };
        found.clear();
        if !visit(starts.shift(offset), Right, 8 * seed.reach, found) {
            // The window holds too many symbols. In a part of it no wider than the seed, every
            // occurrence covers the last start, so its anchor is within reach of that position.
            found.clear();
            let mut part = Span::at(starts.start, 0);
            while part.end < starts.end {
                part = Span::at(part.end, seed.span.len()).intersect(starts);
                let (anchors, pivot) =
                    (part.shift(offset), (part.end - 1).max(part.start + offset));
                visit(Span::new(anchors.start, pivot), Left, seed.reach + 1, found);
                visit(Span::new(pivot, anchors.end), Right, seed.reach + 1, found);
            }
            found.sort_unstable_by_key(|anchors| anchors.first);
        }
        found.iter_mut().for_each(|anchors| *anchors = anchors.shift(-offset));
    }

    /// Compares outwards from the anchor, where the two parses are known to agree.
    fn occurs_at(&self, seed: &Seed<P>, start: Pos) -> bool {
        let (span, anchor, shift) = (seed.span, seed.anchor.span.widen(), start - seed.span.start);
        [
            (anchor.end, Right, span.end - anchor.end),
            (anchor.start, Left, anchor.start - span.start),
        ]
        .into_iter()
        .all(|(from, direction, len)| self.index.extend(from, from + shift, direction, len) == len)
    }

    /// The occurrences among starts whose anchors are consecutive copies in one power.
    fn settle_power(&self, seed: &Seed<P>, starts: Progression) -> Option<Progression> {
        let (span, anchor, period) = (seed.span, seed.anchor.span.widen(), starts.step);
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

impl<P: Position> Seeds for DoublingSeeds<'_, P> {
    fn lengths(&self) -> &[Pos] {
        &self.lengths
    }

    fn search(&mut self, length: Pos, starts: Span, hits: &mut Vec<Progression>) {
        hits.clear();
        let parse = &self.index.parse;
        let starts =
            starts.intersect(Span::new(0, parse.symbol(parse.root()).len.into() - length + 1));
        if starts.is_empty() {
            return;
        }
        let seed = match self.seed {
            Some(seed) if seed.span.len() == length => seed,
            _ => *self.seed.insert(self.prepare(length)),
        };
        self.collect(&seed, starts);
        for &candidate in &self.candidates {
            if candidate.count > 2 {
                hits.extend(self.settle_power(&seed, candidate));
            } else {
                let confirmed = candidate.terms().filter(|&start| self.occurs_at(&seed, start));
                hits.extend(confirmed.map(Progression::single));
            }
        }
        Progression::join_all(hits, |joined| joined.step <= length);
    }
}
