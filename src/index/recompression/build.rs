//! Runs recompression on the grammar, never on the text.
//!
//! Each level rewrites every rule that is left. Before it merges anything, a rule hands the block
//! or symbol at each of its ends up to its parents, so that nothing to be merged crosses the edge
//! of a rule. A rule with fewer than two items left is replaced by them.

use rustc_hash::FxHashMap;

use super::parse::{Level, Parse, SymbolId};
use super::partition::Partition;
use crate::grammar::{Grammar, Rule};
use crate::span::Position;
use crate::{limits, progress};

/// A symbol of the current level or an earlier rule, told apart by the top bit.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Item(u32);

impl Item {
    const RULE: u32 = 1 << 31;

    fn symbol(id: SymbolId) -> Self {
        Self(id.0)
    }

    /// The symbol, or else the number of the rule.
    #[inline]
    fn read(self) -> Result<SymbolId, usize> {
        if self.0 < Self::RULE { Ok(SymbolId(self.0)) } else { Err((self.0 - Self::RULE) as usize) }
    }
}

/// A grammar for the text of one level. Every rule has two or more items; the last is the start.
#[derive(Default)]
struct Rules {
    items: Vec<Item>,
    /// For each rule: where its items end, and how many nodes it labels, roughly.
    rules: Vec<(u32, f32)>,
}

impl Rules {
    fn iter(&self) -> impl Iterator<Item = (&[Item], f32)> {
        let mut start = 0;
        self.rules.iter().map(move |&(end, nodes)| {
            let items = &self.items[start..end as usize];
            start = end as usize;
            (items, nodes)
        })
    }

    fn clear(&mut self) {
        self.items.clear();
        self.rules.clear();
    }

    /// Ends the rule whose items begin at `start`, and gives the item that stands for it.
    fn close(&mut self, start: usize, nodes: f32) -> Option<Item> {
        match self.items.len() - start {
            0 => None,
            1 => self.items.pop(),
            _ => {
                self.rules.push((self.items.len() as u32, nodes));
                Some(Item(Item::RULE + self.rules.len() as u32 - 1))
            }
        }
    }
}

/// What a rule became: the ends that it handed up, and the item that stands for the rest.
#[derive(Clone, Copy)]
struct Rewritten<End> {
    first: Option<End>,
    middle: Option<Item>,
    last: Option<End>,
}

#[derive(Clone, Copy)]
struct Block<P> {
    base: SymbolId,
    times: P,
}

struct Recompressor<P> {
    parse: Parse<P>,
    level: Level,
    current: Rules,
    next: Rules,
    partition: Partition,
    pairs: FxHashMap<(SymbolId, SymbolId), SymbolId>,
    powers: FxHashMap<(SymbolId, P), SymbolId>,
}

/// A boundary adds a symbol for most doublings of its shorter side. Reserving that at once matters
/// in WebAssembly, where the buffers that a growing list leaves behind are never given back.
fn expected_symbols(grammar: &Grammar) -> usize {
    let added = |(_, rule)| match rule {
        Rule::Terminal(_) => 4,
        Rule::Pair(left, right) => 4 + 3 * grammar.len_of(left).min(grammar.len_of(right)).ilog2(),
    };
    (grammar.rules().map(added).map(u64::from).sum::<u64>() / 4) as usize
}

pub(super) fn recompress<P: Position>(grammar: &Grammar) -> crate::Result<Parse<P>> {
    let mut state = Recompressor {
        parse: Parse::with_room(expected_symbols(grammar)),
        level: 0,
        current: Rules::default(),
        next: Rules::default(),
        partition: Partition::default(),
        pairs: FxHashMap::default(),
        powers: FxHashMap::default(),
    };
    state.load(grammar);
    let at_first = state.current.items.len();
    while !state.current.rules.is_empty() {
        progress::report("Indexing", at_first.saturating_sub(state.current.items.len()), at_first);
        limits::check(state.parse.bytes() as u128, limits::INDEX_BYTES, "bytes of index")?;
        state.weigh_neighbours();
        if state.partition.favours_blocks() {
            state.replace_blocks();
        } else {
            state.partition.choose();
            state.replace_pairs();
        }
    }
    state.parse.shrink_to_fit();
    Ok(state.parse)
}

impl<P: Position> Recompressor<P> {
    fn load(&mut self, grammar: &Grammar) {
        let mut terminals = FxHashMap::default();
        let mut items: Vec<Item> = Vec::with_capacity(grammar.size());
        for ((_, rule), nodes) in grammar.rules().zip(grammar.node_counts()) {
            let start = self.current.items.len();
            match rule {
                Rule::Terminal(letter) => {
                    let id =
                        terminals.entry(letter).or_insert_with(|| self.parse.add_terminal(letter));
                    self.current.items.push(Item::symbol(*id));
                }
                Rule::Pair(left, right) => {
                    self.current.items.extend([items[left.index()], items[right.index()]]);
                }
            }
            items.extend(self.current.close(start, nodes as f32));
        }
    }

    /// Tells the partition each place in the rules where two symbols are neighbours.
    fn weigh_neighbours(&mut self) {
        self.partition.reset(self.parse.size());
        let mut ends: Vec<(SymbolId, SymbolId)> = Vec::with_capacity(self.current.rules.len());
        for (items, nodes) in self.current.iter() {
            let ends_of = |item: Item| item.read().map_or_else(|rule| ends[rule], |id| (id, id));
            let (first, mut last) = ends_of(items[0]);
            for &item in &items[1..] {
                let (next, next_last) = ends_of(item);
                self.partition.add(last, next, nodes);
                last = next_last;
            }
            ends.push((first, last));
        }
    }

    fn replace_blocks(&mut self) {
        let Self { parse, level, current, next, powers, .. } = self;
        *level += 1;
        powers.clear();
        let mut symbol_for = |Block { base, times }| {
            let power = || parse.add_power(base, times, *level);
            Item::symbol(if times == 1.into() {
                base
            } else {
                *powers.entry((base, times)).or_insert_with(power)
            })
        };
        let mut done: Vec<Rewritten<Block<P>>> = Vec::with_capacity(current.rules.len());
        for (items, nodes) in current.iter() {
            let is_start = done.len() + 1 == current.rules.len();
            let start = next.items.len();
            let (mut first, mut open) = (None, None::<Block<P>>);
            // Closes the open block unless `block` continues it; `None` always closes it.
            let mut feed = |block: Option<Block<P>>, out: &mut Vec<Item>| match (&mut open, block) {
                (Some(open), Some(block)) if open.base == block.base => {
                    open.times = open.times + block.times
                }
                _ => match std::mem::replace(&mut open, block) {
                    closed if first.is_none() && !is_start => first = closed,
                    closed => out.extend(closed.map(&mut symbol_for)),
                },
            };
            for item in items {
                match item.read() {
                    Ok(base) => feed(Some(Block { base, times: 1.into() }), &mut next.items),
                    Err(rule) => {
                        let child = done[rule];
                        if child.first.is_some() {
                            feed(child.first, &mut next.items);
                        }
                        if let Some(middle) = child.middle {
                            feed(None, &mut next.items);
                            next.items.push(middle);
                        }
                        if child.last.is_some() {
                            feed(child.last, &mut next.items);
                        }
                    }
                }
            }
            if is_start {
                feed(None, &mut next.items);
            }
            done.push(Rewritten { first, middle: next.close(start, nodes), last: open });
        }
        self.advance();
    }

    fn replace_pairs(&mut self) {
        let Self { parse, level, current, next, pairs, partition, .. } = self;
        *level += 1;
        pairs.clear();
        let mut done: Vec<Rewritten<SymbolId>> = Vec::with_capacity(current.rules.len());
        for (items, nodes) in current.iter() {
            let is_start = done.len() + 1 == current.rules.len();
            let start = next.items.len();
            // `open` is a left symbol that waits for its neighbour.
            let (mut first, mut open) = (None, None::<SymbolId>);
            let mut feed = |id: SymbolId, open: &mut Option<SymbolId>, out: &mut Vec<Item>| {
                if partition.is_left(id) {
                    out.extend(open.replace(id).map(Item::symbol));
                } else if let Some(left) = open.take() {
                    let pair =
                        pairs.entry((left, id)).or_insert_with(|| parse.add_pair(left, id, *level));
                    out.push(Item::symbol(*pair));
                } else if out.len() == start && first.is_none() && !is_start {
                    first = Some(id);
                } else {
                    out.push(Item::symbol(id));
                }
            };
            for item in items {
                match item.read() {
                    Ok(id) => feed(id, &mut open, &mut next.items),
                    Err(rule) => {
                        let child = done[rule];
                        if let Some(id) = child.first {
                            feed(id, &mut open, &mut next.items);
                        }
                        if let Some(middle) = child.middle {
                            next.items.extend(open.take().map(Item::symbol));
                            next.items.push(middle);
                        }
                        if let Some(id) = child.last {
                            feed(id, &mut open, &mut next.items);
                        }
                    }
                }
            }
            if is_start {
                next.items.extend(open.take().map(Item::symbol));
            }
            done.push(Rewritten { first, middle: next.close(start, nodes), last: open });
        }
        self.advance();
    }

    fn advance(&mut self) {
        std::mem::swap(&mut self.current, &mut self.next);
        self.next.clear();
    }
}
