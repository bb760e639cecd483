//! RePair (Larsson and Moffat): replace the most frequent pair by a new rule until no pair repeats.
//!
//! All occurrences of a pair come about in one round, the one that makes the later of its two
//! symbols. So a pair's positions are listed once, and checked when its turn comes; only its count
//! is kept exact. A replacement costs O(1) hash operations and a pair O(log n) in the queue, for
//! O(n log n) time in all.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use super::{PairMap, STAGE};
use crate::error::Result;
use crate::grammar::{Builder, Grammar, RuleId};
use crate::progress;

type Pair = (RuleId, RuleId);

/// Marks a cell whose symbol is gone. The first and last cell of a gap hold its width too.
const GAP: u32 = 1 << 31;

pub(super) fn compress(mut builder: Builder, text: Vec<RuleId>) -> Result<Grammar> {
    let len = text.len();
    let (mut repair, mut replaced) = (RePair::new(text), 0);
    while let Some(count) = repair.round(&mut builder) {
        if replaced >> 14 != (replaced + count) >> 14 {
            progress::report(STAGE, replaced, len);
        }
        replaced += count;
    }
    let start: Vec<_> = repair.symbols().collect();
    drop(repair);
    super::finish(builder, &start)
}

pub(super) struct RePair {
    cells: Cells,
    /// The pairs that occur at least twice.
    pairs: PairMap<Occurrences>,
    /// By count and then age. A count here may be too high.
    queue: BinaryHeap<(u32, Reverse<RuleId>, Pair)>,
}

struct Occurrences {
    /// Of those that do not overlap: `aaa` has one `aa`.
    count: u32,
    /// Where the pair once started, ascending.
    starts: Vec<u32>,
}

impl RePair {
    pub fn new(text: Vec<RuleId>) -> Self {
        let starts = 0..text.len() as u32 - 1;
        let mut repair =
            Self { cells: Cells(text), pairs: PairMap::default(), queue: BinaryHeap::new() };
        repair.enter(starts);
        repair
    }

    /// The text as it stands.
    pub fn symbols(&self) -> impl Iterator<Item = RuleId> {
        self.cells.0.iter().copied().filter(|cell| cell.0 & GAP == 0)
    }

    /// Replaces a most frequent pair by a new last rule, and returns the number of replacements.
    pub fn round(&mut self, builder: &mut Builder) -> Option<usize> {
        let ((left, right), mut starts) = self.most_frequent()?;
        let rule = builder.pair(left, right);
        starts.retain(|&first| {
            let second = self.cells.matching(first, left).and_then(|first| self.cells.next(first));
            let Some(second) = second.and_then(|second| self.cells.matching(second, right)) else {
                return false;
            };
            if let Some(before) =
                self.cells.previous(first).filter(|&at| self.cells.get(at) != rule)
            {
                self.forget((self.cells.get(before), left), first, Cells::previous);
            }
            if let Some(after) = self.cells.next(second) {
                self.forget((right, self.cells.get(after)), second, Cells::next);
            }
            self.cells.merge(first, second, rule);
            true
        });
        let cells = &self.cells;
        let before = |&at: &u32| cells.previous(at).filter(|&before| cells.get(before) != rule);
        let mut fresh: Vec<_> = starts.iter().filter_map(before).collect();
        fresh.extend(starts.iter().filter(|&&at| cells.next(at).is_some()));
        self.enter(fresh.iter().copied());
        Some(starts.len())
    }

    fn most_frequent(&mut self) -> Option<(Pair, Vec<u32>)> {
        loop {
            let (queued, age, pair) = self.queue.pop()?;
            let Entry::Occupied(entry) = self.pairs.entry(pair) else { continue };
            match entry.get().count {
                count if count == queued => return Some((pair, entry.remove().starts)),
                count => self.queue.push((count, age, pair)),
            }
        }
    }

    /// Lists new pairs, given all the places where they start, ascending for each pair.
    fn enter(&mut self, starts: impl Iterator<Item = u32> + Clone) {
        #[derive(Default)]
        struct Tally {
            apart: u32,
            all: u32,
            /// Occurrences that start before this overlap the last one counted.
            free_from: u32,
            starts: Vec<u32>,
        }
        let pair_at = |first| {
            let second = self.cells.next(first).expect("a pair starts here");
            ((self.cells.get(first), self.cells.get(second)), second)
        };
        let mut tallies = PairMap::<Tally>::default();
        for first in starts.clone() {
            let (pair, second) = pair_at(first);
            let tally = tallies.entry(pair).or_default();
            tally.all += 1;
            if first >= tally.free_from {
                (tally.apart, tally.free_from) = (tally.apart + 1, second + 1);
            }
        }
        tallies.retain(|_, tally| tally.apart > 1);
        if tallies.is_empty() {
            return;
        }
        for first in starts {
            if let Some(Tally { starts, all, .. }) = tallies.get_mut(&pair_at(first).0) {
                starts.reserve_exact(*all as usize - starts.len());
                starts.push(first);
            }
        }
        for (pair, Tally { apart: count, starts, .. }) in tallies {
            self.queue.push((count, Reverse(pair.0.max(pair.1)), pair));
            self.pairs.insert(pair, Occurrences { count, starts });
        }
    }

    /// Counts out the pair that the cell `at` forms with its neighbour in one direction.
    fn forget(&mut self, pair: Pair, at: u32, onwards: fn(&Cells, u32) -> Option<u32>) {
        let Entry::Occupied(mut entry) = self.pairs.entry(pair) else { return };
        if pair.0 == pair.1 {
            // A block of odd length keeps its count. All blocks of a symbol together are at most
            // three times as long as this round's count, so measuring them is paid for.
            let block = std::iter::successors(Some(at), |&at| {
                self.cells.matching(onwards(&self.cells, at)?, pair.0)
            });
            if block.count() % 2 == 1 {
                return;
            }
        }
        entry.get_mut().count -= 1;
        if entry.get().count < 2 {
            entry.remove();
        }
    }
}

/// A sequence from which symbols vanish while the others keep their places.
struct Cells(Vec<RuleId>);

impl Cells {
    fn get(&self, at: u32) -> RuleId {
        self.0[at as usize]
    }

    fn matching(&self, at: u32, symbol: RuleId) -> Option<u32> {
        (self.get(at) == symbol).then_some(at)
    }

    /// The width of the gap that starts or ends at a cell.
    fn gap(&self, at: u32) -> u32 {
        self.0.get(at as usize).and_then(|cell| cell.0.checked_sub(GAP)).unwrap_or(0)
    }

    fn next(&self, at: u32) -> Option<u32> {
        Some(at + 1 + self.gap(at + 1)).filter(|&next| (next as usize) < self.0.len())
    }

    fn previous(&self, at: u32) -> Option<u32> {
        at.checked_sub(1).map(|before| before - self.gap(before))
    }

    fn merge(&mut self, first: u32, second: u32, rule: RuleId) {
        let last = second + self.gap(second + 1);
        self.0[first as usize] = rule;
        for at in [second, first + 1, last] {
            self.0[at as usize] = RuleId(GAP | (last - first));
        }
    }
}
