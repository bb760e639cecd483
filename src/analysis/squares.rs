//! Squares, read off the runs.
//!
//! Every square lies in exactly one run whose period divides its root. A run of length ℓ and period
//! p holds ℓ - 2kp + 1 squares of root kp, and those with k = 1 have a primitive root.
//!
//! ```text
//! a b a b a b a b a      a run with ℓ = 9 and p = 2
//! [ . . . )              6 squares of root 2 start here or further right,
//! [ . . . . . . . )      and 2 of root 4
//! ```
//!
//! ```
//! use slp_playground::{Slp, SquareKind};
//! let slp = Slp::parse("S = ababababa")?;
//! assert_eq!(slp.count_squares(.., SquareKind::Primitive, None)?, 6);
//! assert_eq!(slp.count_squares(.., SquareKind::Any, None)?, 6 + 2);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::runs::Runs;
use super::{Count, Group, Mark, Selection};
use crate::span::{Pos, Span};

/// Wider than any text, and narrow enough to compute with.
const ANYWHERE: Span = Span::new(-(1 << 124), 1 << 124);

/// Which squares a question is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct SquareFilter {
    pub primitive: bool,
    pub min_root: Pos,
    pub max_root: Pos,
    /// Chooses the catalog that [`unknown`](super::unknown) has thinned out.
    pub skip_unknown: bool,
}

impl SquareFilter {
    pub fn any_root(primitive: bool) -> Self {
        Self { primitive, min_root: 1, max_root: Pos::MAX, skip_unknown: false }
    }
}

impl Selection for SquareFilter {
    type Family = Runs;
    type Group = Squares;

    fn select(self, runs: Runs) -> Option<Squares> {
        // The members of a larger family are less than three periods long.
        let only_one_period = self.primitive || runs.periods.count > 1;
        let most = if only_one_period { 1 } else { Pos::MAX };
        let all =
            Squares { runs, range: ANYWHERE, before: ANYWHERE.end, least: 1, most, skipped: 0 };
        all.with_roots(self.min_root, self.max_root)
    }
}

/// Squares in a family of runs.
///
/// The members' squares start in separate stretches, the longest member's first. So a bound on
/// starts or ends cuts into one member at most.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Squares {
    runs: Runs,
    /// The squares lie inside this range,
    range: Span,
    /// start before this position,
    before: Pos,
    /// and have a root of `least` to `most` periods.
    least: Pos,
    most: Pos,
    /// Roots at the first start that a listing has passed.
    skipped: Pos,
}

impl Squares {
    pub fn inside(self, range: Span) -> Option<Self> {
        Self { range: self.range.intersect(range), ..self }.trimmed()
    }

    fn with_roots(mut self, least: Pos, most: Pos) -> Option<Self> {
        if self.most == 1 {
            self.runs = self.runs.with_periods(least, most)?;
            return self.trimmed();
        }
        // There is one run, so a bound on the root is a bound on its number of periods.
        let period = self.runs.periods.first;
        if least > period {
            let rounded_up = (least - 1) / period + 1;
            self.least = self.least.max(rounded_up);
        }
        if most < ANYWHERE.end {
            self.most = self.most.min(most / period);
        }
        self.trimmed()
    }

    /// Without the runs that hold none of the squares; `None` if no square is left.
    fn trimmed(self) -> Option<Self> {
        let runs = self.runs.surviving(self.range)?;
        let runs = runs.with_periods(runs.core.start - self.before + 1, Pos::MAX)?;
        let trimmed = Self { runs, ..self };
        let (span, period) = trimmed.longest_run();
        let has_roots = self.least <= self.most;
        let shortest_fits = self.least == 1 || self.least <= span.len() / (2 * period);
        let starts_in_time = span.start < self.before;
        (has_roots && shortest_fits && starts_in_time).then_some(trimmed)
    }

    /// The longest member cut to the range, and its period.
    pub(super) fn longest_run(self) -> (Span, Pos) {
        let run = self.runs.first();
        (run.span.intersect(self.range), run.unit)
    }

    /// The most periods in a root, in a stretch of the longest member.
    fn most_periods(self, span: Span, period: Pos) -> Pos {
        if self.most == 1 || span.len() < 4 * period {
            1
        } else {
            self.most.min(span.len() / (2 * period))
        }
    }

    /// The count without the bound on starts.
    fn count_in_range(self) -> Count {
        let wide = |value: Pos| Count::new(value as u128);
        let (span, period) = self.longest_run();
        let starts = |periods: Pos| span.len() - 2 * periods * period + 1;
        let most = self.most_periods(span, period);
        let roots = most - self.least + 1;
        let in_longest = if roots == 1 {
            wide(starts(most))
        } else {
            // The numbers of starts fall in equal steps, so their mean is that of the two ends.
            (wide(roots) * wide(starts(self.least) + starts(most))) >> 1
        };
        // A text has fewer than N log N primitive squares, so this product fits.
        let in_others = (self.runs.periods.count - 1) * (self.runs.core.len() + 1);
        in_longest + wide(in_others)
    }

    fn square(start: Pos, root: Pos) -> Mark {
        Mark { span: Span::at(start, 2 * root), unit: root }
    }
}

impl Group for Squares {
    fn anchor(mark: Mark) -> Pos {
        mark.span.start
    }

    fn count(self) -> Count {
        let any_start = Self { before: ANYWHERE.end, ..self };
        let too_late = any_start.inside(Span::new(self.before, ANYWHERE.end));
        any_start.count_in_range() - too_late.map_or(Count::ZERO, Self::count_in_range)
    }

    fn first(self) -> Mark {
        let (span, period) = self.longest_run();
        Self::square(span.start, (self.least + self.skipped) * period)
    }

    fn without_first(self) -> Option<Self> {
        let (span, period) = self.longest_run();
        let next = self.least + self.skipped + 1;
        if next <= self.most && 2 * next * period <= span.len() {
            return Some(Self { skipped: self.skipped + 1, ..self });
        }
        Self { skipped: 0, ..self }.inside(Span::new(span.start + 1, ANYWHERE.end))
    }

    fn longest(self) -> Mark {
        let (span, period) = self.longest_run();
        Self::square(span.start, self.most_periods(span, period) * period)
    }

    fn shortest(self) -> Mark {
        if self.runs.periods.count == 1 {
            return self.first();
        }
        let run = self.runs.shortest();
        Self::square(run.span.start, run.unit)
    }

    fn anchored_in(self, window: Span) -> Option<Self> {
        Self { before: self.before.min(window.end), ..self }
            .inside(Span::new(window.start, ANYWHERE.end))
    }

    fn with_length(self, least: Pos, most: Pos) -> Option<Self> {
        self.with_roots((least + 1) >> 1, most >> 1)
    }
}
