//! Squares and cubes.

use std::ops::RangeBounds;

use ethnum::U256;

use super::Slp;
use super::query::{Found, Query, Scope, Sought};
use crate::analysis::runs::RunFilter;
use crate::analysis::{Group, Mark, Results, squares};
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

/// Which roots a square may have.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum SquareKind {
    /// Those whose root is not itself a power, as in I et al. and Matsubara et al.
    #[default]
    Primitive,
    /// All of them, as in Khvorost.
    Any,
}

/// Which squares a [`Query`] is about. The default is all that have a primitive root.
///
/// A call refuses a filter whose `root` is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[must_use]
pub struct SquareFilter {
    kind: SquareKind,
    root: Option<u128>,
    skip_unknown: bool,
}

impl SquareFilter {
    /// Says whether a root may itself be a power.
    pub fn kind(self, kind: SquareKind) -> Self {
        Self { kind, ..self }
    }

    /// Keeps only the squares whose root has this length.
    pub fn root(self, root: u128) -> Self {
        Self { root: Some(root), ..self }
    }

    /// Leaves out squares made only of `N` and `-`, a sequence's unknown letters and gaps.
    pub fn skip_unknown(self, skip_unknown: bool) -> Self {
        Self { skip_unknown, ..self }
    }
}

fn square(mark: Mark) -> Square {
    Square { start: mark.span.start as u128, root: mark.unit as u128 }
}

impl Sought for SquareFilter {
    type Item = Square;
    type Count = U256;

    fn count_in(&self, Scope { slp, range }: Scope<'_>) -> Result<U256> {
        Ok(slp.filtered_squares(*self)?.count(range, |squares| squares.inside(range)))
    }

    fn find_in<'a>(&self, Scope { slp, range }: Scope<'a>) -> Result<Found<'a, Square>> {
        let results = slp.filtered_squares(*self)?;
        let marks = results.in_order(range, move |squares| squares.anchored_in(range));
        Ok(Found::new(marks.map(square)))
    }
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
        self.count(Query::new(SquareFilter { kind, root, skip_unknown: false }).range(range))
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
        self.find(Query::new(SquareFilter { kind, root, skip_unknown: false }).range(range))
    }

    /// The first of the longest squares.
    ///
    /// # Errors
    /// The runs pass the memory limit of an analysis.
    pub fn longest_square(&self, kind: SquareKind) -> Result<Option<Square>> {
        Ok(self.filtered_squares(SquareFilter::default().kind(kind))?.longest().map(square))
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

    /// The squares that pass a caller's filter.
    fn filtered_squares(&self, filter: SquareFilter) -> Result<Results<'_, squares::SquareFilter>> {
        let mut selection = squares::SquareFilter::any_root(filter.kind == SquareKind::Primitive);
        selection.skip_unknown = filter.skip_unknown;
        if filter.root == Some(0) {
            return Err(Error::argument(
                "root is 0, but the root of a square has at least one symbol",
            ));
        }
        if let Some(root) = filter.root {
            selection.min_root = self.length_bound(root);
            selection.max_root = selection.min_root;
        }
        self.square_results(selection)
    }
}
