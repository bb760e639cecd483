//! Extensions and pattern matching.

use std::ops::RangeBounds;
use std::sync::Arc;

use super::Slp;
use crate::analysis::matching::{self, Starts};
use crate::analysis::palindromes::Pairing;
use crate::analysis::{Catalog, Group};
use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::index::Index;
use crate::span::{Direction, Pos, Span};

/// What to look for.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Pattern {
    /// The text of a grammar.
    Other(Arc<Grammar>),
    /// A non-empty part of the text itself, which needs no new index.
    Own(Span),
    /// The two equal symbols at this position, taken from the left without overlap.
    DisjointDouble(Pos),
}

impl Pattern {
    pub fn of(slp: &Slp) -> Self {
        Self::Other(slp.grammar.clone())
    }

    pub fn len(&self) -> Pos {
        match self {
            Self::Other(grammar) => grammar.len(),
            Self::Own(span) => span.len(),
            Self::DisjointDouble(_) => 2,
        }
    }
}

impl Slp {
    /// For how many symbols the text reads alike from two positions, each in its direction.
    ///
    /// ```
    /// use slp_playground::{Direction::{Left, Right}, Slp};
    /// let slp = Slp::parse("S = abaababa")?;
    /// assert_eq!(slp.lce((0, Right), (3, Right))?, 3);
    /// assert_eq!(slp.lce((3, Left), (3, Right))?, 3);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// A position is past the length of the text.
    pub fn lce(&self, first: (u128, Direction), second: (u128, Direction)) -> Result<u128> {
        let length = self.length();
        if let Some((past, _)) = [first, second].into_iter().find(|&(at, _)| at > length) {
            return Err(Error::argument(format!(
                "position {past} is past the text's length, {length}"
            )));
        }
        let room = |(at, way)| (if way == Direction::Right { length - at } else { at }) as Pos;
        let limit = room(first).min(room(second));
        let agreed = if first.1 == second.1 {
            self.index()?.extend(first.0 as Pos, second.0 as Pos, first.1, limit)
        } else {
            let start =
                |(at, way)| (if way == Direction::Right { at } else { 2 * length - at }) as Pos;
            self.mirrored_index(Pairing::Equal)?.extend(
                start(first),
                start(second),
                Direction::Right,
                limit,
            )
        };
        Ok(agreed as u128)
    }

    /// How often the text of `pattern` occurs, overlaps included.
    ///
    /// ```
    /// use slp_playground::Slp;
    /// let (text, pattern) = (Slp::parse("S = a^1000000000000")?, Slp::parse("S = a^999999999999")?);
    /// assert_eq!(text.count_occurrences(&pattern)?, 2);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The pattern's grammar is too large for this grammar's engine.
    pub fn count_occurrences(&self, pattern: &Slp) -> Result<u128> {
        Ok(self
            .occurrence_results(&Pattern::of(pattern))?
            .count(self.grammar.span(), Some)
            .as_u128())
    }

    /// The positions in the range at which the text of `pattern` starts, ascending. Each is computed
    /// when the iterator reaches it.
    ///
    /// # Errors
    /// The range leaves the text, or the pattern's grammar is too large for this grammar's engine.
    pub fn occurrences<'a, R: RangeBounds<u128>>(
        &'a self,
        pattern: &Slp,
        range: R,
    ) -> Result<impl Iterator<Item = u128> + use<'a, R>> {
        let range = self.span(range)?;
        let results = self.occurrence_results(&Pattern::of(pattern))?;
        Ok(results
            .in_order(range, move |group| group.anchored_in(range))
            .map(|mark| mark.span.start as u128))
    }

    pub(super) fn find_occurrences(&self, pattern: &Pattern) -> Result<Catalog<Starts>> {
        match *pattern {
            Pattern::Own(span) => matching::catalog(&self.grammar, self.index()?, span),
            Pattern::Other(ref other) => {
                let (_, index) = self.joined_with(other)?;
                matching::catalog(
                    &self.grammar,
                    index.as_ref(),
                    Span::at(self.grammar.len(), other.len()),
                )
            }
            Pattern::DisjointDouble(sample) => matching::disjoint_doubles(
                &self.grammar,
                self.index()?,
                &*self.run_catalog()?,
                sample,
            ),
        }
    }

    /// This text followed by another, and its index.
    pub(super) fn joined_with(&self, other: &Grammar) -> Result<(Arc<Grammar>, Box<dyn Index>)> {
        self.engine.admit(other)?;
        let joined = Arc::new(self.grammar.concat(other));
        Ok((joined.clone(), self.engine.index(joined)?))
    }
}
