//! Finds the runs that one boundary owns (I et al., Section 3), in O(log N) searches and
//! extensions.
//!
//! A run of period p that touches the boundary b has a whole period on one side of it. Compare the
//! text at b with the text p further to that side: they agree for p symbols in all, so for at least
//! p/2 to the left or to the right. A seed of at most p/2 symbols beside b therefore has a copy at
//! distance p:
//!
//! ```text
//!            b                 b + p
//! ... . . . .|[ seed ]. . . . .|[ copy ]. . ...
//!     <- extend      extend ->
//! ```
//!
//! Each seed answers for the periods from twice its length to twice the next seed's, and is sought
//! in both directions. Copies that overlap can be exponentially many; they are settled together
//! from the periodic stretches around the seed and around them (Lemmas 9 and 10).
//!
//! ```
//! use slp_playground::{Engine, Slp};
//!
//! // The seed `cd` right of the boundary has a copy 5 further on.
//! let slp = Slp::parse_with("L = 'xabcdeab'; R = 'cdeabcy'; S = L R", Engine::ApTable)?;
//! let run = slp.runs(.., 0)?.next().unwrap();
//! assert_eq!(slp.extract(run.start..run.end)?, "abcdeabcdeabc");
//! assert_eq!(run.period, 5);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::Runs;
use super::comparisons::Comparisons;
use crate::analysis::boundary::scales;
use crate::analysis::catalog::join_neighbours;
use crate::analysis::trace::{Reason, Step, Tracer};
use crate::analysis::{Boundary, Group, Mark};
use crate::index::Index;
use crate::progression::Progression;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

pub(in crate::analysis) struct Finder<'a, T> {
    index: &'a dyn Index,
    boundary: &'a Boundary,
    comparisons: Comparisons<'a>,
    found: &'a mut Vec<Runs>,
    tracer: &'a mut T,
}

/// One search: a seed, and the direction in which its copy is sought.
#[derive(Clone, Copy)]
struct Attempt {
    seed: Span,
    /// The side of the boundary that the seed is on.
    side: Direction,
    toward: Direction,
}

impl Attempt {
    /// Where the copies start that lie from `shortest` to `longest` away.
    fn window(self, shortest: Pos, longest: Pos) -> Span {
        match self.toward {
            Right => Span::new(self.seed.start + shortest, self.seed.start + longest + 1),
            Left => Span::new(self.seed.start - longest, self.seed.start - shortest + 1),
        }
    }

    /// How far away these copies lie.
    fn distances(self, copies: Progression) -> Progression {
        match self.toward {
            Right => copies.shift(-self.seed.start),
            Left => copies.subtracted_from(self.seed.start),
        }
    }
}

/// The least period that a seed of this length is sure to find.
fn least_period(seed: Pos) -> Pos {
    2 * seed - 1
}

/// The longest period of an owned run that has a whole period on this side.
#[inline]
pub(super) fn longest_period(boundary: &Boundary, side: Direction) -> Pos {
    let room = match side {
        Right => boundary.inner.end - boundary.at,
        Left => boundary.at - boundary.inner.start,
    };
    room.min(boundary.inner.len() >> 1)
}

/// A side of the boundary on which these runs have a whole period: the right one, if both do.
#[inline]
pub(super) fn side_of_period(boundary: &Boundary, runs: Runs) -> Direction {
    if runs.core.end >= boundary.at { Right } else { Left }
}

impl<'a, T: Tracer<Runs>> Finder<'a, T> {
    pub fn new(
        index: &'a dyn Index,
        boundary: &'a Boundary,
        found: &'a mut Vec<Runs>,
        tracer: &'a mut T,
    ) -> Self {
        Self { index, boundary, comparisons: Comparisons::new(index, boundary), found, tracer }
    }

    /// Adds to `found` the runs with a period of `least` or more. They are left to [`tidy`].
    pub fn search(&mut self, least: Pos) {
        if 2 * least <= self.boundary.inner.len() {
            self.search_side(Left, least);
            self.search_side(Right, least);
        }
    }

    /// Seeks the copies of each seed on one side of the boundary.
    fn search_side(&mut self, side: Direction, least: Pos) {
        let Boundary { at, frame, .. } = *self.boundary;
        let text = self.boundary.side(side);
        let holds_a_useful_seed = least_period(text.len() + 1) > least;
        if !holds_a_useful_seed {
            return;
        }
        let mut seeds = self.index.seeds(text, side);
        let mut hits = Vec::new();
        for (length, next_length) in scales(seeds.lengths()) {
            let seed = side.span(at, length);
            let shortest = least_period(length).max(least);
            let in_frame = Span::new(frame.start, frame.end - length + 1);
            for toward in [Right, Left] {
                let attempt = Attempt { seed, side, toward };
                let longest = least_period(next_length) - 1;
                let longest = longest.min(longest_period(self.boundary, toward));
                let starts = attempt.window(shortest, longest).intersect(in_frame);
                if starts.is_empty() {
                    continue;
                }
                seeds.search(length, starts, &mut hits);
                self.tracer.note(|| Step::Seed { span: seed, side });
                self.tracer.note(|| Step::Window { starts });
                self.tracer.note(|| Step::Hits { starts: hits.clone() });
                for &copies in &hits {
                    self.settle(attempt, copies);
                }
            }
        }
    }

    /// Finds the runs that a progression of copies gives, in O(1) extensions.
    fn settle(&mut self, attempt: Attempt, copies: Progression) {
        let periods = attempt.distances(copies);
        if periods.count <= 2 {
            for period in periods.terms() {
                self.try_period(attempt, period);
            }
            return;
        }
        // The copies overlap, so their step is a period of the seed and of the text they cover.
        let step = copies.step;
        let covered = Span::new(copies.first, copies.last() + attempt.seed.len());
        let around_seed = self.boundary.stretch(self.index, attempt.seed, step);
        let is_one_stretch = around_seed.covers(covered);
        let around_copies = if is_one_stretch {
            around_seed
        } else {
            self.boundary.stretch(self.index, covered, step)
        };
        self.tracer.note(|| Step::Stretches {
            seed: around_seed,
            hits: around_copies,
            period: step,
        });
        if is_one_stretch {
            // Its run has the period `step`, and multiples of that add nothing.
            if periods.first == step {
                self.try_period(attempt, step);
            }
            return;
        }
        match attempt.toward {
            Right => self.settle_stretches(attempt, periods, around_seed, around_copies),
            Left => self.settle_stretches(attempt, periods, around_copies, around_seed),
        }
    }

    /// Lays the `left` stretch over the `right` one at each of the `periods`. They agree until
    /// exactly one of them ends.
    ///
    /// ```text
    /// x a b a b a b a|a b a b a b y
    ///   [   left    ]
    ///                 [  right  ]
    /// ```
    fn settle_stretches(
        &mut self,
        attempt: Attempt,
        periods: Progression,
        left: Span,
        right: Span,
    ) {
        let starts_aligned = right.start - left.start;
        let ends_aligned = right.end - left.end;
        // A shorter shift than those makes the text agree from the start of the right stretch to
        // the end of the left one. If the stretches meet, each such shift gives a run.
        if let Some(periods) = periods.at_most(starts_aligned.min(ends_aligned) - 1)
            && right.start <= left.end
        {
            let family = Runs { core: Span::new(right.start, left.end), periods };
            if let Some(family) = self.share(attempt, family) {
                self.keep(family);
            }
        }
        // Of the longer shifts, only the first after each alignment can agree for a whole period.
        let after_starts = periods.at_least(starts_aligned).map(|rest| rest.first);
        let after_ends = periods.at_least(ends_aligned).map(|rest| rest.first);
        if let Some(period) = after_starts {
            self.try_period(attempt, period);
        }
        if let Some(period) = after_ends
            && after_ends != after_starts
        {
            self.try_period(attempt, period);
        }
    }

    /// Extends the seed and its copy at distance `period` both ways, and keeps what is a run.
    fn try_period(&mut self, attempt: Attempt, period: Pos) {
        let seed = attempt.seed;
        let shift = if attempt.toward == Right { period } else { -period };
        self.tracer.note(|| Step::Hit { span: seed.shift(shift) });
        let agreed = self.comparisons.around(seed, shift);
        self.note_extension(Span::new(agreed.start, seed.start), shift, Left);
        self.note_extension(Span::new(seed.end, agreed.end), shift, Right);
        let candidate = stretch_of(agreed, shift);

        let reason = if !self.boundary.owns(candidate.span) {
            Reason::ReachesEnd
        } else if candidate.span.len() < 2 * period {
            Reason::TooShort
        } else if let Some(run) = self.share(attempt, Runs::of(candidate)) {
            return self.keep(run);
        } else {
            Reason::FoundElsewhere
        };
        self.tracer.note(|| Step::Rejected { candidate, reason });
    }

    fn note_extension(&mut self, gained: Span, shift: Pos, direction: Direction) {
        let spans = [gained, gained.shift(shift)];
        self.tracer.note(|| Step::Extension { spans, directions: [direction; 2] });
    }

    /// The members that this attempt answers for, so that no run is kept twice: those sought on
    /// their [`side_of_period`], by the seed on that same side if it is sure to find them.
    fn share(&self, attempt: Attempt, runs: Runs) -> Option<Runs> {
        if side_of_period(self.boundary, runs) != attempt.toward {
            return None;
        }
        // How far from the boundary, on that side, the text agrees with the text a period further.
        let agreed = match attempt.toward {
            Right => runs.core.end - self.boundary.at,
            Left => self.boundary.at - runs.core.start,
        };
        if attempt.side == attempt.toward {
            runs.with_periods(1, 2 * agreed)
        } else {
            runs.with_periods(2 * agreed + 1, Pos::MAX)
        }
    }

    fn keep(&mut self, runs: Runs) {
        self.tracer.note(|| Step::Found(runs));
        self.found.push(runs);
    }
}

/// The periodic stretch made of a span and of its copy `shift` further on.
#[inline]
pub(super) fn stretch_of(agreed: Span, shift: Pos) -> Mark {
    let span = Span::new(agreed.start + shift.min(0), agreed.end + shift.max(0));
    Mark { span, unit: shift.abs() }
}

/// Drops runs found again with a multiple of their period, and joins the pieces of each family.
#[inline]
pub(in crate::analysis) fn tidy(found: &mut Vec<Runs>) {
    if found.len() < 2 {
        return;
    }
    // A run that is found twice has an exponent of 4 or more, so both finds are single.
    found.sort_unstable_by_key(|runs| runs.first());
    found.dedup_by_key(|runs| runs.first().span);

    found.sort_unstable_by_key(|runs| (runs.core, -runs.periods.first));
    join_neighbours(found, |longer, shorter| {
        let core = longer.core;
        if shorter.core != core {
            return None;
        }
        let periods = shorter.periods.join(longer.periods)?;
        let is_family = core.len() < periods.step.min(periods.first);
        is_family.then_some((Runs { core, periods }, periods.count))
    });
}
