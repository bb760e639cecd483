//! Runs recompression on the grammar, never on the text (Jeż, *Faster fully compressed pattern
//! matching by recompression*).
//!
//! Each level rewrites every rule that is left, and shrinks the text and the rules by a constant
//! share. That makes O(log N) passes of O(n) steps.
//!
//! ```
//! use slp_playground::{Direction::Right, Slp};
//!
//! // The two halves share no rule, yet they get the same symbols after a few levels.
//! let slp = Slp::parse("S = (ab)^1000000000000 x a (ba)^999999999999 b y")?;
//! assert_eq!(slp.lce((0, Right), (2_000_000_000_001, Right))?, 2_000_000_000_000);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use rustc_hash::FxHashMap;

use super::levels::{Blocks, Pairs};
use super::parse::{Level, Parse, SymbolId};
use super::partition::Partition;
use super::rules::{Item, Packed, Rules};
use crate::error::Result;
use crate::grammar::{Grammar, Rule};
use crate::span::Position;
use crate::{limits, progress};

pub(super) fn recompress<P: Position>(grammar: &Grammar) -> Result<Parse<P>> {
    let mut parse = Parse::with_room(expected_symbols(grammar));
    let mut rules = first_level(grammar, &mut parse);
    let items_at_first = rules.item_count();
    // These are kept from level to level only for their memory.
    let mut next = Rules::default();
    let mut partition = Partition::default();
    let mut blocks = FxHashMap::default();
    let mut pairs = FxHashMap::default();

    let mut level: Level = 0;
    while rules.count() > 0 {
        let items_gone = items_at_first.saturating_sub(rules.item_count());
        progress::report("Indexing", items_gone, items_at_first);
        limits::check(parse.bytes() as u128, limits::INDEX_BYTES, "bytes of index")?;
        level += 1;
        partition.reset(parse.size());
        weigh_neighbours(&rules, &mut partition);
        if partition.favours_blocks() {
            blocks.clear();
            rules.rewrite(&mut Blocks { parse: &mut parse, level, made: &mut blocks }, &mut next);
        } else {
            partition.choose();
            pairs.clear();
            let partition = &partition;
            rules.rewrite(
                &mut Pairs { parse: &mut parse, level, made: &mut pairs, partition },
                &mut next,
            );
        }
        std::mem::swap(&mut rules, &mut next);
    }
    parse.shrink_to_fit();
    Ok(parse)
}

/// A boundary adds a symbol for most doublings of its shorter side. Reserving that at once matters
/// in WebAssembly, where the buffers that a growing list leaves behind are never given back.
fn expected_symbols(grammar: &Grammar) -> usize {
    let mut doublings = 0u64;
    for (_, rule) in grammar.rules() {
        if let Rule::Pair(left, right) = rule {
            let shorter = grammar.len_of(left).min(grammar.len_of(right));
            doublings += u64::from(shorter.ilog2());
        }
    }
    grammar.size() + (3 * doublings / 4) as usize
}

/// The grammar's own rules, with a symbol of the parse for each letter.
fn first_level<P: Position>(grammar: &Grammar, parse: &mut Parse<P>) -> Rules {
    let mut rules = Rules::default();
    let mut terminals = FxHashMap::default();
    let mut item_of: Vec<Packed> = Vec::with_capacity(grammar.size());
    for ((_, rule), nodes) in grammar.rules().zip(grammar.node_counts()) {
        match rule {
            Rule::Terminal(letter) => {
                let symbol = terminals.entry(letter).or_insert_with(|| parse.add_terminal(letter));
                rules.push_symbol(*symbol);
            }
            Rule::Pair(left, right) => {
                rules.push(item_of[left.index()]);
                rules.push(item_of[right.index()]);
            }
        }
        item_of.push(rules.close(nodes as f32).expect("no rule is empty"));
    }
    rules
}

/// The first and the last symbol of an item's text.
#[derive(Clone, Copy)]
struct EndSymbols {
    first: SymbolId,
    last: SymbolId,
}

/// Tells the partition each place in the rules where two symbols are neighbours.
fn weigh_neighbours(rules: &Rules, partition: &mut Partition) {
    let mut ends: Vec<EndSymbols> = Vec::with_capacity(rules.count());
    for (items, nodes) in rules.iter() {
        let ends_of = |packed: Packed| match packed.item() {
            Item::Symbol(id) => EndSymbols { first: id, last: id },
            Item::Rule(number) => ends[number as usize],
        };
        let mut so_far = ends_of(items[0]);
        for &item in &items[1..] {
            let next = ends_of(item);
            partition.add(so_far.last, next.first, nodes);
            so_far.last = next.last;
        }
        ends.push(so_far);
    }
}
