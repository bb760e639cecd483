//! The first and last few symbols of every rule, one byte each.
//!
//! Most runs have a short period and most palindromes a short arm. The symbols around a boundary
//! settle those, eight at a time, for far less than a query to the index.

use rustc_hash::FxHashMap;
use wide::{CmpEq, CmpGt, i8x16};

use super::Boundary;
use crate::grammar::{Grammar, Rule, RuleId};
use crate::span::{Direction, Pos};

/// Symbols kept at each end of a rule.
const KEPT: usize = 64;
/// Symbols compared at once.
pub(super) const WORD: usize = 8;
/// Seeds shorter than this are replaced by a scan of the kept symbols.
pub(super) const SHORTEST_SEED: Pos = 16;
/// Symbols that are ranked together.
pub(super) const GRAM: usize = 2 * WORD;

/// Bytes past the end of a short rule are arbitrary.
#[derive(Clone, Copy)]
struct RuleEnds {
    first: [u8; KEPT],
    last: [u8; KEPT],
}

pub(super) struct Ends<'a> {
    grammar: &'a Grammar,
    rules: Vec<RuleEnds>,
    exact: bool,
}

impl<'a> Ends<'a> {
    /// Gives each symbol its own byte while they last.
    pub fn new(grammar: &'a Grammar) -> Self {
        let mut codes = FxHashMap::default();
        let ends = Self::with_codes(grammar, |symbol| {
            let next = codes.len() as u8;
            *codes.entry(symbol).or_insert(next)
        });
        Self { exact: codes.len() <= 256, ..ends }
    }

    /// Symbols with the same code count as the same symbol.
    pub fn with_codes(grammar: &'a Grammar, mut code: impl FnMut(char) -> u8) -> Self {
        let kept = |id: RuleId| grammar.len_of(id).min(KEPT as Pos) as usize;
        let mut rules: Vec<RuleEnds> = Vec::with_capacity(grammar.size());
        for (_, rule) in grammar.rules() {
            rules.push(match rule {
                Rule::Terminal(symbol) => {
                    let same = [code(symbol); KEPT];
                    RuleEnds { first: same, last: same }
                }
                Rule::Pair(left, right) => {
                    let (on_left, on_right) = (&rules[left.index()], &rules[right.index()]);
                    let (mut front, mut back) = ([0; 2 * KEPT], [0; 2 * KEPT]);
                    front[..KEPT].copy_from_slice(&on_left.first);
                    front[kept(left)..][..KEPT].copy_from_slice(&on_right.first);
                    back[KEPT..].copy_from_slice(&on_right.last);
                    back[KEPT - kept(right)..][..KEPT].copy_from_slice(&on_left.last);
                    RuleEnds {
                        first: *front.first_chunk().expect("long enough"),
                        last: *back.last_chunk().expect("long enough"),
                    }
                }
            });
        }
        Self { grammar, rules, exact: true }
    }

    pub fn around(&self, boundary: &Boundary) -> Surroundings {
        let root = self.grammar.root();
        let (left, right) = match boundary.node.map(|node| self.grammar.rule(node.rule)) {
            Some(Rule::Pair(left, right)) => (left, right),
            _ => (root, root),
        };
        let mut bytes = [0; 2 * (KEPT + WORD)];
        bytes[WORD..][..KEPT].copy_from_slice(&self.rules[left.index()].last);
        bytes[WORD + KEPT..][..KEPT].copy_from_slice(&self.rules[right.index()].first);
        Surroundings { bytes, boundary: boundary.at, exact: self.exact }
    }
}

/// The symbols on both sides of a boundary, addressed by their offset from it.
pub(super) struct Surroundings {
    bytes: [u8; 2 * (KEPT + WORD)],
    boundary: Pos,
    /// Whether equal bytes are equal symbols. Different bytes are always different symbols.
    exact: bool,
}

impl Surroundings {
    /// Whether the symbols at this offset are kept.
    #[inline]
    pub fn holds(offset: Pos) -> bool {
        offset.unsigned_abs() <= KEPT as u128
    }

    /// The eight symbols in `direction` of a held offset, the nearest in the lowest byte.
    #[inline]
    pub fn word(&self, offset: i32, direction: Direction) -> u64 {
        let at = (offset + (KEPT + WORD) as i32) as usize;
        let chunk = |from: usize| *self.bytes[from..].first_chunk().expect("offsets are held");
        match direction {
            Direction::Right => u64::from_le_bytes(chunk(at)),
            Direction::Left => u64::from_be_bytes(chunk(at - WORD)),
        }
    }

    /// The periods up to `longest`, which is below 32, that the text may have from the boundary on
    /// `toward`: it agrees with the text a period further for a period in all, or for a word one
    /// way. Bit p − 1 stands for the period p. Sixteen are tested at once.
    #[inline]
    pub fn likely_periods(&self, toward: Direction, longest: i32) -> u32 {
        const LANES: i32 = 16;
        const RAMP: [i8; 16] = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
        let from = |offset: i32| &self.bytes[(offset + KEPT as i32) as usize..][..4 * WORD];
        let (mut likely, mut below) = (0, 0);
        while below < longest {
            let first = if toward == Direction::Right { below + 1 } else { -below - LANES };
            let (here, there) = (from(0), from(first));
            let equal = |at: usize| {
                let lanes: [u8; 16] = *there[at..].first_chunk().expect("long enough");
                bytemuck::cast::<_, i8x16>(lanes).cmp_eq(i8x16::splat(here[at] as i8))
            };
            // A lane that still agrees is −1.
            let (mut right, mut left) = (i8x16::splat(-1), i8x16::splat(-1));
            let mut agreed = i8x16::splat(0);
            for step in 0..WORD.min(longest as usize) {
                (right, left) = (right & equal(WORD + step), left & equal(WORD - 1 - step));
                agreed = agreed - right - left;
            }
            let periods = (i8x16::new(RAMP) + first as i8).abs();
            let mask = (right | left | (agreed + 1).cmp_gt(periods)).move_mask() as u16;
            likely |= u32::from(if first > 0 { mask } else { mask.reverse_bits() }) << below;
            below += LANES;
        }
        likely & ((1 << longest) - 1)
    }

    /// A hash of the [`GRAM`] symbols from a held offset on, unless they are one symbol repeated:
    /// such a gram would crowd out the others, and every run of a longer period has others.
    #[inline]
    pub fn rank(&self, offset: i32) -> Option<u32> {
        let [low, high] = [offset, offset + WORD as i32].map(|at| self.word(at, Direction::Right));
        let is_uniform = low == high && low == low.rotate_left(u8::BITS) && self.exact;
        let mix = |bits: u64| (bits ^ bits >> 32).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        (!is_uniform).then(|| (mix(mix(mix(low) ^ high)) >> 32) as u32)
    }

    /// For how many symbols, up to `limit`, two readings agree after each byte of the second is
    /// XORed with `flip`. `None` if the kept symbols cannot tell.
    #[inline]
    pub fn agreement(&self, readings: [(Pos, Direction); 2], flip: u8, limit: Pos) -> Option<Pos> {
        let [(i, i_way), (j, j_way)] = readings.map(|(at, way)| (at - self.boundary, way));
        if !Self::holds(i) || !Self::holds(j) {
            return None;
        }
        let sign = |way| if way == Direction::Right { 1 } else { -1 };
        let (i, j) = (i as i32, j as i32);
        let known = KEPT as i32 - (i * sign(i_way)).max(j * sign(j_way));
        let most = limit.min(known.into()) as i32;
        let mut agreed = 0;
        while agreed < most {
            let first = self.word(i + agreed * sign(i_way), i_way);
            let second =
                self.word(j + agreed * sign(j_way), j_way) ^ u64::from_ne_bytes([flip; WORD]);
            let more = equal_bytes(first, second);
            agreed += more;
            if more < WORD as i32 {
                break;
            }
        }
        let settled = (agreed < most || Pos::from(most) == limit) && (self.exact || agreed == 0);
        settled.then(|| agreed.min(most).into())
    }
}

/// How many of the lowest bytes are equal.
#[inline]
pub(super) fn equal_bytes(first: u64, second: u64) -> i32 {
    ((first ^ second).trailing_zeros() / u8::BITS) as i32
}
