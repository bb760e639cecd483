//! Squares, read off the runs.
//!
//! Every square lies in exactly one run whose period divides its root. A run of length ℓ and period
//! p holds ℓ - 2kp + 1 squares of root kp, and those with k = 1 have a primitive root.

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
}

impl SquareFilter {
    pub fn any_root(primitive: bool) -> Self {
        Self { primitive, min_root: 1, max_root: Pos::MAX }
    }
}

impl Selection for SquareFilter {
    type Family = Runs;
    type Group = Squares;

    fn select(self, runs: Runs) -> Option<Squares> {
        let most = if self.primitive || runs.periods.count > 1 { 1 } else { Pos::MAX };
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

    fn with_roots(self, least: Pos, most: Pos) -> Option<Self> {
        if self.most == 1 {
            return Self { runs: self.runs.with_periods(least, most)?, ..self }.trimmed();
        }
        let period = self.runs.periods.first;
        let least =
            if least > period { self.least.max((least - 1) / period + 1) } else { self.least };
        let most = if most < ANYWHERE.end { self.most.min(most / period) } else { self.most };
        Self { least, most, ..self }.trimmed()
    }

    /// Without the runs that hold none of the squares; `None` if no square is left.
    fn trimmed(self) -> Option<Self> {
        let runs = self.runs.surviving(self.range)?;
        let runs = runs.with_periods(runs.core.start - self.before + 1, Pos::MAX)?;
        let trimmed = Self { runs, ..self };
        let (span, period) = trimmed.longest_run();
        let fits = self.least == 1 || self.least <= span.len() / (2 * period);
        (fits && self.least <= self.most && span.start < self.before).then_some(trimmed)
    }

    /// The longest member cut to the range, and its period.
    fn longest_run(self) -> (Span, Pos) {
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
        let in_longest = match most - self.least + 1 {
            1 => wide(starts(most)),
            roots => (wide(roots) * wide(starts(self.least) + starts(most))) >> 1,
        };
        // A text has fewer than N log N primitive squares, so this product fits.
        in_longest + wide((self.runs.periods.count - 1) * (self.runs.core.len() + 1))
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
        let late =
            Self { before: ANYWHERE.end, ..self }.inside(Span::new(self.before, ANYWHERE.end));
        self.count_in_range() - late.map_or(Count::ZERO, Self::count_in_range)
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

    /// Goes on to the next run: the other squares of this one are shifted or shorter copies.
    fn without_longest(self) -> Option<Self> {
        Self { runs: self.runs.without_first()?, ..self }.trimmed()
    }

    fn anchored_in(self, window: Span) -> Option<Self> {
        Self { before: self.before.min(window.end), ..self }
            .inside(Span::new(window.start, ANYWHERE.end))
    }

    fn with_length(self, least: Pos, most: Pos) -> Option<Self> {
        self.with_roots((least + 1) >> 1, most >> 1)
    }

    fn in_view(self, window: Span) -> Option<Self> {
        self.inside(window)
    }
}
