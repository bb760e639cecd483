//! Finds the same runs as [`super::find`] does, with few searches or none.
//!
//! Each boundary takes the first of three ways that is open to it:
//!
//! | If the boundary has | Short periods come from | Long periods come from |
//! |---|---|---|
//! | a [`Shortlist`], as in real text | a scan of its surroundings | the shortlist |
//! | a [`Twin`], as in a self-similar text | the twin's runs | the few longest seeds |
//! | neither | a scan of its surroundings | seeds |
//!
//! The first way makes no search, so a text whose boundaries all take it needs no index.

use super::Runs;
use super::breaks::Breaks;
use super::find::{Finder, longest_period, side_of_period, stretch_of, tidy};
use super::shortlist::Shortlist;
use crate::analysis::catalog::Family;
use crate::analysis::shortcuts::{Codes, Ends, SCANNED, Surroundings, Twin, Twins};
use crate::analysis::trace::Silent;
use crate::analysis::{Boundary, Catalog, Mark};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::index::{Deferred, Index};
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};

/// Seeds cost about as much, for each doubling of a rule's length, as checking this many periods.
const SHIFTS_A_DOUBLING: usize = 2;
/// The same, while the index is still to be built.
const SHIFTS_TO_SPARE_THE_INDEX: usize = 8;

/// What the shortcuts carry from rule to rule.
pub(super) struct Shortcuts<'g> {
    grammar: &'g Grammar,
    index: Deferred<'g>,
    ends: Ends<'g>,
    shortlist: Shortlist<'g>,
    breaks: Breaks,
    /// Made when the first boundary has no shortlist.
    twins: Option<Twins<'g>>,
}

impl<'g> Shortcuts<'g> {
    pub fn new(grammar: &'g Grammar, index: Deferred<'g>) -> Self {
        let shortlist = Shortlist::new(grammar);
        let ends = Ends::new(grammar, &Codes::new(grammar));
        Self { grammar, index, ends, shortlist, breaks: Breaks::default(), twins: None }
    }

    /// Puts the boundary's runs in `found`. Boundaries must come in the order of a [`Catalog`].
    #[inline]
    pub fn find(
        &mut self,
        earlier: &Catalog<Runs>,
        boundary: &Boundary,
        found: &mut Vec<Runs>,
    ) -> Result<()> {
        let near = &self.ends.advance(boundary);
        let mut checker = Checker { index: &mut self.index, boundary, near, found };
        if let Some(shifts) = self.shortlist.advance(boundary, near)
            && checker.prefers_to_seeds(shifts)
        {
            checker.scan()?;
            for &shift in shifts {
                if self.breaks.leave_room(boundary, shift) {
                    let stretch = checker.try_shift(shift.into())?;
                    self.breaks.note(boundary, shift, stretch);
                }
            }
        } else {
            let index = checker.index.index()?;
            let twins = self.twins.get_or_insert_with(|| Twins::new(self.grammar));
            let twin = twins.find(boundary, index);
            let least = match twin {
                Some(twin) => {
                    checker.inherit(&twin, earlier, index)?;
                    longest_inherited(&twin, boundary) + 1
                }
                None => {
                    checker.scan()?;
                    SCANNED + 1
                }
            };
            Finder::new(index, boundary, found, &mut Silent).search(least);
        }
        tidy(found);
        Ok(())
    }
}

/// A run with a period up to this is the twin's too, or else repeats its period on one side of the
/// boundary, on its way out of the common stretch. It is a power of two, as the seeds' lengths are.
fn longest_inherited(twin: &Twin, boundary: &Boundary) -> Pos {
    match twin.reach(boundary) {
        Some(reach) => (1 << reach.ilog2()) >> 1,
        None => boundary.frame.len(),
    }
}

/// Checks the periods that a shortcut proposes at one boundary.
struct Checker<'a, 'g> {
    index: &'a mut Deferred<'g>,
    boundary: &'a Boundary,
    near: &'a Surroundings,
    found: &'a mut Vec<Runs>,
}

impl Checker<'_, '_> {
    #[inline]
    fn prefers_to_seeds(&self, shifts: &[i64]) -> bool {
        let each =
            if self.index.is_built() { SHIFTS_A_DOUBLING } else { SHIFTS_TO_SPARE_THE_INDEX };
        shifts.is_empty() || shifts.len() <= each * self.boundary.frame.len().ilog2() as usize
    }

    /// Tries every period up to [`SCANNED`] that a look at the surroundings leaves possible.
    #[inline]
    fn scan(&mut self) -> Result<()> {
        // For each side, bit p − 1 stands for the period p.
        let longest = |side| longest_period(self.boundary, side).clamp(0, SCANNED) as i32;
        let mut untried = [0; 2];
        untried[Right as usize] = self.near.likely_periods(Right, longest(Right));
        untried[Left as usize] = self.near.likely_periods(Left, longest(Left));
        for toward in [Right, Left] {
            while untried[toward as usize] != 0 {
                let period = untried[toward as usize].trailing_zeros() as i32 + 1;
                untried[toward as usize] ^= 1 << (period - 1);
                let stretch = self.try_shift((toward.sign() * period).into())?;
                // Inside this stretch, every multiple of its period would find it again.
                for side in [Right, Left] {
                    let reach = stretch.intersect(self.boundary.side(side)).len();
                    untried[side as usize] &= !multiples(period, reach.min(SCANNED) as i32);
                }
            }
        }
        Ok(())
    }

    /// Keeps the run, if any, that has a whole period from the boundary to `shift` further on.
    /// Gives the stretch that has that period, however short.
    fn try_shift(&mut self, shift: Pos) -> Result<Span> {
        let stretch = self.stretch(shift)?;
        let toward = if shift > 0 { Right } else { Left };
        if self.is_owned_run(stretch) {
            let run = Runs::of(stretch);
            if side_of_period(self.boundary, run) == toward {
                self.found.push(run);
            }
        }
        Ok(stretch.span)
    }

    fn is_owned_run(&self, stretch: Mark) -> bool {
        stretch.span.len() >= 2 * stretch.unit && self.boundary.owns(stretch.span)
    }

    /// Compares the text at the boundary with the text `shift` further on, both ways.
    #[inline]
    fn stretch(&mut self, shift: Pos) -> Result<Mark> {
        let start = self.boundary.at - self.agreement(shift, Left)?;
        let end = self.boundary.at + self.agreement(shift, Right)?;
        Ok(stretch_of(Span::new(start, end), shift))
    }

    #[inline]
    fn agreement(&mut self, shift: Pos, direction: Direction) -> Result<Pos> {
        let Boundary { node, at, .. } = *self.boundary;
        let room = self.boundary.room(at, at + shift, direction);
        match self.near.agreement(at + shift, direction, room) {
            Some(agreed) => Ok(agreed),
            None => self.index.extend(node, [at, at + shift], direction, room),
        }
    }

    /// Finds the runs up to the [`longest_inherited`] period: the twin's, and at most one on each side
    /// that leaves the common stretch.
    fn inherit(&mut self, twin: &Twin, earlier: &Catalog<Runs>, index: &dyn Index) -> Result<()> {
        let longest = longest_inherited(twin, self.boundary);
        let inner = twin.inner();
        for runs in earlier.of_rule(twin.rule) {
            let runs = runs.shift(self.boundary.at);
            let room = (runs.core.start - inner.start).min(inner.end - runs.core.end);
            self.found.extend(runs.with_periods(1, room.min(longest)));
        }
        for side in twin.open_sides(self.boundary) {
            if let Some(shift) = self.nearest_copy(index, side, longest) {
                let stretch = self.stretch(shift)?;
                if self.is_owned_run(stretch) && !inner.covers(stretch.span) {
                    self.found.push(Runs::of(stretch));
                }
            }
        }
        Ok(())
    }

    /// The shift to the nearest copy of the seed of this `length`, on the seed's side. If the text
    /// has a period of at most that length for twice as far, it is the smallest (Fine and Wilf).
    fn nearest_copy(&self, index: &dyn Index, side: Direction, length: Pos) -> Option<Pos> {
        let seed = side.span(self.boundary.at, length);
        let mut seeds = index.seeds(seed, side);
        let mut hits = Vec::new();
        let copy = match side {
            Right => {
                seeds.search(length, seed.shift(1), &mut hits);
                hits.first()?.first
            }
            Left => {
                seeds.search(length, seed.shift(-length), &mut hits);
                hits.last()?.last()
            }
        };
        Some(copy - seed.start)
    }
}

/// Bit p − 1 for each multiple p of `period` up to `most`.
#[inline]
fn multiples(period: i32, most: i32) -> u32 {
    let mut bits = 0;
    let mut multiple = period;
    while multiple <= most {
        bits |= 1 << (multiple - 1);
        multiple += period;
    }
    bits
}
