//! The grams of a rule that can be seen from one of its ends.
//!
//! A *gram* is a substring of [`GRAM`] symbols, and its *rank* a hash of them. A gram is hidden if
//! two of lower rank come before it, further apart than any two that hold the same pair of
//! neighbouring symbols. Of m different grams, about `GRAM + 2 ln(m / GRAM)` are not hidden.

use crate::analysis::ends::GRAM;

/// A text that shows more grams than this repeats itself too much for them to be of use.
pub(super) const MOST_SEEN: usize = 96;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Gram {
    pub rank: u32,
    pub offset: i32,
}

/// Here a gram's offset is the number of symbols between it and the end.
#[derive(Clone)]
pub(super) struct Skyline {
    grams: Vec<Gram>,
    /// From here on, higher ranks are hidden.
    cutoff: u32,
    /// How many grams lie far enough behind the last to hide others with it, and their lowest rank.
    behind: (usize, u32),
}

impl Skyline {
    pub const EMPTY: Self = Self { grams: Vec::new(), cutoff: u32::MAX, behind: (0, u32::MAX) };

    pub fn grams(&self) -> &[Gram] {
        &self.grams
    }

    /// The skyline of this text followed by another. Each part of `later` has grams in order, and
    /// what to add to their offsets. `None` if too many are seen.
    pub fn followed_by(&self, later: [(&[Gram], i32); 2]) -> Option<Self> {
        let Self { mut cutoff, behind: (mut behind, mut lowest), .. } = *self;
        let mut grams = [Gram { rank: 0, offset: 0 }; MOST_SEEN];
        let mut len = self.grams.len();
        grams[..len].copy_from_slice(&self.grams);
        for (part, shift) in later {
            for &Gram { rank, offset } in part {
                if rank > cutoff {
                    continue;
                }
                *grams.get_mut(len)? = Gram { rank, offset: offset + shift };
                while grams[len].offset - grams[behind].offset >= GRAM as i32 - 1 {
                    (behind, lowest) = (behind + 1, lowest.min(grams[behind].rank));
                }
                (cutoff, len) = (cutoff.min(lowest.max(rank)), len + 1);
            }
        }
        Some(Self { grams: grams[..len].into(), cutoff, behind: (behind, lowest) })
    }
}
