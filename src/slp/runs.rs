//! Runs.

use std::ops::RangeBounds;

use super::Slp;
use super::query::{Found, Query, Scope, Sought};
use crate::analysis::{Mark, Ratio, Score, Source, runs};
use crate::error::{Error, Result};
use crate::for_js::for_js;

for_js! {
    /// A stretch at least twice its smallest period long that keeps that period on neither side.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub struct Run {
        /// The position of its first symbol.
        pub start: u128,
        /// The position after its last symbol.
        pub end: u128,
        /// Its smallest period.
        pub period: u128,
    }
}

/// Which runs a [`Query`] is about. The default is all of them.
///
/// A call refuses a filter whose `min_period` is above its `max_period`, or whose `min_exponent` is
/// negative, not finite, or a fraction with the denominator 0 or with a number from 2^127 up.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct RunFilter {
    min_length: u128,
    min_period: u128,
    max_period: Option<u128>,
    min_exponent: Exponent,
    skip_unknown: bool,
}

/// A number of periods as the caller gave it, not yet checked.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Exponent {
    #[default]
    Any,
    Float(f64),
    Fraction {
        numerator: u128,
        denominator: u128,
    },
}

impl Exponent {
    /// `None` if every run has so many periods.
    fn checked(self) -> Result<Option<Ratio>> {
        match self {
            Self::Any => Ok(None),
            Self::Float(value) if value.is_finite() && value >= 0.0 => {
                Ok((value > 2.0).then(|| Ratio::of_float(value)))
            }
            Self::Float(_) => {
                Err(Error::argument("min_exponent must be a finite number that is not negative"))
            }
            Self::Fraction { numerator, denominator } => {
                let (Ok(numerator), Ok(denominator @ 1..)) =
                    (numerator.try_into(), denominator.try_into())
                else {
                    return Err(Error::argument(
                        "the least exponent needs a denominator above 0, and both its numbers below 2^127",
                    ));
                };
                Ok(Some(Ratio::new(numerator, denominator)).filter(|&it| it > Ratio::whole(2)))
            }
        }
    }
}

impl RunFilter {
    /// Leaves out runs of fewer symbols.
    pub fn min_length(self, min_length: u128) -> Self {
        Self { min_length, ..self }
    }

    /// Leaves out runs with a shorter period.
    pub fn min_period(self, min_period: u128) -> Self {
        Self { min_period, ..self }
    }

    /// Leaves out runs with a longer period.
    pub fn max_period(self, max_period: u128) -> Self {
        Self { max_period: Some(max_period), ..self }
    }

    /// Keeps runs that are at least this many periods long, compared exactly.
    ///
    /// A float stands for the fraction with a denominator of at most a million that rounds to it,
    /// if there is one. So `2.1` is 21/10 and `7.0 / 3.0` is 7/3.
    pub fn min_exponent(self, min_exponent: f64) -> Self {
        Self { min_exponent: Exponent::Float(min_exponent), ..self }
    }

    /// Like [`Self::min_exponent`], for a fraction that no float need stand for.
    pub fn min_exponent_fraction(self, numerator: u128, denominator: u128) -> Self {
        Self { min_exponent: Exponent::Fraction { numerator, denominator }, ..self }
    }

    /// Leaves out runs made only of `N` and `-`, a sequence's unknown letters and gaps.
    pub fn skip_unknown(self, skip_unknown: bool) -> Self {
        Self { skip_unknown, ..self }
    }
}

for_js! {
    #[keyword(rename_all = "lowercase")]
    /// What [`Slp::top_runs`] ranks by.
    #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub enum RunRank {
        /// The number of symbols.
        #[default]
        Length,
        /// The smallest period.
        Period,
        /// The length over the period.
        Exponent,
    }
}

pub(super) fn run(Mark { span, unit }: Mark) -> Run {
    Run { start: span.start as u128, end: span.end as u128, period: unit as u128 }
}

impl Sought for RunFilter {
    type Item = Run;
    type Count = u128;

    fn count_in(&self, Scope { slp, range }: Scope<'_>) -> Result<u128> {
        let filter = slp.run_filter(*self)?;
        let results = slp.run_results(filter)?;
        Ok(results.count(range, |runs| filter.passing_inside(runs, range)).as_u128())
    }

    fn find_in<'a>(&self, Scope { slp, range }: Scope<'a>) -> Result<Found<'a, Run>> {
        let results = slp.run_results(slp.run_filter(*self)?)?;
        let marks = results.in_order(range, move |runs| runs.meeting(range));
        Ok(Found::new(marks.map(run)))
    }
}

impl Slp {
    /// The number of runs of a range taken as a string of its own.
    ///
    /// ```
    /// let slp = slp_playground::Slp::parse("S = (ab)^1000000000000 b")?;
    /// assert_eq!(slp.count_runs(..)?, 2);
    /// assert_eq!(slp.count_runs(..3)?, 0);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The range leaves the text.
    pub fn count_runs(&self, range: impl RangeBounds<u128>) -> Result<u128> {
        self.count(Query::new(RunFilter::default()).range(range))
    }

    /// Short for [`Self::count`] with a filter and a range.
    ///
    /// # Errors
    /// The range leaves the text, or the [`RunFilter`] is refused.
    pub fn count_runs_with(
        &self,
        range: impl RangeBounds<u128>,
        filter: RunFilter,
    ) -> Result<u128> {
        self.count(Query::new(filter).range(range))
    }

    /// The runs of the whole text that share a symbol with the range and have at least
    /// `min_length` symbols, by start, then end. Each is computed when the iterator reaches it.
    ///
    /// # Errors
    /// The range leaves the text.
    pub fn runs<R: RangeBounds<u128>>(
        &self,
        range: R,
        min_length: u128,
    ) -> Result<impl Iterator<Item = Run>> {
        self.runs_with(range, RunFilter::default().min_length(min_length))
    }

    /// Short for [`Self::find`] with a filter and a range.
    ///
    /// # Errors
    /// Those of [`Self::count_runs_with`].
    pub fn runs_with<R: RangeBounds<u128>>(
        &self,
        range: R,
        filter: RunFilter,
    ) -> Result<impl Iterator<Item = Run>> {
        self.find(Query::new(filter).range(range))
    }

    /// The runs of the whole text that pass a filter: the highest first, and equals by start. Each
    /// is computed when the iterator reaches it.
    ///
    /// # Errors
    /// The [`RunFilter`] is refused.
    pub fn top_runs(&self, filter: RunFilter, by: RunRank) -> Result<impl Iterator<Item = Run>> {
        let score = match by {
            RunRank::Length => Score::Length,
            RunRank::Period => Score::Unit,
            RunRank::Exponent => Score::Exponent,
        };
        let selection = self.run_filter(filter)?;
        let catalog = self.chosen_runs(selection.skip_unknown)?;
        let source = Source { grammar: &self.grammar, catalog, selection };
        Ok(source.ranked(score).map(run))
    }

    /// A caller's filter, checked.
    pub(crate) fn run_filter(&self, filter: RunFilter) -> Result<runs::RunFilter> {
        let RunFilter { min_length, min_period, max_period, min_exponent, skip_unknown } = filter;
        if let Some(max_period) = max_period
            && min_period > max_period
        {
            return Err(Error::argument(format!(
                "min_period {min_period} is above max_period {max_period}"
            )));
        }
        let all = runs::RunFilter::default();
        Ok(runs::RunFilter {
            min_length: self.length_bound(min_length),
            min_period: self.length_bound(min_period).max(all.min_period),
            max_period: max_period.map_or(all.max_period, |period| self.length_bound(period)),
            min_exponent: min_exponent.checked()?,
            skip_unknown,
        })
    }
}
