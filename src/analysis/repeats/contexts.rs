//! Sorts anchors by their *contexts*: the text that follows them, or the text that precedes them.
//!
//! ```
//! use slp_playground::{Overlap, Slp};
//!
//! // Contexts that agree for 10^18 symbols are told apart by one extension.
//! let slp = Slp::parse("S = x a^1000000000000000000 b y a^1000000000000000000 b z")?;
//! let repeat = slp.longest_repeat(Overlap::Allowed)?.unwrap();
//! assert_eq!(repeat.length, 1_000_000_000_000_000_001);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! The order need not be alphabetical. It only keeps contexts with a common prefix together, so
//! that two anchors agree for as long as the least of the neighbours' agreements between them.
//!
//! Anchors are first sorted by a few symbols, packed into a key. Those with equal keys are sorted as
//! in quicksort, by how far each agrees with a random pivot and by the symbol that comes next:
//!
//! ```text
//! pivot   a b r a c a d
//!         a b r a c u         agrees for 5
//!         a b r o a d     \   agree for 3, then have "o": a group, which is
//!         a b r o g       /   sorted in the same way from its fifth symbol on
//!         a b u               agrees for 2
//! ```
//!
//! Each of m anchors is expected to meet O(log m) pivots, at one extension each.

use std::cmp::Reverse;
use std::ops::Range;

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::Text;
use crate::grammar::Rule;
use crate::progress;
use crate::span::{Direction, Pos};

/// Reading more symbols into a key costs more than the extensions that it spares.
const MOST_PACKED: u32 = 16;

/// The first few symbols of a context; see [`KeyLayout`].
type Key = u128;

/// Anchors in the order of their contexts in one direction. A *place* is a rank in that order.
pub(in crate::analysis) struct Sorted {
    /// By place: the anchor's number.
    pub order: Vec<u32>,
    /// By place: how far the anchor agrees with the next. The last agrees for 0.
    pub agreements: Vec<Pos>,
    /// By place.
    keys: Vec<Key>,
    layout: KeyLayout,
}

/// Sorts the ascending `anchors` by what is read from them in `direction`.
pub(in crate::analysis) fn sort(text: Text<'_>, anchors: &[Pos], direction: Direction) -> Sorted {
    let stage = match direction {
        Direction::Right => "Sorting right contexts",
        Direction::Left => "Sorting left contexts",
    };
    progress::report(stage, 0, anchors.len());
    let mut sorted = sort_by_keys(text, anchors, direction);
    let mut sorter =
        PivotSorter { text, anchors, direction, random: Rng::with_seed(0), compared: Vec::new() };
    let mut first_alike = 0;
    for place in 0..anchors.len() {
        progress::tick(stage, place, anchors.len());
        let is_last = place + 1 == anchors.len();
        let with_next = if is_last { Some(0) } else { sorted.short_agreement(place, place + 1) };
        if let Some(agreement) = with_next {
            sorted.agreements[place] = agreement;
            if first_alike < place {
                sorter.sort(&mut sorted, first_alike..place + 1);
            }
            first_alike = place + 1;
        }
    }
    sorted
}

impl Sorted {
    /// By the anchor's number: its place.
    pub fn places(&self) -> Vec<u32> {
        let mut places = vec![0; self.order.len()];
        for (place, &number) in self.order.iter().enumerate() {
            places[number as usize] = place as u32;
        }
        places
    }

    /// How far the anchors at two places agree, if their keys tell.
    pub fn short_agreement(&self, a: usize, b: usize) -> Option<Pos> {
        let highest_differing_bit = (self.keys[a] ^ self.keys[b]).checked_ilog2()?;
        let later_symbols = highest_differing_bit / self.layout.bits;
        Some((self.layout.symbols - 1 - later_symbols).into())
    }

    /// The furthest that the anchor at a place agrees with any other.
    pub fn reach(&self, place: usize) -> Pos {
        let with_previous = if place > 0 { self.agreements[place - 1] } else { 0 };
        with_previous.max(self.agreements[place])
    }
}

/// A key holds the codes of the first `symbols` of a context, in `bits` each, the first highest.
#[derive(Clone, Copy)]
struct KeyLayout {
    symbols: u32,
    bits: u32,
}

impl KeyLayout {
    /// The key of the context that has one more symbol in front.
    fn prepend(self, code: Key, key: Key) -> Key {
        (code << (self.bits * (self.symbols - 1))) | (key >> self.bits)
    }
}

/// Sorts by the first few symbols alone, and leaves the agreements to be filled in.
fn sort_by_keys(text: Text<'_>, anchors: &[Pos], direction: Direction) -> Sorted {
    let codes = symbol_codes(text);
    let bits = codes.len().ilog2() + 1;
    let layout = KeyLayout { symbols: (Key::BITS / bits).min(MOST_PACKED), bits };

    // Going against the direction of reading, a key shares symbols with the one before it.
    let mut keyed: Vec<(Key, u32)> = Vec::with_capacity(anchors.len());
    let mut key = 0;
    let mut previous: Option<Pos> = None;
    for turn in 0..anchors.len() {
        let number = if direction == Direction::Left { turn } else { anchors.len() - 1 - turn };
        let anchor = anchors[number];
        let mut unread = Pos::from(layout.symbols);
        if let Some(previous) = previous
            && text.is_in_second(previous) == text.is_in_second(anchor)
        {
            unread = unread.min((anchor - previous).abs());
        }
        for skipped in (0..unread).rev() {
            let code = text.symbol(anchor, direction, skipped).map_or(0, |symbol| codes[&symbol]);
            key = layout.prepend(code, key);
        }
        keyed.push((key, number as u32));
        previous = Some(anchor);
    }
    keyed.sort_unstable();
    let (keys, order) = keyed.into_iter().unzip();
    Sorted { order, agreements: vec![0; anchors.len()], keys, layout }
}

/// Numbers the symbols from 1, which leaves 0 for the end of the text.
fn symbol_codes(text: Text<'_>) -> FxHashMap<char, Key> {
    let mut codes = FxHashMap::default();
    for (_, rule) in text.grammar.rules() {
        if let Rule::Terminal(symbol) = rule {
            let next = codes.len() as Key + 1;
            codes.entry(symbol).or_insert(next);
        }
    }
    codes
}

struct PivotSorter<'a> {
    text: Text<'a>,
    anchors: &'a [Pos],
    direction: Direction,
    /// Chooses the pivots, which affect only the speed.
    random: Rng,
    compared: Vec<Compared>,
}

/// Neighbouring places whose contexts are known to share some symbols.
struct Alike {
    places: Range<usize>,
    shared: Pos,
}

/// An anchor as it compares with the pivot.
#[derive(Clone, Copy)]
struct Compared {
    agreement: Pos,
    next_symbol: Option<char>,
    number: u32,
}

impl Compared {
    /// Where the context leaves the pivot's. Those that stay with it longest come first.
    fn branch(&self) -> (Reverse<Pos>, Option<char>) {
        (Reverse(self.agreement), self.next_symbol)
    }
}

impl PivotSorter<'_> {
    /// Sorts places with equal keys, and fills in the agreements between them.
    fn sort(&mut self, sorted: &mut Sorted, places: Range<usize>) {
        let mut pending = vec![Alike { places, shared: sorted.layout.symbols.into() }];
        while let Some(Alike { places, shared }) = pending.pop() {
            let members = &mut sorted.order[places.clone()];
            let pivot = members[self.random.u32(..members.len() as u32) as usize];
            self.compare_with(pivot, members, shared);

            sorted.order[places.start] = pivot;
            let mut start = places.start + 1;
            for group in self.compared.chunk_by(|a, b| a.branch() == b.branch()) {
                let agreement = group[0].agreement;
                sorted.agreements[start - 1] = agreement;
                for (offset, member) in group.iter().enumerate() {
                    sorted.order[start + offset] = member.number;
                }
                if group.len() > 1 {
                    let places = start..start + group.len();
                    pending.push(Alike { places, shared: agreement + 1 });
                }
                start += group.len();
            }
        }
    }

    /// Lists the other members by their branches. Within a branch they stay in the order of the
    /// text, in which the index is quickest.
    fn compare_with(&mut self, pivot: u32, members: &[u32], shared: Pos) {
        let pivot_position = self.anchors[pivot as usize];
        self.compared.clear();
        for &number in members.iter().filter(|&&number| number != pivot) {
            let position = self.anchors[number as usize];
            let agreement =
                self.text.agreement_beyond(shared, position, pivot_position, self.direction);
            let next_symbol = self.text.symbol(position, self.direction, agreement);
            self.compared.push(Compared { agreement, next_symbol, number });
        }
        self.compared.sort_by_key(Compared::branch);
    }
}
