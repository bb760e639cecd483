//! The public face of the crate: [`Slp`] and the types of its questions and answers.
//! Each file adds one group of methods.

mod balanced;
mod cache;
mod catalogue;
pub(crate) mod cautions;
mod families;
mod generate;
mod matching;
mod measures;
#[cfg(any(test, feature = "wasm"))]
mod page;
mod palindromes;
mod papers;
mod periods;
mod progression;
mod query;
mod recent;
mod repeats;
mod rules;
mod runs;
mod s_table;
mod sources;
mod squares;
mod text;

use std::ops::{Bound, RangeBounds};
use std::sync::Arc;

use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::index::Engine;
use crate::limits;
use crate::span::{Pos, Span};
use crate::syntax::Annotations;

pub use crate::span::Direction;
pub use balanced::{BalancedKind, BalancedVerdict, BlockCopy, BlockTest};
pub use catalogue::{Measure, Value};
pub use ethnum::U256;
pub use families::Family;
pub use generate::{Generator, GeneratorParameter};
pub(crate) use matching::Pattern;
pub use measures::{Delta, Phrase};
pub use palindromes::{Palindrome, PalindromeFilter, PalindromeKind};
pub use papers::SubstringExtension;
pub use progression::{Progression, Terms};
pub use query::{Found, Query, Sought};
pub use repeats::{Frequent, Match, Overlap};
pub use rules::Rule;
pub use runs::{Run, RunFilter, RunRank};
pub use s_table::{STable, STableColumn, SquareFamily, SquareFamilyKind};
pub use sources::*;
pub use squares::{Square, SquareFilter, SquareKind};

/// A straight-line program: a grammar that derives one non-empty text.
///
/// Positions are 0-based and ranges half-open. Each analysis runs when first asked for and is kept.
/// Beside the errors that each method names, an analysis is refused if its index or its results
/// outgrow their memory limits, which takes hundreds of thousands of rules.
///
/// A clone costs a few pointers. Clones and threads share the grammar and the results; only the
/// index, which a query changes as it reads, is built once for each thread that needs it.
///
/// ```
/// let slp = slp_playground::Slp::parse("S = aabb")?;
/// let shared = slp.clone();
/// let worker = std::thread::spawn(move || shared.count_runs(..));
/// assert_eq!(worker.join().unwrap()?, slp.count_runs(..)?);
/// # Ok::<(), slp_playground::Error>(())
/// ```
#[derive(Clone)]
pub struct Slp {
    grammar: Arc<Grammar>,
    annotations: Arc<Annotations>,
    engine: Engine,
    cache: Arc<cache::Cache>,
}

impl Slp {
    /// Wraps a grammar, if it is within the limits.
    pub(crate) fn new(grammar: Grammar, annotations: Annotations, engine: Engine) -> Result<Self> {
        limits::check_length(grammar.len())?;
        limits::check(grammar.size() as u128, limits::RULES, "rules")?;
        engine.admit(&grammar)?;
        Ok(Self::unchecked(grammar, annotations, engine))
    }

    fn unchecked(grammar: Grammar, annotations: Annotations, engine: Engine) -> Self {
        let cache = Arc::default();
        Self { grammar: Arc::new(grammar), annotations: Arc::new(annotations), engine, cache }
    }

    pub(crate) fn grammar(&self) -> &Arc<Grammar> {
        &self.grammar
    }

    pub(crate) fn annotations(&self) -> &Annotations {
        &self.annotations
    }

    /// The engine that answers this grammar's queries.
    pub fn engine(&self) -> Engine {
        self.engine
    }

    /// The same grammar on another engine.
    ///
    /// # Errors
    /// The grammar is too large for that engine.
    pub fn with_engine(&self, engine: Engine) -> Result<Self> {
        engine.admit(&self.grammar)?;
        Ok(Self { engine, cache: Arc::default(), ..self.clone() })
    }

    /// A caller's length as a position; all lengths past the text's are alike.
    pub(crate) fn length_bound(&self, length: u128) -> Pos {
        length.min(self.length() + 1) as Pos
    }

    /// A caller's range as a span of the text.
    pub(crate) fn span(&self, range: impl RangeBounds<u128>) -> Result<Span> {
        let length = self.length();
        let start = match range.start_bound() {
            Bound::Included(&start) => start,
            Bound::Excluded(&before) => before.saturating_add(1),
            Bound::Unbounded => 0,
        };
        let end = match range.end_bound() {
            Bound::Included(&last) => last.saturating_add(1),
            Bound::Excluded(&end) => end,
            Bound::Unbounded => length,
        };
        if end > length {
            Err(Error::argument(format!("end {end} is past the text's length, {length}")))
        } else if start > end {
            Err(Error::argument(format!("start {start} is past end {end}")))
        } else {
            Ok(Span::new(start as Pos, end as Pos))
        }
    }
}

impl std::fmt::Debug for Slp {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.debug_struct("Slp")
            .field("length", &self.length())
            .field("size", &self.size())
            .field("engine", &self.engine)
            .finish()
    }
}
