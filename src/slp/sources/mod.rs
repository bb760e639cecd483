//! The ways to make an [`Slp`]: from grammar text, a text or files.

// cargo-fuzz sets this flag, so the readers can be reached without being public.
#[cfg(fuzzing)]
pub mod fuzzing;
mod reading;
mod stream;

use std::fmt;
use std::str::FromStr;

use super::Slp;
use crate::compress;
use crate::error::{Error, Result};
use crate::generate::name_morphism;
use crate::index::Engine;
use crate::syntax::{self, Annotations};

pub use crate::compress::Method;
pub use reading::{NamedRange, Reading};

impl Slp {
    /// Reads grammar text, as described in `docs/syntax.md`.
    ///
    /// ```
    /// let slp = slp_playground::Slp::parse("S -> A^3 c, A -> ab")?;
    /// assert_eq!(slp.extract(..)?, "abababc");
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The text is not a grammar, or is past a limit. The error gives the place and the cause.
    pub fn parse(source: &str) -> Result<Self> {
        Self::parse_with(source, Engine::default())
    }

    /// Like [`Self::parse`], on the given engine.
    ///
    /// # Errors
    /// As for [`Self::parse`], or the grammar is too large for that engine.
    pub fn parse_with(source: &str, engine: Engine) -> Result<Self> {
        let (grammar, annotations) =
            syntax::parse(source, engine).map_err(|error| name_morphism(source, error))?;
        Self::new(grammar, annotations, engine)
    }

    /// Compresses a text.
    ///
    /// ```
    /// use slp_playground::{Method, Slp};
    ///
    /// let slp = Slp::from_text(&"ab".repeat(1024), Method::RePair)?;
    /// assert_eq!(slp.size(), 13);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The text is empty or longer than 17 million symbols, or its grammar is past the rule limit.
    pub fn from_text(text: &str, method: Method) -> Result<Self> {
        Self::new(
            compress::compress(text.chars(), method)?,
            Annotations::default(),
            Engine::default(),
        )
    }

    /// An AVL grammar for the same text, on the same engine. Its height is at most 1.44 log N + 2.
    /// The text is not expanded.
    ///
    /// # Errors
    /// The new grammar, which can be larger by a factor of log N, is past a limit.
    pub fn rebalance(&self) -> Result<Self> {
        Self::new(compress::rebalance(&self.grammar)?, self.annotations.of_text(), self.engine)
    }
}

impl FromStr for Slp {
    type Err = Error;

    fn from_str(source: &str) -> Result<Self> {
        Self::parse(source)
    }
}

/// Grammar text that [`Slp::parse`] reads back to the same grammar. A grammar that came from
/// grammar text is shown as it was written.
impl fmt::Display for Slp {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        syntax::Printed(&self.grammar, &self.annotations).fmt(f)
    }
}
