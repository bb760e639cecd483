//! A family of runs, and the arithmetic that clips it.
//!
//! A bound on the start, the end, the length or the exponent of a family's members is a bound on
//! their period. So a filter cuts a family of any size down in a few steps:
//!
//! ```
//! use slp_playground::{RunFilter, Slp};
//! let slp = Slp::parse("S = (ab)^1000000000000 (ba)^1000000000000")?;
//! // The runs across the middle have the periods 1, 3, 5 and so on.
//! let filter = RunFilter::default().min_period(1_000).max_period(2_000_000);
//! assert_eq!(slp.count(filter)?, 999_500);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use crate::analysis::catalog::Family;
use crate::analysis::unknown::Nested;
use crate::analysis::{Count, Group, Mark, Ratio, Selection};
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

    #[inline]
    pub fn member(self, period: Pos) -> Mark {
        Mark { span: Span::new(self.core.start - period, self.core.end + period), unit: period }
    }

    #[inline]
    pub fn with_periods(self, least: Pos, most: Pos) -> Option<Self> {
        Some(Self { periods: self.periods.between(least, most)?, ..self })
    }

    /// The members that share a symbol with the window.
    pub fn meeting(self, window: Span) -> Option<Self> {
        if window.is_empty() {
            return None;
        }
        let distance = (window.start - self.core.end).max(self.core.start - window.end);
        self.with_periods(distance + 1, Pos::MAX)
    }

    /// The members that are still two periods long when cut to the range.
    pub fn surviving(self, range: Span) -> Option<Self> {
        let reach = (self.core.end - range.start).min(range.end - self.core.start);
        self.with_periods(1, reach.min(range.len() / 2))
    }

    /// The members for which `fixed` symbols and so many `periods`, two at most, make at least
    /// `exponent` periods.
    #[inline(always)]
    fn reaching(self, exponent: Ratio, fixed: Pos, periods: Pos) -> Option<Self> {
        let missing = exponent.minus(periods);
        if Ratio::new(fixed, self.periods.last()) >= missing {
            Some(self)
        } else if self.periods.count == 1 {
            None
        } else {
            self.with_periods(1, missing.times_in(fixed))
        }
    }
}

impl Family for Runs {
    fn shift(self, by: Pos) -> Self {
        Self { core: self.core.shift(by), ..self }
    }

    fn as_single(self) -> Option<[Pos; 3]> {
        (self.periods.count == 1).then_some([self.core.start, self.core.end, self.periods.first])
    }

    #[inline]
    fn single([start, end, period]: [Pos; 3]) -> Self {
        Self { core: Span::new(start, end), periods: Progression::single(period) }
    }
}

impl Nested for Runs {
    fn reaching_out_of(self, span: Span) -> Option<Self> {
        let room = (self.core.start - span.start).min(span.end - self.core.end);
        self.with_periods(room + 1, Pos::MAX)
    }
}

impl Group for Runs {
    fn anchor(mark: Mark) -> Pos {
        mark.span.start
    }

    #[inline]
    fn count(self) -> Count {
        Count::new(self.periods.count as u128)
    }

    #[inline]
    fn first(self) -> Mark {
        self.member(self.periods.last())
    }

    fn without_first(self) -> Option<Self> {
        Some(Self { periods: self.periods.without_last()?, ..self })
    }

    #[inline]
    fn shortest(self) -> Mark {
        self.member(self.periods.first)
    }

    fn anchored_in(self, window: Span) -> Option<Self> {
        self.with_periods(self.core.start - window.end + 1, self.core.start - window.start)
    }

    fn with_length(self, least: Pos, most: Pos) -> Option<Self> {
        self.with_periods((least - self.core.len() + 1) >> 1, (most - self.core.len()) >> 1)
    }
}

/// Which runs a question is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct RunFilter {
    pub min_length: Pos,
    pub min_period: Pos,
    pub max_period: Pos,
    /// Above 2, which every run reaches.
    pub min_exponent: Option<Ratio>,
    /// Chooses the catalog that [`unknown`](crate::analysis::unknown) has thinned out.
    pub skip_unknown: bool,
}

impl Default for RunFilter {
    fn default() -> Self {
        Self {
            min_length: 0,
            min_period: 1,
            max_period: Pos::MAX,
            min_exponent: None,
            skip_unknown: false,
        }
    }
}

impl RunFilter {
    /// Runs of three periods or more.
    pub fn cubic() -> Self {
        Self { min_exponent: Some(Ratio::whole(3)), ..Self::default() }
    }

    /// The selected members that are still runs, and still pass, when cut to the range.
    ///
    /// What is left of a member is the least of four lengths: its own, the way from the range's
    /// start to its end, that from its start to the range's end, and the range's. Each is a fixed
    /// part and some periods, and each must pass.
    pub fn passing_inside(self, runs: Runs, range: Span) -> Option<Runs> {
        let mut runs = runs.surviving(range)?;
        if range.len() < self.min_length {
            return None;
        }
        let cut_once = (runs.core.end - range.start).min(range.end - runs.core.start);
        runs = runs.with_periods(self.min_length - cut_once, Pos::MAX)?;
        if let Some(exponent) = self.min_exponent {
            runs = runs.reaching(exponent, cut_once, 1)?;
            runs = runs.reaching(exponent, range.len(), 0)?;
        }
        Some(runs)
    }
}

impl Selection for RunFilter {
    type Family = Runs;
    type Group = Runs;

    #[inline(always)]
    fn select(self, runs: Runs) -> Option<Runs> {
        let long_enough = (self.min_length - runs.core.len() + 1) >> 1;
        let runs = runs.with_periods(self.min_period.max(long_enough), self.max_period)?;
        match self.min_exponent {
            Some(exponent) => runs.reaching(exponent, runs.core.len(), 2),
            None => Some(runs),
        }
    }
}
