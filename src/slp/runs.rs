//! Runs.

use std::ops::RangeBounds;

use super::Slp;
use crate::analysis::runs::RunFilter;
use crate::error::Result;

/// A stretch at least twice its smallest period long that keeps that period on neither side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "wasm", derive(serde::Serialize, tsify::Tsify))]
#[non_exhaustive]
pub struct Run {
    /// The position of its first symbol.
    pub start: u128,
    /// The position after its last symbol.
    pub end: u128,
    /// Its smallest period.
    pub period: u128,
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
        let range = self.span(range)?;
        let results = self.run_results(RunFilter::default())?;
        Ok(results.count(range, |runs| runs.surviving(range)).as_u128())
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
        let range = self.span(range)?;
        let results = self
            .run_results(RunFilter { min_length: self.length_bound(min_length), cubic: false })?;
        Ok(results.in_order(range, move |runs| runs.meeting(range)).map(|run| Run {
            start: run.span.start as u128,
            end: run.span.end as u128,
            period: run.unit as u128,
        }))
    }
}
