//! Words of a family.

use super::Slp;
use crate::error::{Error, Result};
use crate::index::Engine;
use crate::syntax;

pub use crate::generate::{Generator, GeneratorParameter};

impl Slp {
    /// One word of the [`Generator`] with this `id`. Parameters are given as names and values, and
    /// those left out have their initial value. The grammar prints as a person would write it.
    ///
    /// ```
    /// use slp_playground::Slp;
    /// assert_eq!(Slp::generate("fibonacci", 6, &[])?.extract(..)?, "abaababa");
    /// assert_eq!(Slp::generate("power", 2, &[("word", "abc")])?.extract(..)?, "abcabc");
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The family or a parameter is unknown, a parameter cannot be read, or the size is outside
    /// the family's bounds.
    pub fn generate(id: &str, size: u128, parameters: &[(&str, &str)]) -> Result<Self> {
        let generator = Generator::named(id)?;
        let source = generator.source(size, parameters)?;
        let (grammar, annotations) = syntax::parse(&source, Engine::default())?;
        let annotations = annotations.with_warnings(generator.warnings(parameters)?);
        Self::new(grammar, annotations, Engine::default())
    }

    /// The `k`-th image of `start`, or else of the first letter with an image, recoded by the
    /// morphism `coding`. A letter with no image stays as it is. `docs/generators.md` has the
    /// notations, and what was skipped or guessed in them is in [`Self::warnings`].
    ///
    /// ```
    /// use slp_playground::Slp;
    /// assert_eq!(Slp::morphic("0->01 1->10", 3, None, None)?.extract(..)?, "01101001");
    /// let coded = Slp::morphic("a -> ab, b -> a", 2, Some("ba"), Some("b -> ε"))?;
    /// assert_eq!(coded.extract(..)?, "aaa");
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// A morphism cannot be read, or the word is empty or past a limit.
    pub fn morphic(
        morphism: &str,
        k: u128,
        start: Option<&str>,
        coding: Option<&str>,
    ) -> Result<Self> {
        if start.is_some_and(|start| start.trim().is_empty()) {
            return Err(Error::argument("start: it is empty"));
        }
        let parameters = [
            ("morphism", morphism),
            ("start", start.unwrap_or_default()),
            ("coding", coding.unwrap_or_default()),
        ];
        Self::generate("morphism", k, &parameters)
    }
}
