//! Seeded balanced SLPs.
//!
//! Each level has four rules that pair up those of the level below. A short word over the top
//! level is then covered by two complete trees, which overlap unless their lengths add up to its.
//! The square-free ones iterate a → ab, b → ca, c → cd, d → ac, whose fixed point lists the pairs of
//! neighbours in the Thue–Morse word. It has no square, even when b and d are written alike.

use std::fmt::{self, Display};

use fastrand::Rng;
use rustc_hash::FxHashMap;

use super::Balanced;
use crate::error::{Error, Result};
use crate::for_js::for_js;
use crate::grammar::{Builder, Rule, RuleId};
use crate::limits::LENGTH_BITS;

const SQUARE_FREE: [[usize; 2]; 4] = [[0, 1], [2, 0], [2, 3], [0, 2]];
/// The word on top has at most 2^4 letters.
const TOP_LEVELS: u32 = 4;

for_js! {
    #[keyword(rename_all = "kebab-case")]
    /// What a generated balanced SLP holds.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
    #[non_exhaustive]
    pub enum BalancedKind {
        /// No square.
        #[default]
        SquareFree,
        /// A square-free text with a long part of it written twice, and no short square.
        PlantedSquare,
        /// Rules that pair others at random.
        Random,
    }
}

/// A balanced SLP whose text is longer than 2^(levels − 1) symbols and at most 2^levels.
pub(crate) fn generate(kind: BalancedKind, levels: u128, seed: u64) -> Result<Balanced> {
    if !(1..LENGTH_BITS.into()).contains(&levels) {
        let most = LENGTH_BITS - 1;
        return Err(Error::argument(format!("levels: expected 1 to {most}, got {levels}")));
    }
    let mut random = Rng::with_seed(seed);
    let (mut builder, mut known) = (Builder::default(), FxHashMap::default());
    let mut symbols = ['a', 'b', 'c'];
    symbols.rotate_left(random.u8(..3).into());
    let fourth = if random.bool() { symbols[1] } else { 'd' };
    let mut level = [symbols[0], symbols[1], symbols[2], fourth].map(|c| builder.terminal(c));
    let mut pair = |l, r| *known.entry((l, r)).or_insert_with(|| builder.pair(l, r));

    let top = TOP_LEVELS.min(levels as u32);
    for _ in top..levels as u32 {
        let mut images = SQUARE_FREE;
        if kind == BalancedKind::Random {
            images.as_flattened_mut().fill_with(|| random.u8(..4).into());
        }
        level = images.map(|[left, right]| pair(level[left], level[right]));
    }

    let left_len = 1 << (top - 1);
    let len = random.u32(left_len + 1..=2 * left_len);
    let right_len = 1 << random.u32((len - left_len).next_power_of_two().ilog2()..top);
    let word = top_word(kind, len, &mut random);
    let [left, right] = [0..left_len, len - right_len..len].map(|part| {
        let mut row: Vec<RuleId> = part.map(|at| level[word[at as usize]]).collect();
        while row.len() > 1 {
            row = row.chunks(2).map(|two| pair(two[0], two[1])).collect();
        }
        row[0]
    });
    let overlap = i128::from(left_len + right_len - len) * builder.len_of(level[0]);
    let last = builder.pair(left, right);
    Ok(Balanced { grammar: builder.finish(last), overlap })
}

/// `len` letters from 0 to 3. Every draw is 32 bits wide, so a seed gives one word on all machines.
fn top_word(kind: BalancedKind, len: u32, random: &mut Rng) -> Vec<usize> {
    let letter = |at: u32| (0..16).rev().fold(0, |x, bit| SQUARE_FREE[x][(at >> bit & 1) as usize]);
    let (from, root) = (random.u32(..1 << 15), random.u32((len / 2).min(2)..=len / 2));
    let middle = random.u32(root..=len - root);
    // If the text went on with the root's first letter anyway, the seam adds no short square.
    let seamless = |from: &u32| letter(from + middle) == letter(from + middle - root);
    let from = (from..from + 256).find(seamless).unwrap_or(from);
    let choose = |at| match kind {
        BalancedKind::Random => random.u8(..4).into(),
        BalancedKind::PlantedSquare if at >= middle => letter(from + at - root),
        _ => letter(from + at),
    };
    (0..len).map(choose).collect()
}

/// Grammar text, in the paper's notation.
impl Display for Balanced {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (id, rule) in self.grammar.rules() {
            write!(f, "X{} = ", id.0 + 1)?;
            match rule {
                Rule::Terminal(symbol) => writeln!(f, "{symbol}")?,
                Rule::Pair(left, right) if id == self.grammar.root() && self.overlap > 0 => {
                    writeln!(f, "X{}^[{}] X{}", left.0 + 1, self.overlap, right.0 + 1)?;
                }
                Rule::Pair(left, right) => writeln!(f, "X{} X{}", left.0 + 1, right.0 + 1)?,
            }
        }
        Ok(())
    }
}
