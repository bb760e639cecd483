//! Squares and cubes.

use std::ops::RangeBounds;

use ethnum::U256;

use super::Slp;
use crate::analysis::runs::RunFilter;
use crate::analysis::squares::SquareFilter;
use crate::analysis::{Group, Mark};
use crate::error::{Error, Result};
use crate::for_js::for_js;

for_js! {
    /// An occurrence of `uu`.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub struct Square {
        /// The position of its first symbol.
        pub start: u128,
        /// The length of `u`.
        pub root: u128,
    }
}

/// Which squares a question is about.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum SquareKind {
    /// Those whose root is not itself a power, as in I et al. and Matsubara et al.
    #[default]
    Primitive,
    /// All of them, as in Khvorost.
    Any,
}

fn square(mark: Mark) -> Square {
    Square { start: mark.span.start as u128, root: mark.unit as u128 }
}

impl Slp {
    /// The number of squares that lie inside the range; with a `root`, only those of that root
    /// length. It can pass 2^128.
    ///
    /// ```
    /// use slp_playground::{Slp, SquareKind};
    /// let slp = Slp::parse("S = a^6")?;
    /// assert_eq!(slp.count_squares(.., SquareKind::Primitive, None)?, 5);
    /// assert_eq!(slp.count_squares(.., SquareKind::Any, None)?, 5 + 3 + 1);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The range leaves the text, or the root is 0.
    pub fn count_squares(
        &self,
        range: impl RangeBounds<u128>,
        kind: SquareKind,
        root: Option<u128>,
    ) -> Result<U256> {
        let range = self.span(range)?;
        Ok(self
            .square_results(self.square_filter(kind, root)?)?
            .count(range, |squares| squares.inside(range)))
    }

    /// The squares of the whole text that start in the range, by start, then root. Each is computed
    /// when the iterator reaches it.
    ///
    /// # Errors
    /// The range leaves the text, or the root is 0.
    pub fn squares<R: RangeBounds<u128>>(
        &self,
        range: R,
        kind: SquareKind,
        root: Option<u128>,
    ) -> Result<impl Iterator<Item = Square>> {
        let range = self.span(range)?;
        let results = self.square_results(self.square_filter(kind, root)?)?;
        Ok(results.in_order(range, move |squares| squares.anchored_in(range)).map(square))
    }

    /// The first of the longest squares.
    ///
    /// # Errors
    /// The runs pass the memory limit of an analysis.
    pub fn longest_square(&self, kind: SquareKind) -> Result<Option<Square>> {
        Ok(self.square_results(self.square_filter(kind, None)?)?.longest().map(square))
    }

    /// Whether the text holds no `uu`.
    ///
    /// # Errors
    /// The runs pass the memory limit of an analysis.
    pub fn is_square_free(&self) -> Result<bool> {
        Ok(self.run_catalog()?.size() == 0)
    }

    /// Whether the text holds no `uuu`.
    ///
    /// # Errors
    /// The runs pass the memory limit of an analysis.
    pub fn is_cube_free(&self) -> Result<bool> {
        Ok(self.run_results(RunFilter::cubic())?.first().is_none())
    }

    fn square_filter(&self, kind: SquareKind, root: Option<u128>) -> Result<SquareFilter> {
        let any_root = SquareFilter::any_root(kind == SquareKind::Primitive);
        match root.map(|root| self.length_bound(root)) {
            None => Ok(any_root),
            Some(0) => {
                Err(Error::argument("root is 0, but the root of a square has at least one symbol"))
            }
            Some(root) => Ok(SquareFilter { min_root: root, max_root: root, ..any_root }),
        }
    }
}
