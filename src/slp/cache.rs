//! What an [`Slp`] computes on first use and keeps.

use std::cell::{OnceCell, RefCell};
use std::sync::Arc;

use super::{Pattern, Slp};
use crate::analysis::matching::{PatternLength, Starts};
use crate::analysis::palindromes::{self, Pairing, PalindromeFilter, Palindromes, Shape};
use crate::analysis::runs::{self, RunFilter, Runs};
use crate::analysis::squares::SquareFilter;
use crate::analysis::{Catalog, Results, Selection, Summary};
use crate::error::Result;
use crate::index::Index;
use crate::span::Pos;

/// The cached ends take 128 bytes a rule. Past this many rules, time is cheaper than that memory.
const MOST_SCANNED: usize = 4_000_000;

#[derive(Default)]
pub(super) struct Cache {
    index: OnceCell<Result<Box<dyn Index>>>,
    /// By pairing.
    mirrored: [OnceCell<Result<Box<dyn Index>>>; 2],
    runs: OnceCell<Result<Arc<Catalog<Runs>>>>,
    palindromes: Recent<Shape, Result<Arc<Catalog<Palindromes>>>, 3>,
    occurrences: Recent<Pattern, Result<Matched>, 2>,
    summaries: Recent<Question, Arc<Summary>, 6>,
}

type Matched = (Arc<Catalog<Starts>>, Arc<Summary>);

#[derive(Clone, Copy, PartialEq)]
enum Question {
    Runs(RunFilter),
    Squares(SquareFilter),
    Palindromes(Shape, Pos),
}

/// The values of the last `N` keys asked for.
struct Recent<K, V, const N: usize>(RefCell<Vec<(K, V)>>);

impl<K, V, const N: usize> Default for Recent<K, V, N> {
    fn default() -> Self {
        Self(RefCell::default())
    }
}

impl<K: PartialEq, V: Clone, const N: usize> Recent<K, V, N> {
    fn get_or_insert(&self, key: K, compute: impl FnOnce() -> V) -> V {
        let mut entries = self.0.borrow_mut();
        let value = match entries.iter().position(|(known, _)| *known == key) {
            Some(at) => entries.remove(at).1,
            None => {
                entries.truncate(N - 1);
                compute()
            }
        };
        entries.insert(0, (key, value.clone()));
        value
    }
}

impl Slp {
    pub(crate) fn index(&self) -> Result<&dyn Index> {
        self.cache
            .index
            .get_or_init(|| self.engine.index(self.grammar.clone()))
            .as_deref()
            .map_err(Clone::clone)
    }

    /// The index of the text followed by its mirror image.
    pub(crate) fn mirrored_index(&self, pairing: Pairing) -> Result<&dyn Index> {
        let build =
            || self.engine.index(palindromes::with_mirror_image(&self.grammar, pairing).into());
        self.cache.mirrored[pairing as usize].get_or_init(build).as_deref().map_err(Clone::clone)
    }

    fn scans(&self) -> bool {
        self.engine.scans_short_results() && self.size() <= MOST_SCANNED
    }

    pub(crate) fn run_catalog(&self) -> Result<Arc<Catalog<Runs>>> {
        let scan = self.scans();
        let find = || runs::catalog(&self.grammar, &|| self.index(), scan).map(Arc::new);
        self.cache.runs.get_or_init(find).clone()
    }

    pub(crate) fn palindrome_catalog(&self, shape: Shape) -> Result<Arc<Catalog<Palindromes>>> {
        self.cache.palindromes.get_or_insert(shape, || {
            let (index, breaks) =
                (self.mirrored_index(shape.pairing)?, self.annotations.record_breaks());
            let scan = self.scans();
            palindromes::catalog(&self.grammar, index, shape, breaks, scan).map(Arc::new)
        })
    }

    pub(crate) fn run_results(&self, filter: RunFilter) -> Result<Results<'_, RunFilter>> {
        Ok(self.results(Question::Runs(filter), self.run_catalog()?, filter))
    }

    pub(crate) fn square_results(&self, filter: SquareFilter) -> Result<Results<'_, SquareFilter>> {
        Ok(self.results(Question::Squares(filter), self.run_catalog()?, filter))
    }

    pub(crate) fn palindrome_results(
        &self,
        shape: Shape,
        min_arm: Pos,
    ) -> Result<Results<'_, PalindromeFilter>> {
        let filter = PalindromeFilter { gap: shape.gap, min_arm };
        Ok(self.results(
            Question::Palindromes(shape, min_arm),
            self.palindrome_catalog(shape)?,
            filter,
        ))
    }

    pub(crate) fn occurrence_results(
        &self,
        pattern: &Pattern,
    ) -> Result<Results<'_, PatternLength>> {
        let selection = PatternLength(pattern.len());
        let (catalog, summary) = self.cache.occurrences.get_or_insert(pattern.clone(), || {
            let catalog = self.find_occurrences(pattern)?;
            let summary = Summary::new(&self.grammar, &catalog, selection);
            Ok((catalog.into(), summary.into()))
        })?;
        Ok(Results { grammar: &self.grammar, catalog, summary, selection })
    }

    fn results<S: Selection>(
        &self,
        question: Question,
        catalog: Arc<Catalog<S::Family>>,
        selection: S,
    ) -> Results<'_, S> {
        let summarize = || Summary::new(&self.grammar, &catalog, selection).into();
        let summary = self.cache.summaries.get_or_insert(question, summarize);
        Results { grammar: &self.grammar, catalog, summary, selection }
    }
}
