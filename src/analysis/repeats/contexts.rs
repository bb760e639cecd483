//! Sorts anchors by the text that follows or precedes them.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::Search;
use crate::grammar::Rule;
use crate::progress;
use crate::span::{Direction, Pos, Span};

/// Anchors, by their numbers, in the order of their contexts in one direction.
pub(super) struct Sorted {
    pub order: Vec<u32>,
    /// How far each agrees with the next.
    pub agreements: Vec<Pos>,
    /// By place: its first `packed` symbols, of `bits` bits each.
    keys: Vec<u64>,
    packed: u32,
    bits: u32,
}

pub(super) fn sort(search: &Search<'_>, anchors: &[Pos], direction: Direction) -> Sorted {
    let mut ranks = FxHashMap::default();
    for (_, rule) in search.grammar.rules() {
        if let Rule::Terminal(symbol) = rule {
            let next = ranks.len() as u64 + 1;
            ranks.entry(symbol).or_insert(next);
        }
    }
    // The rank of the symbol `skipped` symbols away, or 0 past the end of the text.
    let rank = |anchor: Pos, skipped: Pos| {
        if skipped >= search.room(anchor, direction) {
            return 0;
        }
        let at =
            if direction == Direction::Right { anchor + skipped } else { anchor - 1 - skipped };
        let symbol = match search.index.local_parse() {
            Some(parse) => parse.symbol(at),
            None => search.grammar.symbols(Span::at(at, 1)).next().expect("it lies in the text"),
        };
        ranks[&symbol]
    };
    // The first few symbols, packed into a key, settle most comparisons without the index.
    let bits = ranks.len().ilog2() + 1;
    let packed = (u64::BITS / bits).min(16);
    let stage = if direction == Direction::Right {
        "Sorting right contexts"
    } else {
        "Sorting left contexts"
    };
    let key = |(number, &anchor): (usize, &Pos)| {
        progress::tick(stage, number, 2 * anchors.len());
        ((0..packed).fold(0, |key, k| key << bits | rank(anchor, k.into())), number as u32)
    };
    let mut keyed: Vec<(u64, u32)> = anchors.iter().enumerate().map(key).collect();
    keyed.sort_unstable();

    let agreement =
        |a: u32, b: u32| search.agreement(anchors[a as usize], anchors[b as usize], direction);
    let compare = |&(_, a): &(u64, u32), &(_, b): &(u64, u32)| -> Ordering {
        let agreed = agreement(a, b);
        rank(anchors[a as usize], agreed).cmp(&rank(anchors[b as usize], agreed))
    };
    let mut done = anchors.len();
    for alike in keyed.chunk_by_mut(|a, b| a.0 == b.0) {
        alike.sort_by(compare);
        progress::tick(stage, done, 2 * anchors.len());
        done += alike.len();
    }
    let (keys, order) = keyed.into_iter().unzip();
    let sorted = Sorted { order, agreements: Vec::new(), keys, packed, bits };
    let agreements = sorted.order.windows(2).enumerate().map(|(place, pair)| {
        sorted.short_agreement(place, place + 1).unwrap_or_else(|| agreement(pair[0], pair[1]))
    });
    Sorted { agreements: agreements.collect(), ..sorted }
}

impl Sorted {
    /// How far the anchors at two places agree, if their keys tell.
    pub fn short_agreement(&self, a: usize, b: usize) -> Option<Pos> {
        let highest_differing = (self.keys[a] ^ self.keys[b]).checked_ilog2()?;
        Some((self.packed - 1 - highest_differing / self.bits).into())
    }

    /// How far the anchor at a place agrees with the next, if there is one.
    pub fn with_next(&self, place: usize) -> Pos {
        self.agreements.get(place).copied().unwrap_or(0)
    }

    /// The furthest that the anchor at a place agrees with any other.
    pub fn reach(&self, place: usize) -> Pos {
        self.with_next(place).max(place.checked_sub(1).map_or(0, |before| self.with_next(before)))
    }
}
