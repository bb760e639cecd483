//! The symbols on both sides of one boundary, as bytes, and what can be read off them.

use std::ops::Range;

use wide::{CmpEq, CmpGt, i8x16};

use crate::span::Direction::{self, Left, Right};
use crate::span::Pos;

/// Symbols kept on each side.
pub(crate) const KEPT: usize = 64;
/// Symbols in a machine word.
pub(crate) const WORD: usize = 8;
/// Symbols in a vector.
pub(crate) const LANES: usize = 16;
pub(crate) const LANE_NUMBERS: i8x16 =
    i8x16::new([0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15]);
/// Symbols that are ranked together.
pub(crate) const GRAM: usize = 2 * WORD;
/// In place of the rank of a gram that is to be ignored. No hash has this value.
pub(crate) const UNRANKED: u32 = u32::MAX;
/// The longest period that [`Surroundings::likely_periods`] tests.
pub(crate) const SCANNED: Pos = 2 * LANES as Pos;

/// Symbols are addressed by their offset from the boundary; the last one before it has offset −1.
pub(crate) struct Surroundings {
    /// Spare bytes at each end let a vector be read from any kept offset.
    bytes: [u8; LANES + 2 * KEPT + LANES],
    boundary: Pos,
    /// See [`super::Codes`].
    first_shared: Option<u8>,
}

impl Surroundings {
    #[inline(always)]
    pub(super) fn new(
        before: &[u8; KEPT],
        after: &[u8; KEPT],
        boundary: Pos,
        first_shared: Option<u8>,
    ) -> Self {
        let mut bytes = [0; LANES + 2 * KEPT + LANES];
        bytes[LANES..][..KEPT].copy_from_slice(before);
        bytes[LANES + KEPT..][..KEPT].copy_from_slice(after);
        Self { bytes, boundary, first_shared }
    }

    /// The `N` symbols from an offset on.
    #[inline(always)]
    pub fn bytes<const N: usize>(&self, offset: i32) -> [u8; N] {
        let start = (offset + (LANES + KEPT) as i32) as usize;
        *self.bytes[start..].first_chunk().expect("the offset is kept")
    }

    /// The same surroundings with each byte replaced.
    #[inline]
    pub fn map(&self, replace: impl Fn(u8) -> u8) -> Self {
        Self { bytes: self.bytes.map(replace), ..*self }
    }

    /// The sixteen symbols from an offset on, as a vector.
    #[inline(always)]
    pub fn lanes(&self, offset: i32) -> i8x16 {
        bytemuck::cast(self.bytes::<LANES>(offset))
    }

    /// The eight symbols in `direction` of a kept offset, the nearest in the lowest byte.
    #[inline(always)]
    pub fn word(&self, offset: i32, direction: Direction) -> u64 {
        match direction {
            Right => u64::from_le_bytes(self.bytes(offset)),
            Left => u64::from_be_bytes(self.bytes(offset - WORD as i32)),
        }
    }

    /// The offset of a position, if it is kept.
    #[inline]
    fn offset_of(&self, position: Pos) -> Option<i32> {
        let offset = position - self.boundary;
        (offset.unsigned_abs() <= KEPT as u128).then_some(offset as i32)
    }

    #[inline]
    fn is_shared(&self, code: u8) -> bool {
        self.first_shared.is_some_and(|first| code >= first)
    }

    /// Whether equal bytes here are equal symbols.
    #[inline]
    pub fn is_exact(&self) -> bool {
        self.first_shared.is_none() || !self.is_shared(self.bytes.into_iter().fold(0, u8::max))
    }

    /// For how many symbols, up to `limit`, the text reads alike from the boundary and from
    /// `position`. `None` if the kept symbols cannot tell.
    #[inline]
    pub fn agreement(&self, position: Pos, direction: Direction, limit: Pos) -> Option<Pos> {
        let offset = self.offset_of(position)?;
        let sign = direction.sign();
        let in_sight = KEPT as i32 - (sign * offset).max(0);
        let most = limit.min(in_sight.into()) as i32;
        let mut agreed = 0;
        while agreed < most {
            let here = self.word(sign * agreed, direction);
            let there = self.word(offset + sign * agreed, direction);
            agreed += equal_bytes(here, there);
            if here != there {
                break;
            }
        }
        let saw_the_end = agreed < most || Pos::from(most) == limit;
        let is_certain = saw_the_end && (agreed == 0 || self.is_exact());
        is_certain.then_some(agreed.min(most).into())
    }

    /// The periods up to `longest`, at most [`SCANNED`], that the text may have from the boundary
    /// on `toward`. Bit p − 1 stands for the period p.
    #[inline(always)]
    pub fn likely_periods(&self, toward: Direction, longest: i32) -> u32 {
        let wanted = ((1u64 << longest) - 1) as u32;
        let likely = match longest {
            0 => 0,
            1..=4 => self.likely_above::<4>(0, toward),
            5..=16 => self.likely_above::<WORD>(0, toward),
            _ => self.likely_above::<WORD>(0, toward) | self.likely_above::<WORD>(16, toward),
        };
        likely & wanted
    }

    /// The bits of the sixteen periods after `below`.
    #[inline(always)]
    fn likely_above<const STEPS: usize>(&self, below: i32, toward: Direction) -> u32 {
        let sixteen = match toward {
            Right => self.likely_shifts::<STEPS>(below + 1),
            Left => self.likely_shifts::<STEPS>(-below - LANES as i32).reverse_bits(),
        };
        u32::from(sixteen) << below
    }

    /// Tests sixteen shifts at once, from `first` on, one in each lane of a vector. A shift is
    /// likely if the text at the boundary agrees with the text so much further on for the length
    /// of the shift in all, or for `STEPS` symbols one way.
    #[inline(always)]
    fn likely_shifts<const STEPS: usize>(&self, first: i32) -> u16 {
        let mut agrees_right = i8x16::splat(-1);
        let mut agrees_left = i8x16::splat(-1);
        let mut agreed = i8x16::splat(0);
        for step in 0..STEPS as i32 {
            agrees_right &= self.equal_at(step, first);
            agrees_left &= self.equal_at(-1 - step, first);
            agreed = agreed - agrees_right - agrees_left;
        }
        let periods = (LANE_NUMBERS + first as i8).abs();
        let agrees_for_a_period = (agreed + 1).cmp_gt(periods);
        (agrees_right | agrees_left | agrees_for_a_period).move_mask() as u16
    }

    /// Compares the symbol at an offset with the sixteen from `shift` further on. A lane has −1
    /// where they are equal, and 0 where they are not.
    #[inline(always)]
    fn equal_at(&self, offset: i32, shift: i32) -> i8x16 {
        let [symbol] = self.bytes(offset);
        self.lanes(offset + shift).cmp_eq(i8x16::splat(symbol as i8))
    }

    /// Each offset with the rank of the gram that starts there.
    #[inline]
    pub fn ranks(&self, offsets: Range<i32>) -> impl Iterator<Item = (i32, u32)> {
        offsets.map(|offset| (offset, self.rank(offset)))
    }

    /// A hash of the [`GRAM`] symbols from an offset on, unless they are one symbol repeated:
    /// such a gram would crowd out the others, and every run of a longer period has others.
    #[inline]
    fn rank(&self, offset: i32) -> u32 {
        let gram = u128::from_le_bytes(self.bytes::<GRAM>(offset));
        let low = gram as u64;
        let high = (gram >> u64::BITS) as u64;
        let is_uniform = low == high && low == low.rotate_left(u8::BITS);
        if is_uniform && !self.is_shared(low as u8) {
            return UNRANKED;
        }
        let scatter = |bits: u64| bits.wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(32);
        scatter(scatter(low) ^ high) as u32 >> 1
    }
}

/// How many of the lowest bytes are equal.
#[inline]
pub(crate) fn equal_bytes(first: u64, second: u64) -> i32 {
    ((first ^ second).trailing_zeros() / u8::BITS) as i32
}
