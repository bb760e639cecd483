//! The most frequent substring of two symbols (Inenaga and Bannai, Theorems 20 and 22), in O(n).
//!
//! Each two neighbours of the text meet at the boundary of one node. Only `aa` can overlap itself:
//! a block of k equal symbols holds ⌊k/2⌋ without overlap, so a boundary adds one exactly when it
//! joins two blocks of odd length.

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Rule};
use crate::span::Pos;

/// Two symbols and how often they occur.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Frequent {
    pub symbols: [char; 2],
    pub count: Pos,
}

/// The block of equal symbols at one end of a rule.
#[derive(Clone, Copy)]
struct EndBlock {
    symbol: char,
    is_odd: bool,
    fills_rule: bool,
}

impl EndBlock {
    /// This block in a parent whose other child begins, from the same end, with `next`.
    fn followed_by(self, next: Self) -> Self {
        if self.fills_rule && self.symbol == next.symbol {
            Self { is_odd: self.is_odd != next.is_odd, ..next }
        } else {
            Self { fills_rule: false, ..self }
        }
    }
}

/// The least in code-point order among the most frequent pairs of symbols that are `allowed`.
pub(crate) fn most_frequent(
    grammar: &Grammar,
    overlap: bool,
    allowed: impl Fn(char) -> bool,
) -> Option<Frequent> {
    let ends = grammar.fold(
        |symbol| [EndBlock { symbol, is_odd: true, fills_rule: true }; 2],
        |_, left, right| [left[0].followed_by(right[0]), right[1].followed_by(left[1])],
    );
    let mut counts: FxHashMap<[char; 2], Pos> = FxHashMap::default();
    for ((_, rule), nodes) in grammar.rules().zip(grammar.node_counts()) {
        if let Rule::Pair(left, right) = rule {
            let (before, after) = (ends[left.index()][1], ends[right.index()][0]);
            if overlap || before.symbol != after.symbol || (before.is_odd && after.is_odd) {
                *counts.entry([before.symbol, after.symbol]).or_default() += nodes;
            }
        }
    }
    let pairs = counts.into_iter().filter(|(symbols, _)| symbols.iter().copied().all(&allowed));
    pairs
        .min_by_key(|&(symbols, count)| (-count, symbols))
        .map(|(symbols, count)| Frequent { symbols, count })
}
