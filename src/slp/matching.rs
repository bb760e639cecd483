//! Extensions and pattern matching.

use std::ops::RangeBounds;
use std::sync::Arc;

use super::query::{Found, Query, Scope, Sought};
use super::{Progression, Slp};
use crate::analysis::matching::{self, Starts};
use crate::analysis::{Catalog, Group};
use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::index::{Engine, Index};
use crate::progression;
use crate::span::{Direction, Pos, Span};

/// What to look for: a non-empty span of a grammar's text.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Pattern {
    pub(super) grammar: Arc<Grammar>,
    pub(super) span: Span,
}

impl Pattern {
    /// The whole text of an [`Slp`].
    pub fn of(slp: &Slp) -> Self {
        Self { grammar: slp.grammar.clone(), span: slp.grammar.span() }
    }
}

impl Sought for Slp {
    type Item = u128;
    type Count = u128;

    fn count_in(&self, Scope { slp, range }: Scope<'_>) -> Result<u128> {
        Ok(slp.occurrence_results(&Pattern::of(self))?.count_anchored(range).as_u128())
    }

    fn find_in<'a>(&self, Scope { slp, range }: Scope<'a>) -> Result<Found<'a, u128>> {
        let results = slp.occurrence_results(&Pattern::of(self))?;
        let marks = results.in_order(range, move |group| group.anchored_in(range));
        Ok(Found::new(marks.map(|mark| mark.span.start as u128)))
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
            self.mirrored_index()?.extend(start(first), start(second), Direction::Right, limit)
        };
        Ok(agreed as u128)
    }

    /// How often the text of `pattern` occurs, overlaps included. For a part of the text, give
    /// [`Self::count`] a [`Query`] with a range.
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
        self.count(pattern)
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
        self.find(Query::new(pattern).range(range))
    }

    /// The same positions as [`Self::occurrences`], in progressions that ascend and do not
    /// interleave. Each holds the occurrences in one periodic stretch of the text.
    ///
    /// ```
    /// use slp_playground::Slp;
    /// let text = Slp::parse("S = (ab)^1000000000000 b (ab)^5")?;
    /// let found = text.occurrence_progressions(&Slp::parse("S = aba")?, ..)?;
    /// assert_eq!(found.map(|starts| starts.count).collect::<Vec<_>>(), [999_999_999_999, 4]);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The range leaves the text, or the pattern's grammar is too large for this grammar's engine.
    pub fn occurrence_progressions<'a, R: RangeBounds<u128>>(
        &'a self,
        pattern: &Slp,
        range: R,
    ) -> Result<impl Iterator<Item = Progression> + use<'a, R>> {
        let range = self.span(range)?;
        let results = self.occurrence_results(&Pattern::of(pattern))?;
        let (index, length) = (self.index()?, pattern.grammar.len());
        let starts_from = move |start| {
            let rest = Span::new(start, range.end);
            let marks = results.in_order(rest, move |group| group.anchored_in(rest));
            marks.map(|mark| mark.span.start).peekable()
        };
        let mut starts = starts_from(range.start);
        Ok(std::iter::from_fn(move || {
            let first = starts.next()?;
            let Some(&second) = starts.peek() else {
                return Some(Progression::of(progression::Progression::single(first)));
            };
            // While the text keeps the period of these two, occurrences follow at that step, and
            // none lies between them, since it would have a copy between the first two.
            let step = second - first;
            let agreed = index.extend(first, second, Direction::Right, self.grammar.len() - second);
            let count = 2 + (agreed - length) / step;
            let found = progression::Progression { first, step, count }.within(range)?;
            starts = starts_from(found.last() + 1);
            Some(Progression::of(found))
        }))
    }

    /// The first position at which the texts differ, or at which only one goes on; `None` if they
    /// are equal.
    ///
    /// ```
    /// use slp_playground::Slp;
    /// let text = Slp::parse("S = (ab)^1000000000000 a")?;
    /// assert_eq!(text.first_difference(&Slp::parse("S = a (ba)^1000000000000")?)?, None);
    /// assert_eq!(text.first_difference(&Slp::parse("S = abb")?)?, Some(2));
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The index of the two texts passes its memory limit.
    pub fn first_difference(&self, other: &Slp) -> Result<Option<u128>> {
        if self.grammar == other.grammar {
            return Ok(None);
        }
        let fits = self.engine.admit(&other.grammar).is_ok();
        let engine = if fits { self.engine } else { Engine::Recompression };
        let index = engine.index(self.grammar.concat(&other.grammar).into())?;
        let (ours, theirs) = (self.grammar.len(), other.grammar.len());
        let agreed = index.extend(0, ours, Direction::Right, ours.min(theirs));
        Ok((agreed < ours.max(theirs)).then_some(agreed as u128))
    }

    pub(super) fn find_occurrences(&self, pattern: &Pattern) -> Result<Catalog<Starts>> {
        // A part of the text itself needs no new index.
        if Arc::ptr_eq(&pattern.grammar, &self.grammar) {
            return matching::catalog(&self.grammar, self.index()?, pattern.span);
        }
        let (_, index) = self.joined_with(&pattern.grammar)?;
        let appended = pattern.span.shift(self.grammar.len());
        matching::catalog(&self.grammar, index.as_ref(), appended)
    }

    /// This text followed by another, and its index.
    pub(super) fn joined_with(&self, other: &Grammar) -> Result<(Arc<Grammar>, Box<dyn Index>)> {
        self.engine.admit(other)?;
        let joined = Arc::new(self.grammar.concat(other));
        Ok((joined.clone(), self.engine.index(joined)?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Method;
    use crate::testing::{self, Case};

    #[test]
    fn the_first_difference_is_that_of_the_expanded_texts() {
        for Case { seed, grammar, text, mut random } in testing::cases(200, 100) {
            let mut other = text.clone();
            match random.u8(..4) {
                0 => other[random.usize(..text.len())] = 'a',
                1 => other.truncate(random.usize(1..=text.len())),
                2 => other.push('a'),
                _ => {}
            }
            let want = (0..=text.len()).find(|&at| text.get(at) != other.get(at));
            let want = want.map(|at| at as u128);
            let other = Slp::from_text(&String::from_iter(other), Method::Lz78).unwrap();
            for engine in Engine::ALL {
                let slp = Slp::new(grammar.clone(), Default::default(), engine).unwrap();
                assert_eq!(slp.first_difference(&other), Ok(want), "seed {seed}");
                assert_eq!(other.first_difference(&slp), Ok(want), "seed {seed}");
            }
        }
    }

    #[test]
    fn both_engines_compare_the_longest_texts_and_large_grammars() {
        let half = (1u128 << 119) - 2;
        let other = Slp::parse(&format!("S = a (ba)^{half} c")).unwrap();
        let large = Slp::morphic("a -> abc", 700, None, Some("c -> '', b -> ba")).unwrap();
        assert!(large.size() > 600);
        for engine in Engine::ALL {
            let slp = Slp::parse_with(&format!("S = (ab)^{half} ab"), engine).unwrap();
            assert_eq!(slp.first_difference(&other), Ok(Some(2 * half + 1)));
            assert_eq!(slp.first_difference(&large), Ok(Some(1401)));
        }
    }

    #[test]
    fn counts_and_progressions_hold_exactly_the_occurrences_in_a_range() {
        for Case { seed, grammar, text, mut random } in testing::cases(300, 200) {
            let n = text.len();
            let at = random.usize(..n);
            let pattern = &text[at..n.min(at + random.usize(1..6))];
            let start = random.usize(..=n / 2);
            let end = random.usize(start..=n);
            let starts = (start..end).filter(|&at| text[at..].starts_with(pattern));
            let want: Vec<_> = starts.map(|at| at as u128).collect();
            let pattern = Slp::from_text(&String::from_iter(pattern), Method::RePair).unwrap();
            for engine in Engine::ALL {
                let slp = Slp::new(grammar.clone(), Default::default(), engine).unwrap();
                let range = start as u128..end as u128;
                let count = slp.count(Query::new(&pattern).range(range.clone()));
                assert_eq!(count, Ok(want.len() as u128), "seed {seed}");
                let found = slp.occurrence_progressions(&pattern, range);
                assert_eq!(found.unwrap().flatten().collect::<Vec<_>>(), want, "seed {seed}");
            }
        }
    }
}
