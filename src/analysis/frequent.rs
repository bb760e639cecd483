//! The most frequent substring of two symbols (Inenaga and Bannai, Theorems 20 and 22), in O(n).
//!
//! Each two neighbours of the text meet at the boundary of one node. Only `aa` can overlap itself:
//! a block of k equal symbols holds ⌊k/2⌋ without overlap, so a boundary adds one exactly when it
//! joins two blocks of odd length.
//!
//! ```text
//! b a a a|a b      blocks of 3 and 1 hold one `aa`; joined, they hold two
//! ```
//!
//! ```
//! use slp_playground::{Overlap, Slp};
//!
//! let slp = Slp::parse("L = 'baaa'; R = 'ab'; S = L R")?;
//! assert_eq!(slp.most_frequent(Overlap::Allowed).unwrap().count, 3);
//! assert_eq!(slp.most_frequent(Overlap::Forbidden).unwrap().count, 2);
//! # Ok::<(), slp_playground::Error>(())
//! ```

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

struct EndBlocks {
    first: EndBlock,
    last: EndBlock,
}

fn end_blocks(grammar: &Grammar) -> Vec<EndBlocks> {
    grammar.fold(
        |symbol| {
            let block = EndBlock { symbol, is_odd: true, fills_rule: true };
            EndBlocks { first: block, last: block }
        },
        |_, left, right| EndBlocks {
            first: left.first.followed_by(right.first),
            last: right.last.followed_by(left.last),
        },
    )
}

/// The least in code-point order among the most frequent pairs of symbols that are `allowed`.
pub(crate) fn most_frequent(
    grammar: &Grammar,
    overlap: bool,
    allowed: impl Fn(char) -> bool,
) -> Option<Frequent> {
    let ends = end_blocks(grammar);
    let mut counts: FxHashMap<[char; 2], Pos> = FxHashMap::default();
    for ((_, rule), nodes) in grammar.rules().zip(grammar.node_counts()) {
        let Rule::Pair(left, right) = rule else { continue };
        let before = ends[left.index()].last;
        let after = ends[right.index()].first;
        let adds_a_disjoint_pair = before.symbol != after.symbol || (before.is_odd && after.is_odd);
        if overlap || adds_a_disjoint_pair {
            *counts.entry([before.symbol, after.symbol]).or_default() += nodes;
        }
    }
    counts
        .into_iter()
        .map(|(symbols, count)| Frequent { symbols, count })
        .filter(|pair| pair.symbols.into_iter().all(&allowed))
        .min_by_key(|pair| (-pair.count, pair.symbols))
}
