//! One byte for each symbol, so that eight or sixteen symbols are compared at once.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Rule};
use crate::span::Pos;

/// With more symbols than bytes, this many of the most frequent keep a byte to themselves. The
/// others, such as the separators of a collection of genomes, share the remaining bytes.
const FREQUENT: usize = 192;
const BYTES: usize = 256;

/// Different codes are always different symbols. Equal codes are equal symbols unless shared.
pub(crate) struct Codes {
    by_symbol: FxHashMap<char, u8>,
    /// The codes from this one on stand for several symbols each.
    first_shared: Option<u8>,
}

impl Codes {
    pub fn new(grammar: &Grammar) -> Self {
        let mut symbols: Vec<char> = terminals(grammar).collect();
        symbols.sort_unstable();
        symbols.dedup();
        if symbols.len() <= BYTES {
            let by_symbol = symbols.into_iter().zip(0..=u8::MAX).collect();
            return Self { by_symbol, first_shared: None };
        }
        let counts = symbol_counts(grammar);
        symbols.sort_by_key(|symbol| Reverse(counts[symbol]));
        let shared = (FREQUENT..BYTES).cycle();
        let codes = (0..FREQUENT).chain(shared).map(|code| code as u8);
        let by_symbol = symbols.into_iter().zip(codes).collect();
        Self { by_symbol, first_shared: Some(FREQUENT as u8) }
    }

    /// The low byte of each symbol's `code`. Symbols with the same code count as the same symbol.
    pub fn given(grammar: &Grammar, code: impl Fn(char) -> u16) -> Self {
        let by_symbol = terminals(grammar).map(|symbol| (symbol, code(symbol) as u8)).collect();
        let all_fit = terminals(grammar).all(|symbol| usize::from(code(symbol)) < BYTES);
        Self { by_symbol, first_shared: if all_fit { None } else { Some(0) } }
    }

    pub(super) fn of(&self, symbol: char) -> u8 {
        self.by_symbol[&symbol]
    }

    pub(super) fn first_shared(&self) -> Option<u8> {
        self.first_shared
    }
}

fn terminals(grammar: &Grammar) -> impl Iterator<Item = char> {
    grammar.rules().filter_map(|(_, rule)| match rule {
        Rule::Terminal(symbol) => Some(symbol),
        Rule::Pair(..) => None,
    })
}

/// How often each symbol occurs in the text.
pub(crate) fn symbol_counts(grammar: &Grammar) -> FxHashMap<char, Pos> {
    let mut counts = FxHashMap::default();
    for ((_, rule), nodes) in grammar.rules().zip(grammar.node_counts()) {
        if let Rule::Terminal(symbol) = rule {
            *counts.entry(symbol).or_default() += nodes;
        }
    }
    counts
}
