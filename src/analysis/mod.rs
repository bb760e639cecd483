//! The questions about a text, each written once against [`Index`](crate::index::Index).
//!
//! Runs and palindromes are found at the [`Boundary`] of each rule and kept in a [`Catalog`] of
//! families. [`Results`] counts and lists them, and the squares in the runs, for any window.

mod boundary;
mod catalog;
pub(crate) mod frequent;
mod listing;
pub(crate) mod matching;
pub(crate) mod measures;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod page;
pub(crate) mod palindromes;
pub(crate) mod periods;
mod ranking;
mod ratio;
pub(crate) mod repeats;
pub(crate) mod representative;
mod results;
pub(crate) mod runs;
mod shortcuts;
pub(crate) mod squares;
pub(crate) mod trace;
pub(crate) mod unknown;

pub(crate) use boundary::Boundary;
pub(crate) use catalog::Catalog;
pub(crate) use listing::Source;
pub(crate) use ranking::Score;
pub(crate) use ratio::Ratio;
pub(crate) use results::{Group, Mark, Results, Selection, Summary};

/// A number of results. Positions have 120 bits, and a text can hold N²/4 squares.
pub(crate) type Count = ethnum::U256;

#[cfg(test)]
mod tests;
