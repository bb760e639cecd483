//! Runs, squares, palindromes and repeats of a string given as a straight-line program (SLP),
//! computed exactly on the grammar and never by expanding it.
//!
//! [`Slp`] is the way in, and a [`Query`] tells it what to count or to list.
//!
//! ```
//! use slp_playground::{RunFilter, Slp};
//!
//! let slp = Slp::parse("S = (ab)^1000000000000 (ba)^1000000000000")?;
//! assert_eq!(slp.count(RunFilter::default())?, 1_000_000_000_002);
//! # Ok::<(), slp_playground::Error>(())
//! ```

// Each module uses only those listed before it. What only the page needs is in modules that are
// compiled only for the feature `wasm` and for tests.
mod for_js;

mod error;

mod limits;

mod progress;

mod span;

mod progression;

mod grammar;

mod index;

mod syntax;

mod generate;

mod compress;

mod formats;

mod analysis;

mod papers;

mod slp;

#[cfg(any(test, feature = "wasm"))]
mod view;

#[cfg(feature = "wasm")]
mod wasm;

#[cfg(test)]
mod testing;

pub use error::{Error, ErrorKind, Location, Result};
pub use index::Engine;
pub use progress::with_progress;
pub use slp::*;

/// The Rust example of the manual runs as a test.
#[cfg(doctest)]
#[doc = include_str!("../docs/api.md")]
struct Manual;
