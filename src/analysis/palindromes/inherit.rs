//! Takes the palindromes on the axes near a boundary from its [`Twin`].
//!
//! Those that stay inside the common stretch are copied. Any other has a long arm, which holds one
//! seed at the edge of that stretch. So one search on each side finds them all:
//!
//! ```text
//!            |<-------- reach ------>|<------- reach ------->|
//!                         |<- inherited axes ->|
//!                [ image ]      [ gap ]        [    seed     ]
//! ```

use super::Palindromes;
use super::find::Finder;
use super::gaps::Gaps;
use crate::analysis::catalog::Family;
use crate::analysis::shortcuts::Twin;
use crate::analysis::trace::Silent;
use crate::analysis::{Boundary, Catalog};
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

/// What a boundary can take from its twin.
pub(super) struct Inheritance {
    twin: Twin,
    /// On the twin's open sides, a palindrome that gets this far from the boundary is not copied.
    reach: Pos,
    /// The axes that are left to seeds of this length or more are not inherited.
    pub shortest_seed: Pos,
}

impl Inheritance {
    /// `None` if the gaps are too wide for the twin to be of use.
    pub fn new(twin: Twin, boundary: &Boundary, gaps: Gaps) -> Option<Self> {
        let widest = Pos::from(gaps.most);
        let reach = twin.reach(boundary).unwrap_or(2 * boundary.frame.len() + 2 * widest);
        // A power of two, as the seeds' lengths are, that fits twice beside the widest gap.
        let shortest_seed = 1 << ((reach - widest) >> 1).checked_ilog2()?;
        (widest <= shortest_seed).then_some(Self { twin, reach, shortest_seed })
    }

    /// Finds the palindromes on the inherited axes. The finder must have found nothing yet.
    pub fn collect(&self, finder: &mut Finder<Silent>, earlier: &Catalog<Palindromes>) {
        let boundary = finder.boundary;
        let axes = finder.gaps.close_axes(boundary, self.shortest_seed);
        // Each search takes those that leave `rest` on its side, and the twin has what remains.
        let mut rest = boundary.inner;
        let mut own = Vec::new();
        for side in self.twin.open_sides(boundary) {
            let seed = self.seed(boundary, side, finder.gaps);
            finder.search_for_image(seed, side.opposite(), axes);
            let leaving = finder.found.drain(..).filter_map(|family| match side {
                Left => family.starting_in(Span::new(rest.start, seed.start + 1)),
                Right => family.ending_in(Span::new(seed.end, rest.end + 1)),
            });
            own.extend(leaving.filter_map(|family| family.inside(rest)));
            match side {
                Left => rest.start = seed.start + 1,
                Right => rest.end = seed.end - 1,
            }
        }
        let copied = earlier.of_rule(self.twin.rule).map(|family| family.shift(boundary.at));
        own.extend(copied.filter_map(|family| family.on_axes(axes)?.inside(rest)));
        finder.found.append(&mut own);
    }

    /// From beyond every inherited gap to the edge of the reach.
    fn seed(&self, boundary: &Boundary, side: Direction, gaps: Gaps) -> Span {
        let past_gaps = self.shortest_seed + Pos::from(gaps.most);
        match side {
            Left => Span::new(boundary.at - self.reach, boundary.at - past_gaps),
            Right => Span::new(boundary.at + past_gaps, boundary.at + self.reach),
        }
    }
}
