//! RePair (Larsson and Moffat): replace the most frequent pair by a new rule until no pair repeats.
//!
//! ```text
//! a b c a b c a b      ab occurs three times       X = a b
//!  X  c  X  c  X       Xc and cX occur twice       Y = X c
//!   Y     Y    X       no pair repeats             S = Y Y X
//! ```
//!
//! ```
//! use slp_playground::{Method, Slp};
//!
//! // Three letters, X and Y, and two rules to join the three parts of S.
//! let slp = Slp::from_text("abcabcab", Method::RePair)?;
//! assert_eq!(slp.size(), 3 + 2 + 2);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! All occurrences of a pair come about in one round, the one that makes the later of its two
//! symbols. So a pair's positions are listed once, and checked when its turn comes; only its count
//! is kept exact. A replacement costs O(1) hash operations and a pair O(log n) in the queue, for
//! O(n log n) time in all.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use super::cells::Cells;
use super::{PairMap, STAGE};
use crate::error::Result;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::progress;
use crate::span::Direction;

type Pair = (RuleId, RuleId);

/// Replacements between two reports of progress.
const REPORT_EVERY: usize = 1 << 14;

pub(super) fn compress(mut builder: Builder, text: Vec<RuleId>) -> Result<Grammar> {
    let len = text.len();
    let mut repair = RePair::new(text);
    let mut replaced = 0;
    let mut reported = 0;
    while let Some(count) = repair.round(&mut builder) {
        replaced += count;
        if replaced - reported >= REPORT_EVERY {
            progress::report(STAGE, replaced, len);
            reported = replaced;
        }
    }
    let start: Vec<_> = repair.symbols().collect();
    drop(repair);
    super::finish(builder, &start)
}

pub(super) struct RePair {
    cells: Cells,
    /// The pairs that occur at least twice.
    pairs: PairMap<Occurrences>,
    queue: BinaryHeap<Candidate>,
}

struct Occurrences {
    /// Of those that do not overlap: `aaa` has one `aa`.
    count: u32,
    /// Where the pair once started, ascending.
    starts: Vec<u32>,
}

/// A pair in the queue. The most frequent comes first, and of those the oldest.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Candidate {
    /// It may have fallen since the pair was queued.
    count: u32,
    /// A pair is as old as the later of its two symbols.
    age: Reverse<RuleId>,
    pair: Pair,
}

/// What is known of a new pair while its places are read from left to right.
#[derive(Default)]
struct Tally {
    /// Occurrences that do not overlap.
    apart: u32,
    all: u32,
    /// Occurrences that start before this overlap the last one counted.
    free_from: u32,
    starts: Vec<u32>,
}

impl RePair {
    pub fn new(text: Vec<RuleId>) -> Self {
        let starts = 0..text.len() as u32 - 1;
        let cells = Cells::new(text);
        let mut repair = Self { cells, pairs: PairMap::default(), queue: BinaryHeap::new() };
        repair.enter(starts);
        repair
    }

    /// The text as it stands.
    pub fn symbols(&self) -> impl Iterator<Item = RuleId> {
        self.cells.symbols()
    }

    /// Replaces a most frequent pair by a new last rule, and returns the number of replacements.
    pub fn round(&mut self, builder: &mut Builder) -> Option<usize> {
        let (pair, mut starts) = self.most_frequent()?;
        let rule = builder.pair(pair.0, pair.1);
        starts.retain(|&first| self.replace(first, pair, rule));
        let new_pairs = self.pairs_around(&starts, rule);
        self.enter(new_pairs.iter().copied());
        Some(starts.len())
    }

    /// Takes the next pair out of the queue, with the places where it once started.
    fn most_frequent(&mut self) -> Option<(Pair, Vec<u32>)> {
        loop {
            let candidate = self.queue.pop()?;
            let Entry::Occupied(entry) = self.pairs.entry(candidate.pair) else { continue };
            let count = entry.get().count;
            if count == candidate.count {
                return Some((candidate.pair, entry.remove().starts));
            }
            self.queue.push(Candidate { count, ..candidate });
        }
    }

    /// Puts `rule` in place of the pair at `first`. False if the pair is no longer there.
    #[inline]
    fn replace(&mut self, first: u32, (left, right): Pair, rule: RuleId) -> bool {
        if self.cells.get(first) != left {
            return false;
        }
        let Some(second) = self.cells.next(first) else { return false };
        if self.cells.get(second) != right {
            return false;
        }
        // The pairs that overlap this one go with it. Those with the new rule are not counted yet.
        if let Some(before) = self.cells.previous(first)
            && self.cells.get(before) != rule
        {
            self.forget((self.cells.get(before), left), first, Direction::Left);
        }
        if let Some(after) = self.cells.next(second) {
            self.forget((right, self.cells.get(after)), second, Direction::Right);
        }
        self.cells.merge(first, second, rule);
        true
    }

    /// Counts out the pair that the cell `at` forms with its neighbour on one side.
    fn forget(&mut self, pair: Pair, at: u32, side: Direction) {
        let Entry::Occupied(mut entry) = self.pairs.entry(pair) else { return };
        // A block such as `aaa`, of odd length, keeps its count when it loses an end. All blocks of
        // a symbol together are at most three times as long as this round's count, so measuring
        // them is paid for.
        if pair.0 == pair.1 && self.cells.block_length(at, side) % 2 == 1 {
            return;
        }
        entry.get_mut().count -= 1;
        if entry.get().count < 2 {
            entry.remove();
        }
    }

    /// Where the pairs start that hold `rule`, given the places of `rule`.
    fn pairs_around(&self, places: &[u32], rule: RuleId) -> Vec<u32> {
        let mut starts = Vec::with_capacity(2 * places.len());
        for &at in places {
            // Two of `rule` side by side are listed once, from the first.
            if let Some(before) = self.cells.previous(at)
                && self.cells.get(before) != rule
            {
                starts.push(before);
            }
            if self.cells.next(at).is_some() {
                starts.push(at);
            }
        }
        starts
    }

    /// Lists the new pairs that repeat, given all the places where new pairs start, ascending.
    fn enter(&mut self, starts: impl Iterator<Item = u32> + Clone) {
        let mut tallies = self.tally(starts.clone());
        tallies.retain(|_, tally| tally.apart > 1);
        if tallies.is_empty() {
            return;
        }
        // Counting came first, so that each list is allocated once and at its exact size.
        for tally in tallies.values_mut() {
            tally.starts.reserve_exact(tally.all as usize);
        }
        for first in starts {
            let (pair, _) = self.pair_at(first);
            if let Some(tally) = tallies.get_mut(&pair) {
                tally.starts.push(first);
            }
        }
        for (pair, Tally { apart: count, starts, .. }) in tallies {
            let age = Reverse(pair.0.max(pair.1));
            self.queue.push(Candidate { count, age, pair });
            self.pairs.insert(pair, Occurrences { count, starts });
        }
    }

    fn tally(&self, starts: impl Iterator<Item = u32>) -> PairMap<Tally> {
        let mut tallies = PairMap::<Tally>::default();
        for first in starts {
            let (pair, second) = self.pair_at(first);
            let tally = tallies.entry(pair).or_default();
            tally.all += 1;
            if first >= tally.free_from {
                tally.apart += 1;
                tally.free_from = second + 1;
            }
        }
        tallies
    }

    /// The pair that starts at a cell, and the cell of its second symbol.
    #[inline]
    fn pair_at(&self, first: u32) -> (Pair, u32) {
        let second = self.cells.next(first).expect("a pair starts here");
        ((self.cells.get(first), self.cells.get(second)), second)
    }
}
