//! Finds the maximal palindromes that one boundary owns, axis by axis (see [`super::gaps`]).
//!
//! The axes on which a gap can touch the boundary are few, and each is simply tried. On any other,
//! an arm covers the boundary, with at least t symbols between it and the gap, t being that number
//! for the widest gap. The longest seed of at most t symbols on that side lies in the arm, and its
//! mirror image in the other arm:
//!
//! ```text
//!                                   b
//! . . [ image ] . . [ gap ] . . [ seed ]| . .
//!     <-----t----->         <-----t----->
//! ```
//!
//! The image tells the axis whatever the gap is, so all gaps share one search. Images that overlap
//! can be exponentially many. They are settled together from the periodic stretches around the seed
//! and around them.
//!
//! ```
//! use slp_playground::{PalindromeKind, Slp};
//! // The boundary between L and R lies in the left arm.
//! let slp = Slp::parse("L = xab; R = 'cdefg123gfedcbay'; S = L R")?;
//! let found = slp.longest_palindrome(PalindromeKind::plain(3))?.unwrap();
//! assert_eq!((found.start, found.end, found.arm), (1, 18, 7));
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::Palindromes;
use super::gaps::{self, Gaps};
use super::stems::Candidate;
use crate::analysis::boundary::scales;
use crate::analysis::catalog::join_neighbours;
use crate::analysis::trace::{Reason, Step, Tracer};
use crate::analysis::{Boundary, Group};
use crate::index::{Index, Seeds};
use crate::progression::Progression;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

pub(in crate::analysis) struct Finder<'a, T> {
    /// Of the text followed by its mirror image.
    pub index: &'a dyn Index,
    pub text_len: Pos,
    pub gaps: Gaps,
    pub boundary: &'a Boundary,
    pub found: &'a mut Vec<Palindromes>,
    pub tracer: &'a mut T,
}

/// Two periodic stretches that mirror each other, around a seed and around its images.
#[derive(Clone, Copy)]
struct Stretches {
    left: Span,
    right: Span,
}

impl Stretches {
    /// The axes on which arms that grow inwards stay in the stretches until this gap is left.
    fn closing_to(self, gap: i32) -> Span {
        let gap = Pos::from(gap);
        Span::new(2 * self.right.start - gap, 2 * self.left.end + gap + 1)
    }

    /// The axis on which both arms leave their stretches at once, growing inwards.
    fn inner_tie(self) -> Pos {
        self.left.end + self.right.start
    }

    /// The same, growing outwards.
    fn outer_tie(self) -> Pos {
        self.left.start + self.right.end
    }
}

impl<T: Tracer<Palindromes>> Finder<'_, T> {
    /// Adds every owned palindrome to `found`. They are left to [`join_families`].
    pub fn run(&mut self) {
        self.try_close_axes();
        self.search_seeds(Left, 1);
        self.search_seeds(Right, 1);
    }

    /// Tries each axis on which no symbol need lie between the gap and the boundary.
    fn try_close_axes(&mut self) {
        let close = self.gaps.close_axes(self.boundary, 1);
        let axes = close.intersect(self.gaps.possible_axes(self.boundary));
        for axis in axes.start..axes.end {
            if let Some(candidate) = Candidate::innermost(axis, self.gaps, self.boundary.frame) {
                self.tracer.note(|| Step::Gap { span: candidate.gap });
                self.try_axis(axis);
            }
        }
    }

    /// The axes whose widest gap lies `distances` away from the boundary, on one side.
    fn axes_at(&self, side: Direction, distances: Span) -> Span {
        let middle = 2 * self.boundary.at;
        let gap = Pos::from(self.gaps.most);
        let nearest = 2 * distances.start + gap;
        // The other arm reaches as far past the axis, and must fit on this side too.
        let mut farthest = (2 * distances.end - 1 + gap).min(self.boundary.side(side).len());
        if self.gaps.least == self.gaps.most {
            // A single gap fits only every other axis.
            farthest -= (farthest - gap) & 1;
        }
        let axes = match side {
            Right => Span::new(middle + nearest, middle + farthest + 1),
            Left => Span::new(middle - farthest, middle - nearest + 1),
        };
        axes.intersect(self.gaps.possible_axes(self.boundary))
    }

    /// Finds the other axes of one side by the images of ever longer seeds.
    pub fn search_seeds(&mut self, side: Direction, shortest_seed: Pos) {
        let half = self.boundary.side(side);
        if half.len() < 2 * shortest_seed + Pos::from(self.gaps.most) {
            return;
        }
        let index = self.index;
        let mut images = index.seeds(self.image_of(half), side.opposite());
        for (length, next) in scales(images.lengths()) {
            if next > shortest_seed {
                let seed = side.span(self.boundary.at, length);
                let axes = self.axes_at(side, Span::new(length.max(shortest_seed), next));
                self.search(&mut *images, seed, side, axes);
            }
        }
    }

    /// Finds the palindromes on these axes that have `seed` in an arm, and the gap on its `side`.
    pub fn search_for_image(&mut self, seed: Span, side: Direction, axes: Span) {
        let index = self.index;
        self.search(&mut *index.seeds(self.image_of(seed), Right), seed, side, axes);
    }

    /// Where the index has the mirror image of a span of the text.
    fn image_of(&self, span: Span) -> Span {
        Span::new(2 * self.text_len - span.end, 2 * self.text_len - span.start)
    }

    fn search(&mut self, images: &mut dyn Seeds, seed: Span, side: Direction, axes: Span) {
        let frame = self.boundary.frame;
        let inside_frame = Span::new(frame.start, frame.end - seed.len() + 1);
        // The seed's end and the start of its image add up to the axis.
        let starts = axes.shift(-seed.end).intersect(inside_frame);
        if starts.is_empty() {
            return;
        }
        let mut hits = Vec::new();
        images.search(seed.len(), starts, &mut hits);
        self.tracer.note(|| Step::Seed { span: seed, side });
        self.tracer.note(|| Step::Window { starts });
        self.tracer.note(|| Step::Hits { starts: hits.clone() });
        for copies in hits {
            self.settle(seed, side, copies);
        }
    }

    /// Finds the palindromes that hold the seed and one of a progression of its images.
    fn settle(&mut self, seed: Span, side: Direction, copies: Progression) {
        let Some(axes) = self.gaps.allowed(copies.shift(seed.end)) else { return };
        if axes.count <= 2 {
            return self.try_hits(seed, Some(axes));
        }
        // The arms agree while both stay in their stretches, and differ as soon as one leaves. Only
        // when both leave at once, inwards or outwards, does it take an extension to know.
        let stretches = self.stretches(seed, side, copies);
        let only = |axis: Pos| axes.between(axis, axis);
        let in_range = stretches.closing_to(self.gaps.most);
        let innermost = stretches.closing_to(*self.gaps.innermost().end());
        if in_range.is_empty() {
            self.try_hits(seed, only(stretches.inner_tie()));
        } else if innermost.is_empty() {
            self.try_hits(seed, axes.within(in_range));
        } else {
            for gap in self.gaps.innermost() {
                self.keep_families(stretches, axes, gap);
            }
            if innermost.contains(stretches.outer_tie()) {
                self.try_hits(seed, only(stretches.outer_tie()));
            }
            // A wider gap is a stem's only where it touches the end of a stretch: twice a gap.
            self.try_hits(seed, axes.within(Span::new(in_range.start, innermost.start)));
            self.try_hits(seed, axes.within(Span::new(innermost.end, in_range.end)));
        }
    }

    fn stretches(&mut self, seed: Span, side: Direction, copies: Progression) -> Stretches {
        let period = copies.step;
        let covered = Span::new(copies.first, copies.last() + seed.len());
        let around_seed = self.boundary.stretch(self.index, seed, period);
        let around_copies = self.boundary.stretch(self.index, covered, period);
        self.tracer.note(|| Step::Stretches { seed: around_seed, hits: around_copies, period });
        match side {
            Right => Stretches { left: around_seed, right: around_copies },
            Left => Stretches { left: around_copies, right: around_seed },
        }
    }

    /// Keeps the palindromes with this gap that stop at the start of the left stretch, and those
    /// that stop at the end of the right one.
    fn keep_families(&mut self, stretches: Stretches, axes: Progression, gap: i32) {
        let Some(axes) = axes.within(stretches.closing_to(gap)) else { return };
        let Stretches { left, right } = stretches;
        let gap = Pos::from(gap);
        let centres_of = |axes: Option<Progression>| gaps::centres(axes?, gap);
        if left.start >= self.boundary.inner.start
            && let Some(centres) = centres_of(axes.at_most(stretches.outer_tie() - 1))
        {
            self.keep(Palindromes { centres, origin: left.start, gap });
        }
        if right.end <= self.boundary.inner.end
            && let Some(centres) = centres_of(axes.at_least(stretches.outer_tie() + 1))
        {
            self.keep(Palindromes { centres, origin: right.end - gap, gap });
        }
    }

    /// Takes up images of the seed one by one, given by their axes.
    fn try_hits(&mut self, seed: Span, axes: Option<Progression>) {
        for axis in axes.into_iter().flat_map(Progression::terms) {
            self.tracer.note(|| Step::Hit { span: Span::at(axis - seed.end, seed.len()) });
            self.try_axis(axis);
        }
    }

    /// Walks outwards along an axis, from stem to stem.
    fn try_axis(&mut self, axis: Pos) {
        let mut next = Candidate::innermost(axis, self.gaps, self.boundary.frame);
        while let Some(candidate) = next {
            let arm = self.extend(candidate);
            self.judge(candidate.with_arms(arm));
            next = candidate.next(arm, self.gaps);
        }
    }

    /// The length of a candidate's arms, inside the frame.
    fn extend(&mut self, Candidate { gap, limit }: Candidate) -> Pos {
        let arm = self.index.extend(self.image_of(gap).end, gap.end, Right, limit);
        self.tracer.note(|| Step::Extension {
            spans: [Left.span(gap.start, arm), Right.span(gap.end, arm)],
            directions: [Left, Right],
        });
        arm
    }

    /// Keeps a family of one if the boundary owns it.
    fn judge(&mut self, single: Palindromes) {
        let candidate = single.first();
        if candidate.unit > 0 && self.boundary.owns(candidate.span) {
            return self.keep(single);
        }
        let is_inside = self.boundary.inner.covers(candidate.span);
        let reason = if is_inside { Reason::TooShort } else { Reason::ReachesEnd };
        self.tracer.note(|| Step::Rejected { candidate, reason });
    }

    fn keep(&mut self, family: Palindromes) {
        self.tracer.note(|| Step::Found(family));
        self.found.push(family);
    }
}

/// Joins the pieces of each family. A single palindrome may share its start or its end with others,
/// so it is offered with each as its origin.
#[inline]
pub(super) fn join_families(found: &mut Vec<Palindromes>) {
    for _ in [Left, Right] {
        if found.len() < 2 {
            return;
        }
        found.sort_unstable_by_key(|family| (family.gap, family.origin, family.centres.first));
        join_neighbours(found, join);
        for single in found.iter_mut().filter(|family| family.centres.count == 1) {
            single.origin = 2 * single.centres.first - single.origin;
        }
    }
}

/// Both as one family, with its size, if `next` continues `family`.
fn join(family: Palindromes, next: Palindromes) -> Option<(Palindromes, Pos)> {
    let is_alike = family.gap == next.gap
        && family.origin == next.origin
        && family.share_start() == next.share_start();
    if !is_alike {
        return None;
    }
    let centres = family.centres.join(next.centres)?;
    Some((Palindromes { centres, ..family }, centres.count))
}
