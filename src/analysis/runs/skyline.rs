//! The grams of a rule that can be seen from one of its ends.
//!
//! A *gram* is a substring of [`GRAM`] symbols, and its *rank* a hash of them. A gram is hidden if
//! two of lower rank come before it, further apart than any two that hold the same pair of
//! neighbouring symbols. With grams of 3 symbols, that is 2 or more apart:
//!
//! ```text
//! rank    7  4  9  5  8  3  6  4  9  1
//! seen    7  4  9  5     3     4     1      4 and 5 hide the 8; 4 and 3 hide the 6
//! ```
//!
//! Of m different grams, about `GRAM + 2 ln(m / GRAM)` are seen. What a child hides stays hidden in
//! its parent, so a rule's skyline follows from its children's in that many steps.

use crate::analysis::shortcuts::GRAM;

/// A text that shows more grams than this repeats itself too much for them to be of use.
const MOST_SEEN: usize = 96;
/// Room for this many, and a few more than the child has, nearly always suffices.
const USUALLY_SEEN: usize = 24;
const SPARE: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Gram {
    pub rank: u32,
    /// Where it starts, from a boundary; in a skyline, how many symbols lie before it is reached.
    pub offset: i32,
}

impl Gram {
    /// The same gram, measured from the same place in the other direction.
    #[inline]
    pub fn mirrored(self) -> Self {
        Self { offset: -self.offset - GRAM as i32, ..self }
    }
}

#[derive(Clone)]
pub(super) struct Skyline {
    grams: Vec<Gram>,
    /// From here on, higher ranks are hidden.
    cutoff: u32,
    /// How many grams lie far enough behind the last to hide others with it.
    behind: usize,
    /// The lowest rank among those.
    lowest_behind: u32,
}

impl Skyline {
    pub const EMPTY: Self =
        Self { grams: Vec::new(), cutoff: u32::MAX, behind: 0, lowest_behind: u32::MAX };

    pub fn grams(&self) -> &[Gram] {
        &self.grams
    }

    /// The skyline of this text followed by more grams, which are measured from `distance` further
    /// on. `None` if too many are seen.
    pub fn followed_by(&self, later: [&[Gram]; 2], distance: i32) -> Option<Self> {
        let Self { mut cutoff, mut behind, mut lowest_behind, .. } = *self;
        let mut grams = Vec::with_capacity(self.grams.len().max(USUALLY_SEEN) + SPARE);
        grams.extend_from_slice(&self.grams);
        for part in later {
            for gram in part {
                if gram.rank > cutoff {
                    continue;
                }
                let offset = gram.offset + distance;
                grams.push(Gram { rank: gram.rank, offset });
                while offset - grams[behind].offset >= GRAM as i32 - 1 {
                    lowest_behind = lowest_behind.min(grams[behind].rank);
                    behind += 1;
                }
                cutoff = cutoff.min(lowest_behind.max(gram.rank));
            }
        }
        (grams.len() <= MOST_SEEN).then_some(Self { grams, cutoff, behind, lowest_behind })
    }
}
