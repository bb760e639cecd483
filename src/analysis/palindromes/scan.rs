//! Most arms are short, and the symbols around a boundary settle those for far less than a query
//! to the index. Sixteen places of a gap are tested at once, one in each lane of a vector:
//!
//! ```text
//! text         x y a b c c b|a y z
//! gap starts         ^ ^ ^ ^ ^ ^       lanes
//! arms, to 4         0 0 4 0 0 0
//! needed             3 2 2 1 1 1       to touch the boundary
//! ```

use wide::{CmpEq, CmpGt, i8x16};

use super::gaps::Gaps;
use super::mirror::{Code, Pairing};
use super::stems::Candidate;
use crate::analysis::Boundary;
use crate::analysis::shortcuts::{Codes, KEPT, LANE_NUMBERS, Surroundings, WORD, equal_bytes};
use crate::grammar::Grammar;
use crate::span::Direction::{Left, Right};
use crate::span::Pos;

/// So many pairs of symbols are looked at for each place of a gap.
const GLANCE: i32 = 4;

/// Bytes for the symbols, from which [`partner`] tells those that pair.
pub(super) fn codes(grammar: &Grammar, pairing: &Pairing) -> Codes {
    match pairing {
        Pairing::Equal => Codes::new(grammar),
        _ => Codes::given(grammar, |symbol| pairing.code(symbol).0),
    }
}

/// The byte that pairs with this one, unless equal symbols pair.
pub(super) fn partner(byte: u8) -> u8 {
    Code(byte.into()).partner().0 as u8
}

/// The symbols around one boundary, and what pairs with each.
#[derive(Clone, Copy)]
pub(super) struct Near<'a> {
    pub symbols: &'a Surroundings,
    pub partners: &'a Surroundings,
}

impl Near<'_> {
    /// Whether [`Self::likely_stems`] can judge every axis up to `reach` from the boundary's.
    #[inline]
    pub fn can_scan(self, gaps: Gaps, reach: i32) -> bool {
        let is_in_sight = (reach + gaps.most) / 2 + GLANCE <= KEPT as i32;
        // To skip a gap for what it holds, two symbols must be known to pair.
        let skips_none = gaps.most - gaps.least < 2;
        is_in_sight && (skips_none || self.symbols.is_exact())
    }

    /// A bit for each of sixteen places of a gap, from the offset `first` on. It is set if the
    /// arms there seem to touch the boundary, and no shorter gap has the same stem.
    #[inline(always)]
    pub fn likely_stems(self, first: i32, gap: i32, gaps: Gaps) -> u16 {
        // A comparison gives −1 in the lanes where it holds, and 0 in the others.
        let pairs_at = |step: i32| {
            let left = self.partners.lanes(first - 1 - step);
            left.cmp_eq(self.symbols.lanes(first + gap + step))
        };
        let mut pairs_so_far = i8x16::splat(-1);
        let mut arms = i8x16::splat(0);
        for step in 0..GLANCE {
            pairs_so_far &= pairs_at(step);
            arms -= pairs_so_far;
        }
        let starts = LANE_NUMBERS + first as i8;
        let to_boundary = starts.max(i8x16::splat(-gap as i8) - starts);
        let needed = to_boundary.max(i8x16::splat(1)).min(i8x16::splat(GLANCE as i8));
        let mut rejected = needed.cmp_gt(arms);
        if gap - 2 >= gaps.least {
            rejected |= pairs_at(-1);
        }
        !(rejected.move_mask() as u16)
    }

    /// The length of a candidate's arms; `None` if the kept symbols cannot tell.
    #[inline]
    pub fn arm(self, boundary: &Boundary, candidate: Candidate) -> Option<Pos> {
        let start = i32::from(i8::try_from(candidate.gap.start - boundary.at).ok()?);
        let end = i32::from(i8::try_from(candidate.gap.end - boundary.at).ok()?);
        let in_sight = KEPT as i32 - start.abs().max(end.abs());
        let most = candidate.limit.min(in_sight.into()) as i32;
        let mut arm = 0;
        while arm < most {
            let left = self.partners.word(start - arm, Left);
            let more = equal_bytes(left, self.symbols.word(end + arm, Right));
            arm += more;
            if more < WORD as i32 {
                break;
            }
        }
        let saw_the_end = arm < most || Pos::from(most) == candidate.limit;
        let is_certain = saw_the_end && (arm == 0 || self.symbols.is_exact());
        is_certain.then_some(arm.min(most).into())
    }
}
