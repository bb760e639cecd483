//! Finds the maximal palindromes that one boundary owns.
//!
//! Where the gap touches the boundary, each of its g + 1 places takes one extension. Otherwise an
//! arm covers the boundary, with t symbols between it and the gap. The longest seed of at most t
//! symbols on that side lies in the arm, and its mirror image in the other arm:
//!
//! ```text
//!                                   b
//! . . [ image ] . . [ gap ] . . [ seed ]| . .
//!     <-----t----->         <-----t----->
//! ```
//!
//! Images that overlap can be exponentially many. They are settled together from the periodic
//! stretches around the seed and around them.

use super::{Palindromes, Shape};
use crate::analysis::Boundary;
use crate::analysis::boundary::scales;
use crate::analysis::catalog::join_neighbours;
use crate::analysis::ends::{SHORTEST_SEED, Surroundings, WORD, equal_bytes};
use crate::analysis::trace::{Reason, Step, Tracer};
use crate::index::Index;
use crate::progression::Progression;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

pub(super) struct Finder<'a, T> {
    /// Of the text followed by its mirror image.
    pub index: &'a dyn Index,
    pub text_len: Pos,
    pub shape: Shape,
    pub boundary: &'a Boundary,
    pub near: Option<&'a Surroundings>,
    pub found: &'a mut Vec<Palindromes>,
    pub tracer: &'a mut T,
}

impl<T: Tracer<Palindromes>> Finder<'_, T> {
    pub fn run(&mut self, hits: &mut Vec<Progression>) {
        let (at, gap) = (self.boundary.at, self.shape.gap);
        let least = if self.near.is_some() { SHORTEST_SEED } else { 1 };
        let close = self.centres().intersect(Span::new(at - gap - least + 1, at + least));
        // The gap is within its limit, so these offsets are small.
        for offset in (close.start - at) as i32..(close.end - at) as i32 {
            if self.near.is_none_or(|near| self.may_reach(near, offset)) {
                let centre = at + Pos::from(offset);
                self.tracer.note(|| Step::Gap { span: Span::at(centre, gap) });
                self.try_centre(centre);
            }
        }
        self.search_seeds(Left, least, hits);
        self.search_seeds(Right, least, hits);
        tidy(self.found);
    }

    /// The centres that leave room for two arms.
    fn centres(&self) -> Span {
        Span::new(self.boundary.inner.start + 1, self.boundary.inner.end - self.shape.gap)
    }

    /// Whether, by a look at eight symbols each way, the arms at this centre may reach the boundary.
    #[inline]
    fn may_reach(&self, near: &Surroundings, centre: i32) -> bool {
        let gap_end = centre + self.shape.gap as i32;
        if !Surroundings::holds((centre - WORD as i32).into())
            || !Surroundings::holds((gap_end + WORD as i32).into())
        {
            return true;
        }
        let flip = u64::from_ne_bytes([self.shape.pairing.flip(); WORD]);
        let arm = equal_bytes(near.word(centre, Left) ^ flip, near.word(gap_end, Right));
        arm >= centre.max(-gap_end).clamp(1, WORD as i32)
    }

    /// Tries the centres that have `least` or more symbols between the gap and the boundary.
    fn search_seeds(&mut self, side: Direction, least: Pos, hits: &mut Vec<Progression>) {
        let (Boundary { at, frame, .. }, gap) = (*self.boundary, self.shape.gap);
        let possible = self.centres();
        let at_distances = |from: Pos, to: Pos| match side {
            Right => Span::new(at + from, at + to).intersect(possible),
            Left => Span::new(at - gap - to + 1, at - gap - from + 1).intersect(possible),
        };
        // Both arms must fit on this side, but for what passes the boundary.
        let farthest = (self.boundary.side(side).len() - gap) / 2;
        if least > farthest {
            return;
        }
        let Span { start, end } = self.boundary.side(side);
        let image = Span::new(2 * self.text_len - end, 2 * self.text_len - start);
        let mut images = self.index.seeds(image, side.opposite());
        for (length, next) in scales(images.lengths()) {
            let seed = side.span(at, length);
            let centres = at_distances(length.max(least), next.min(farthest + 1));
            // The seed's last symbol faces the first of its image.
            let offset = gap - seed.end;
            let starts = Span::new(2 * centres.start + offset, 2 * centres.end - 1 + offset);
            let starts = starts.intersect(Span::new(frame.start, frame.end - length + 1));
            if starts.is_empty() {
                continue;
            }
            images.search(length, starts, hits);
            self.tracer.note(|| Step::Seed { span: seed, side });
            self.tracer.note(|| Step::Window { starts });
            self.tracer.note(|| Step::Hits { starts: hits.clone() });
            for &copies in hits.iter() {
                if let Some(centres) = halves(copies.shift(-offset)) {
                    self.settle(seed, side, copies, centres);
                }
            }
        }
    }

    fn settle(&mut self, seed: Span, side: Direction, copies: Progression, centres: Progression) {
        let gap = self.shape.gap;
        let try_hit = |finder: &mut Self, centre: Pos| {
            finder
                .tracer
                .note(|| Step::Hit { span: Span::at(2 * centre + gap - seed.end, seed.len()) });
            finder.try_centre(centre);
        };
        if centres.count <= 2 {
            return centres.terms().for_each(|centre| try_hit(self, centre));
        }
        let step = copies.step;
        let covered = Span::new(copies.first, copies.last() + seed.len());
        let around_seed = self.boundary.stretch(self.index, seed, step);
        let around_copies = self.boundary.stretch(self.index, covered, step);
        self.tracer.note(|| Step::Stretches {
            seed: around_seed,
            hits: around_copies,
            period: step,
        });
        let (left, right) =
            if side == Right { (around_seed, around_copies) } else { (around_copies, around_seed) };
        // The arms agree while both stay in their stretches, and differ as soon as one leaves. Only
        // when both leave at once, inwards or outwards, does it take an extension to know.
        let midway =
            |from: Pos, to: Pos| ((from + to - gap) & 1 == 0).then_some((from + to - gap) >> 1);
        let Some(inside) = centres.between(right.start - gap, left.end) else {
            if let Some(centre) =
                midway(left.end, right.start).filter(|&centre| centres.contains(centre))
            {
                try_hit(self, centre);
            }
            return;
        };
        let twice_balanced = left.start + right.end - gap;
        let inner = self.boundary.inner;
        if let Some(centres) = inside.at_most((twice_balanced - 1) >> 1)
            && left.start >= inner.start
        {
            self.keep(Palindromes { centres, origin: left.start });
        }
        if let Some(centres) = inside.at_least((twice_balanced >> 1) + 1)
            && right.end <= inner.end
        {
            self.keep(Palindromes { centres, origin: right.end - gap });
        }
        if let Some(centre) =
            midway(left.start, right.end).filter(|&centre| inside.contains(centre))
        {
            try_hit(self, centre);
        }
    }

    /// Extends the arms outwards from the gap that starts at `centre`.
    fn try_centre(&mut self, centre: Pos) {
        let (frame, gap) = (self.boundary.frame, self.shape.gap);
        let limit = (centre - frame.start).min(frame.end - centre - gap);
        let readings = [(centre, Left), (centre + gap, Right)];
        let cached =
            self.near.and_then(|near| near.agreement(readings, self.shape.pairing.flip(), limit));
        let arm = cached.unwrap_or_else(|| {
            self.index.extend(2 * self.text_len - centre, centre + gap, Right, limit)
        });
        let spans = || readings.map(|(origin, direction)| direction.span(origin, arm));
        self.tracer.note(|| Step::Extension { spans: spans(), directions: [Left, Right] });
        let family = Palindromes { centres: Progression::single(centre), origin: centre - arm };
        let candidate = family.member(centre, gap);
        if arm > 0 && self.boundary.owns(candidate.span) {
            return self.keep(family);
        }
        let reason = if self.boundary.inner.covers(candidate.span) {
            Reason::TooShort
        } else {
            Reason::ReachesEnd
        };
        self.tracer.note(|| Step::Rejected { candidate, reason });
    }

    fn keep(&mut self, family: Palindromes) {
        self.tracer.note(|| Step::Found(family));
        self.found.push(family);
    }
}

/// Half of each even term.
fn halves(terms: Progression) -> Option<Progression> {
    let Progression { first, step, count } = terms;
    match (first & 1, step & 1) {
        (0, 0) => Progression::new(first >> 1, step >> 1, count),
        (_, 0) => None,
        (0, _) => Progression::new(first >> 1, step, (count + 1) >> 1),
        _ => Progression::new((first + step) >> 1, step, count >> 1),
    }
}

/// Joins the pieces of each family. A single palindrome may share its start or its end with others.
fn tidy(found: &mut Vec<Palindromes>) {
    for _ in [Left, Right] {
        if found.len() < 2 {
            return;
        }
        found.sort_unstable_by_key(|family| (family.origin, family.centres.first));
        join_neighbours(found, |family, next| {
            let centres = family.centres.join(next.centres)?;
            let alike = family.origin == next.origin && family.share_start() == next.share_start();
            alike.then_some((Palindromes { centres, ..family }, centres.count))
        });
        for single in found.iter_mut().filter(|family| family.centres.count == 1) {
            single.origin = 2 * single.centres.first - single.origin;
        }
    }
}
