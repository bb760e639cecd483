//! A family of runs, and the arithmetic that clips it.

use crate::analysis::catalog::Family;
use crate::analysis::{Count, Group, Mark, Selection};
use crate::progression::Progression;
use crate::span::{Pos, Span};

/// For each period `p`, the run `core.start - p .. core.end + p`.
///
/// ```text
/// a b a b a b a b b a b a b a b a
///             [ b b )                p = 1
///         [ b a b b a b )            p = 3
///     [ b a b a b b a b a b )        p = 5
/// ```
///
/// With two or more members, the core is shorter than the step and than every period, so each
/// member has an exponent below 3.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Runs {
    /// What is left of each member without its first and its last period. It may be empty.
    pub core: Span,
    pub periods: Progression,
}

impl Runs {
    pub fn of(Mark { span, unit: period }: Mark) -> Self {
        Self::single([span.start + period, span.end - period, period])
    }

    pub fn member(self, period: Pos) -> Mark {
        Mark { span: Span::new(self.core.start - period, self.core.end + period), unit: period }
    }

    pub fn contains(self, run: Mark) -> bool {
        self.member(run.unit) == run && self.periods.contains(run.unit)
    }

    pub fn with_periods(self, least: Pos, most: Pos) -> Option<Self> {
        Some(Self { periods: self.periods.between(least, most)?, ..self })
    }

    /// The members that share a symbol with the window.
    pub fn meeting(self, window: Span) -> Option<Self> {
        let gap = (window.start - self.core.end).max(self.core.start - window.end);
        self.with_periods(gap + 1, Pos::MAX).filter(|_| !window.is_empty())
    }

    /// The members that are still two periods long when cut to the range.
    pub fn surviving(self, range: Span) -> Option<Self> {
        let reach = (self.core.end - range.start).min(range.end - self.core.start);
        self.with_periods(1, reach.min(range.len() / 2))
    }
}

impl Family for Runs {
    fn shift(self, by: Pos) -> Self {
        Self { core: self.core.shift(by), ..self }
    }

    fn as_single(self) -> Option<[Pos; 3]> {
        (self.periods.count == 1).then_some([self.core.start, self.core.end, self.periods.first])
    }

    fn single([start, end, period]: [Pos; 3]) -> Self {
        Self { core: Span::new(start, end), periods: Progression::single(period) }
    }
}

impl Group for Runs {
    fn anchor(mark: Mark) -> Pos {
        mark.span.start
    }

    fn count(self) -> Count {
        Count::new(self.periods.count as u128)
    }

    fn first(self) -> Mark {
        self.member(self.periods.last())
    }

    fn without_first(self) -> Option<Self> {
        Some(Self { periods: self.periods.without_last()?, ..self })
    }

    fn anchored_in(self, window: Span) -> Option<Self> {
        self.with_periods(self.core.start - window.end + 1, self.core.start - window.start)
    }

    fn with_length(self, least: Pos, most: Pos) -> Option<Self> {
        self.with_periods((least - self.core.len() + 1) >> 1, (most - self.core.len()) >> 1)
    }

    /// A run that passes both edges of the view shows nothing there, and there may be 2^100 of them.
    fn in_view(self, window: Span) -> Option<Self> {
        let spanning = (self.core.start - window.start).max(window.end - self.core.end);
        self.meeting(window)?.with_periods(1, spanning)
    }
}

/// Which runs a question is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct RunFilter {
    pub min_length: Pos,
    /// Only runs of three periods or more.
    pub cubic: bool,
}

impl Selection for RunFilter {
    type Family = Runs;
    type Group = Runs;

    fn select(self, runs: Runs) -> Option<Runs> {
        let runs = if self.cubic { runs.with_periods(1, runs.core.len())? } else { runs };
        runs.with_length(self.min_length, Pos::MAX)
    }
}
