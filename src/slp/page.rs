//! The indexes and results that only the page asks an [`Slp`] for.

use super::{Overlap, Pattern, Slp};
use crate::analysis::matching::PatternLength;
use crate::analysis::palindromes::Pairing;
use crate::analysis::{Results, page};
use crate::error::Result;
use crate::index::Index;
use crate::span::{Pos, Span};

impl Slp {
    /// A non-empty part of the text, to be looked for in the text itself.
    pub(crate) fn own_pattern(&self, span: Span) -> Pattern {
        Pattern { grammar: self.grammar.clone(), span }
    }

    /// The occurrences of the two equal symbols at `sample`, taken from the left without overlap.
    pub(crate) fn disjoint_doubles(&self, sample: Pos) -> Result<Results<'_, PatternLength>> {
        let double = self.own_pattern(Span::at(sample, 2));
        self.kept_occurrences(&double, Overlap::Forbidden, || {
            let runs = self.run_catalog()?;
            page::disjoint_doubles(&self.grammar, self.index()?, &runs, sample)
        })
    }

    /// Lends the index of the text followed by its mirror image under any pairing.
    pub(crate) fn with_mirrored_index<T>(
        &self,
        pairing: &Pairing,
        work: impl FnOnce(&dyn Index) -> T,
    ) -> Result<T> {
        self.mirrored_in(&self.kept_for(pairing), pairing).map(work)
    }
}
