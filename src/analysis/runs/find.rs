//! Finds the runs that one boundary owns.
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
//! from the periodic stretches around the seed and around them (I et al., Lemmas 9 and 10).

use super::Runs;
use crate::analysis::boundary::scales;
use crate::analysis::catalog::join_neighbours;
use crate::analysis::ends::{SHORTEST_SEED, Surroundings};
use crate::analysis::trace::{Reason, Step, Tracer};
use crate::analysis::{Boundary, Group, Mark};
use crate::error::Result;
use crate::index::Deferred;
use crate::progression::Progression;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

pub(super) struct Finder<'a, 'g, T> {
    index: &'a mut Deferred<'g>,
    boundary: &'a Boundary,
    near: Option<&'a Surroundings>,
    found: &'a mut Vec<Runs>,
    tracer: &'a mut T,
    /// By shift, what the seeds on the left have extended to.
    agreements: Vec<(Pos, Span)>,
}

/// One search: a seed, and the direction in which its copy is sought.
#[derive(Clone, Copy)]
struct Attempt {
    seed: Span,
    /// The side of the boundary that the seed is on; `None` for an empty seed.
    side: Option<Direction>,
    toward: Direction,
}

/// The least period that a seed of this length is sure to find.
const fn least_period(seed: Pos) -> Pos {
    2 * seed - 1
}

/// The longest period that is tested on the rules' cached ends.
pub(super) const SCANNED: Pos = least_period(SHORTEST_SEED) - 1;

/// The longest period of an owned run that has a whole period on this side.
#[inline]
pub(super) fn longest_period(&Boundary { at, inner, .. }: &Boundary, side: Direction) -> Pos {
    (inner.len() >> 1).min(if side == Right { inner.end - at } else { at - inner.start })
}

impl<'a, 'g, T: Tracer<Runs>> Finder<'a, 'g, T> {
    /// Adds to `found`. With `near`, short periods are scanned for.
    pub fn new(
        index: &'a mut Deferred<'g>,
        boundary: &'a Boundary,
        near: Option<&'a Surroundings>,
        found: &'a mut Vec<Runs>,
        tracer: &'a mut T,
    ) -> Self {
        Self { index, boundary, near, found, tracer, agreements: Vec::new() }
    }

    /// The periods that are not scanned for come from the shortlist, or without one, from seeds.
    pub fn run(mut self, shortlist: Option<&[i32]>, hits: &mut Vec<Progression>) -> Result<()> {
        let mut least = 1;
        if let Some(near) = self.near {
            least = SCANNED + 1;
            self.scan(near)?;
        }
        if let Some(shifts) = shortlist {
            for &shift in shifts {
                self.try_shift(shift)?;
            }
        } else if least <= self.boundary.inner.len() / 2 {
            self.search_seeds(Left, least, hits)?;
            self.search_seeds(Right, least, hits)?;
        }
        if self.found.len() > 1 {
            tidy(self.found);
        }
        Ok(())
    }

    /// Tries every short period that a look at eight symbols each way leaves possible.
    fn scan(&mut self, near: &Surroundings) -> Result<()> {
        let at = self.boundary.at;
        // For each side, bit p − 1 stands for the period p.
        let mut open = [0, 0];
        for toward in [Right, Left] {
            let longest = longest_period(self.boundary, toward).clamp(0, SCANNED);
            open[toward as usize] = near.likely_periods(toward, longest as i32);
        }
        for (toward, sign) in [(Right, 1), (Left, -1)] {
            while open[toward as usize] != 0 {
                let period = open[toward as usize].trailing_zeros() as i32 + 1;
                open[toward as usize] ^= 1 << (period - 1);
                // Inside this stretch, every multiple of its period would find it again.
                let stretch = self.try_shift(sign * period)?;
                for (side, reach) in [(Right, stretch.end - at), (Left, at - stretch.start)] {
                    let mut multiple = period;
                    while multiple <= reach.min(SCANNED) as i32 {
                        open[side as usize] &= !(1 << (multiple - 1));
                        multiple += period;
                    }
                }
            }
        }
        Ok(())
    }

    /// Compares the text at the boundary with the text `shift` further on.
    fn try_shift(&mut self, shift: i32) -> Result<Span> {
        let (seed, toward) = (Span::at(self.boundary.at, 0), if shift > 0 { Right } else { Left });
        self.try_period(Attempt { seed, side: None, toward }, shift.abs().into())
    }

    fn search_seeds(
        &mut self,
        side: Direction,
        least: Pos,
        hits: &mut Vec<Progression>,
    ) -> Result<()> {
        let Boundary { at, frame, .. } = *self.boundary;
        // Shorter sides hold no seed that answers for a period this long.
        if least_period(self.boundary.side(side).len() + 1) <= least {
            return Ok(());
        }
        let mut seeds = self.index.index()?.seeds(self.boundary.side(side), side);
        for (length, next) in scales(seeds.lengths()) {
            let seed = side.span(at, length);
            for toward in [Right, Left] {
                let shortest = least_period(length).max(least);
                let longest = (least_period(next) - 1).min(longest_period(self.boundary, toward));
                let starts = match toward {
                    Right => Span::new(seed.start + shortest, seed.start + longest + 1),
                    Left => Span::new(seed.start - longest, seed.start - shortest + 1),
                };
                let starts = starts.intersect(Span::new(frame.start, frame.end - length + 1));
                if starts.is_empty() {
                    continue;
                }
                seeds.search(length, starts, hits);
                self.tracer.note(|| Step::Seed { span: seed, side });
                self.tracer.note(|| Step::Window { starts });
                self.tracer.note(|| Step::Hits { starts: hits.clone() });
                for &copies in hits.iter() {
                    self.settle(Attempt { seed, side: Some(side), toward }, copies)?;
                }
            }
        }
        Ok(())
    }

    fn settle(&mut self, attempt: Attempt, copies: Progression) -> Result<()> {
        let Attempt { seed, toward, .. } = attempt;
        let periods = match toward {
            Right => copies.shift(-seed.start),
            Left => copies.subtracted_from(seed.start),
        };
        if periods.count <= 2 {
            return periods
                .terms()
                .try_for_each(|period| self.try_period(attempt, period).map(drop));
        }
        let (index, step) = (self.index.index()?, copies.step);
        let covered = Span::new(copies.first, copies.last() + seed.len());
        let around_seed = self.boundary.stretch(index, seed, step);
        let same = around_seed.covers(covered);
        let around_copies =
            if same { around_seed } else { self.boundary.stretch(index, covered, step) };
        self.tracer.note(|| Step::Stretches {
            seed: around_seed,
            hits: around_copies,
            period: step,
        });
        if same {
            // One stretch: its run has the period `step`, and multiples of that add nothing.
            if periods.first == step {
                self.try_period(attempt, step)?;
            }
            return Ok(());
        }
        let (left, right) = if toward == Right {
            (around_seed, around_copies)
        } else {
            (around_copies, around_seed)
        };
        // These shifts line up the starts and the ends of the two stretches. A shorter shift makes
        // the text agree from the start of the right stretch to the end of the left one. Of the
        // longer shifts, only the first after each can agree for a whole period.
        let aligned = [right.start - left.start, right.end - left.end];
        if let Some(periods) = periods.at_most(aligned[0].min(aligned[1]) - 1)
            && right.start <= left.end
            && let Some(family) =
                self.share(attempt, Runs { core: Span::new(right.start, left.end), periods })
        {
            self.keep(family);
        }
        let [one, other] = aligned.map(|shift| periods.at_least(shift).map(|rest| rest.first));
        for period in one.into_iter().chain(other.filter(|_| other != one)) {
            self.try_period(attempt, period)?;
        }
        Ok(())
    }

    /// Extends the seed and its copy at distance `period` both ways, to a stretch with that period.
    fn try_period(&mut self, attempt: Attempt, period: Pos) -> Result<Span> {
        let Attempt { seed, toward, .. } = attempt;
        let shift = if toward == Right { period } else { -period };
        self.tracer.note(|| Step::Hit { span: seed.shift(shift) });
        let Span { start, end } = self.agreement(attempt, shift)?;
        for (direction, len) in [(Left, seed.start - start), (Right, end - seed.end)] {
            let from = direction.opposite().origin(seed);
            let spans = || [from, from + shift].map(|origin| direction.span(origin, len));
            self.tracer.note(|| Step::Extension { spans: spans(), directions: [direction; 2] });
        }
        let span = Span::new(start + shift.min(0), end + shift.max(0));
        let candidate = Mark { span, unit: period };
        let reason = if !self.boundary.owns(span) {
            Reason::ReachesEnd
        } else if span.len() < 2 * period {
            Reason::TooShort
        } else if let Some(run) = self.share(attempt, Runs::of(candidate)) {
            self.keep(run);
            return Ok(span);
        } else {
            Reason::FoundElsewhere
        };
        self.tracer.note(|| Step::Rejected { candidate, reason });
        Ok(span)
    }

    /// The span around the seed on which the text agrees with the text `shift` further on. The
    /// seeds on the two sides often meet the same shift, and then it is the same span.
    fn agreement(&mut self, Attempt { seed, side, .. }: Attempt, shift: Pos) -> Result<Span> {
        if side == Some(Right)
            && let Some(&(_, span)) = self.agreements.iter().find(|&&(known, _)| known == shift)
        {
            return Ok(span);
        }
        let mut extend = |i: Pos, direction: Direction| {
            let (j, limit) = (i + shift, self.boundary.room(i, i + shift, direction));
            let cached = self
                .near
                .and_then(|near| near.agreement([(i, direction), (j, direction)], 0, limit));
            cached
                .map_or_else(|| self.index.extend(self.boundary.node, [i, j], direction, limit), Ok)
        };
        let span =
            Span::new(seed.start - extend(seed.start, Left)?, seed.end + extend(seed.end, Right)?);
        if side == Some(Left) {
            self.agreements.push((shift, span));
        }
        Ok(span)
    }

    /// The members that this attempt answers for, so that no run is kept twice: rightwards if a
    /// whole period lies to the right, and by the seed on the same side if it is sure to find it.
    fn share(&self, attempt: Attempt, runs: Runs) -> Option<Runs> {
        let at = self.boundary.at;
        let (toward, beyond) = if runs.core.end >= at {
            (Right, runs.core.end - at)
        } else {
            (Left, at - runs.core.start)
        };
        match attempt.side {
            _ if toward != attempt.toward => None,
            None => Some(runs),
            Some(side) if side == toward => runs.with_periods(1, 2 * beyond),
            Some(_) => runs.with_periods(2 * beyond + 1, Pos::MAX),
        }
    }

    fn keep(&mut self, runs: Runs) {
        self.tracer.note(|| Step::Found(runs));
        self.found.push(runs);
    }
}

/// Drops runs found again with a multiple of their period, and joins the pieces of each family.
fn tidy(found: &mut Vec<Runs>) {
    // Such a run has an exponent of 4 or more, so both finds are single.
    found.sort_unstable_by_key(|runs| runs.first());
    found.dedup_by_key(|runs| runs.first().span);
    found.sort_unstable_by_key(|runs| (runs.core, -runs.periods.first));
    join_neighbours(found, |longer, shorter| {
        let (core, periods) = (longer.core, shorter.periods.join(longer.periods)?);
        let fits = shorter.core == core && core.len() < periods.step.min(periods.first);
        fits.then_some((Runs { core, periods }, periods.count))
    });
}
