//! The characteristic substrings of Inenaga and Bannai.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{Pattern, Slp};
use crate::analysis::repeats::{self, Copies};
use crate::analysis::{frequent, representative};
use crate::error::Result;
use crate::for_js::for_js;
use crate::grammar::Rule;
use crate::span::{Pos, Span};

for_js! {
    /// Two occurrences of one substring.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub struct Match {
        /// Where the first starts.
        pub first: u128,
        /// Where the second starts.
        pub second: u128,
        /// The length of the substring.
        pub length: u128,
    }
}

for_js! {
    /// A substring and how often it occurs.
    #[derive(Clone, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub struct Frequent {
        /// Its two symbols.
        pub text: String,
        /// The number of its occurrences.
        pub count: u128,
    }
}

/// Whether occurrences may share symbols. Those that only abut share none.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub enum Overlap {
    /// They may.
    #[default]
    Allowed,
    /// They may not.
    Forbidden,
}

fn published(Copies { first, second, length }: Copies, second_from: Pos) -> Match {
    Match { first: first as u128, second: (second - second_from) as u128, length: length as u128 }
}

impl Slp {
    /// Two occurrences, `first < second`, of a longest substring that has two. Of several answers,
    /// it is the one with the least `first`, and then the least `second`.
    ///
    /// ```
    /// use slp_playground::{Overlap, Slp};
    /// let slp = Slp::parse("S = (abc)^5")?;
    /// assert_eq!(slp.longest_repeat(Overlap::Allowed)?.unwrap().length, 12);
    /// assert_eq!(slp.longest_repeat(Overlap::Forbidden)?.unwrap().length, 6);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// The search passes its memory limit.
    pub fn longest_repeat(&self, overlap: Overlap) -> Result<Option<Match>> {
        let (grammar, index) = (&self.grammar, self.index()?);
        let found = match overlap {
            Overlap::Allowed => repeats::longest_repeat(grammar, index),
            Overlap::Forbidden => {
                repeats::longest_disjoint_repeat(grammar, index, &*self.run_catalog()?)
            }
        };
        Ok(found?.map(|copies| published(copies, 0)))
    }

    /// A longest substring of both texts; `first` is in this one and `second` in the other. Of
    /// several answers, it is the one with the least `first`, and then the least `second`.
    ///
    /// # Errors
    /// The other grammar is too large for this grammar's engine, or the search passes its memory
    /// limit.
    pub fn longest_common_substring(&self, other: &Slp) -> Result<Option<Match>> {
        // Two files use the same symbols between their records, and a match must not cross those.
        let (breaks, ours) = (other.break_symbols(), self.alphabet());
        let foreign = (char::MIN..=char::MAX).rfind(|symbol| !ours.contains(symbol));
        let apart = other
            .grammar
            .map_symbols(|symbol| foreign.filter(|_| breaks.contains(&symbol)).unwrap_or(symbol));
        let (joined, index) = self.joined_with(&apart)?;
        let seam = self.grammar.len();
        Ok(repeats::longest_common(&joined, index.as_ref(), seam)?
            .map(|copies| published(copies, seam)))
    }

    /// The most frequent substring of two symbols, which no longer one can beat. Of several, it is
    /// the first in code-point order.
    pub fn most_frequent(&self, overlap: Overlap) -> Option<Frequent> {
        let breaks = self.break_symbols();
        let found =
            frequent::most_frequent(&self.grammar, overlap == Overlap::Allowed, |symbol| {
                !breaks.contains(&symbol)
            })?;
        Some(Frequent { text: found.symbols.iter().collect(), count: found.count as u128 })
    }

    /// The first occurrence of the longest `xPy` such that `x` precedes and `y` follows every
    /// occurrence of the pattern `P`; `None` if it does not occur.
    ///
    /// # Errors
    /// The pattern's grammar is too large for this grammar's engine.
    pub fn representative(&self, pattern: &Slp) -> Result<Option<Range<u128>>> {
        Ok(self
            .representative_of(&Pattern::of(pattern))?
            .map(|span| span.start as u128..span.end as u128))
    }

    pub(crate) fn representative_of(&self, pattern: &Pattern) -> Result<Option<Span>> {
        let Some(first) = self.occurrence_results(pattern)?.first() else { return Ok(None) };
        let (breaks, span) = (self.annotations.record_breaks(), first.span);
        let record = Span::new(
            breaks.iter().rfind(|&&at| at < span.start).map_or(0, |at| at + 1),
            breaks.iter().copied().find(|&at| at >= span.end).unwrap_or(self.grammar.len()),
        );
        representative::representative(&self.grammar, self.index()?, span, record).map(Some)
    }

    fn terminals(&self) -> impl Iterator<Item = (usize, char)> {
        self.grammar.rules().filter_map(|(id, rule)| match rule {
            Rule::Terminal(symbol) => Some((id.index(), symbol)),
            Rule::Pair(..) => None,
        })
    }

    fn alphabet(&self) -> FxHashSet<char> {
        self.terminals().map(|(_, symbol)| symbol).collect()
    }

    /// The symbols that keep records apart.
    fn break_symbols(&self) -> FxHashSet<char> {
        let breaks = self.annotations.record_breaks();
        if breaks.is_empty() {
            return FxHashSet::default();
        }
        let starts = self.grammar.first_starts();
        let is_break = |rule: usize| breaks.binary_search(&starts[rule]).is_ok();
        self.terminals().filter(|&(rule, _)| is_break(rule)).map(|(_, symbol)| symbol).collect()
    }
}
