//! The ways to make an [`Slp`]: from grammar text, a text or files.

use std::fmt;
use std::str::FromStr;

use super::Slp;
use crate::error::{Error, Result};
use crate::index::Engine;
use crate::syntax;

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
        let (grammar, annotations) = syntax::parse(source, engine)?;
        Self::new(grammar, annotations, engine)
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
        syntax::print(f, &self.grammar, &self.annotations)
    }
}
