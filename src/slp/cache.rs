//! What an [`Slp`] computes on first use and keeps.

use std::sync::{Arc, OnceLock};

use thread_local::ThreadLocal;

use super::recent::Recent;
use super::{Overlap, Pattern, Slp};
use crate::analysis::matching::{PatternLength, Starts};
use crate::analysis::measures::Measures;
use crate::analysis::palindromes::{self, Pairing, PalindromeFilter, Palindromes, Shape};
use crate::analysis::runs::{self, RunFilter, Runs};
use crate::analysis::squares::SquareFilter;
use crate::analysis::{Catalog, Results, Selection, Summary, unknown};
use crate::error::Result;
use crate::index::{Engine, Index};

/// The shortcuts keep up to 128 bytes a rule. Past this many rules, time is cheaper than that memory.
const MOST_SCANNED: usize = 4_000_000;

#[derive(Default)]
pub(super) struct Cache {
    index: IndexPerThread,
    mirrored: Arc<IndexPerThread>,
    /// Like `mirrored`, for the other pairings.
    paired: Recent<Pairing, Arc<IndexPerThread>, 2>,
    runs: OnceLock<Result<Arc<Catalog<Runs>>>>,
    /// Like `runs`, without those made only of unknown letters.
    known_runs: OnceLock<Result<Arc<Catalog<Runs>>>>,
    measures: OnceLock<Result<Measures>>,
    palindromes: Recent<Shape, Result<Arc<Catalog<Palindromes>>>, 3>,
    known_palindromes: Recent<Shape, Result<Arc<Catalog<Palindromes>>>, 1>,
    occurrences: Recent<(Pattern, Overlap), Result<Matched>, 2>,
    summaries: Recent<Question, Arc<Summary>, 6>,
}

/// An index moves its cursors as it answers, so threads cannot share one.
type IndexPerThread = ThreadLocal<Result<Box<dyn Index>>>;

type Matched = (Arc<Catalog<Starts>>, Arc<Summary>);

#[derive(PartialEq)]
enum Question {
    Runs(RunFilter),
    Squares(SquareFilter),
    Palindromes(Shape, PalindromeFilter),
}

impl Slp {
    pub(crate) fn index(&self) -> Result<&dyn Index> {
        self.cache
            .index
            .get_or(|| self.engine.index(self.grammar.clone()))
            .as_deref()
            .map_err(Clone::clone)
    }

    /// The index of the text followed by its mirror image.
    pub(crate) fn mirrored_index(&self) -> Result<&dyn Index> {
        self.mirrored_in(&self.cache.mirrored, &Pairing::Equal)
    }

    /// Where the index for a pairing is kept, once it is built.
    pub(super) fn kept_for(&self, pairing: &Pairing) -> Arc<IndexPerThread> {
        match pairing {
            Pairing::Equal => self.cache.mirrored.clone(),
            _ => self.cache.paired.get_or_insert(pairing.clone(), Arc::default),
        }
    }

    pub(super) fn mirrored_in<'a>(
        &self,
        kept: &'a IndexPerThread,
        pairing: &Pairing,
    ) -> Result<&'a dyn Index> {
        let build =
            || self.engine.index(palindromes::with_mirror_image(&self.grammar, pairing).into());
        kept.get_or(build).as_deref().map_err(Clone::clone)
    }

    fn takes_shortcuts(&self) -> bool {
        self.engine.takes_shortcuts() && self.size() <= MOST_SCANNED
    }

    pub(crate) fn run_catalog(&self) -> Result<Arc<Catalog<Runs>>> {
        let shortcuts = self.takes_shortcuts();
        let find = || runs::catalog(&self.grammar, &|| self.index(), shortcuts).map(Arc::new);
        self.cache.runs.get_or_init(find).clone()
    }

    /// The runs, if need be without those made only of unknown letters.
    pub(super) fn chosen_runs(&self, skip_unknown: bool) -> Result<Arc<Catalog<Runs>>> {
        let all = self.run_catalog()?;
        if !skip_unknown {
            return Ok(all);
        }
        let thin_out = || unknown::skip(&self.grammar, &all).map(Arc::new);
        self.cache.known_runs.get_or_init(thin_out).clone()
    }

    /// Under either engine these use recompression, whose parse tells where to look for repeats.
    pub(crate) fn measures(&self) -> Result<&Measures> {
        let find = || match self.engine {
            Engine::Recompression => Measures::new(&self.grammar, self.index()?),
            _ => Measures::new(&self.grammar, &*Engine::Recompression.index(self.grammar.clone())?),
        };
        self.cache.measures.get_or_init(find).as_ref().map_err(Clone::clone)
    }

    pub(crate) fn palindrome_catalog(&self, shape: &Shape) -> Result<Arc<Catalog<Palindromes>>> {
        let breaks = self.annotations.record_breaks();
        let analyse = || {
            let kept = self.kept_for(&shape.pairing);
            let index = || self.mirrored_in(&kept, &shape.pairing);
            palindromes::catalog(&self.grammar, &index, shape, breaks, self.takes_shortcuts())
                .map(Arc::new)
        };
        self.cache.palindromes.get_or_insert(shape.clone(), analyse)
    }

    pub(crate) fn run_results(&self, filter: RunFilter) -> Result<Results<'_, RunFilter>> {
        Ok(self.results(Question::Runs(filter), self.chosen_runs(filter.skip_unknown)?, filter))
    }

    pub(crate) fn square_results(&self, filter: SquareFilter) -> Result<Results<'_, SquareFilter>> {
        Ok(self.results(Question::Squares(filter), self.chosen_runs(filter.skip_unknown)?, filter))
    }

    pub(crate) fn palindrome_results(
        &self,
        shape: &Shape,
        filter: PalindromeFilter,
    ) -> Result<Results<'_, PalindromeFilter>> {
        let mut catalog = self.palindrome_catalog(shape)?;
        if filter.skip_unknown {
            let thin_out = || unknown::skip(&self.grammar, &catalog).map(Arc::new);
            catalog = self.cache.known_palindromes.get_or_insert(shape.clone(), thin_out)?;
        }
        Ok(self.results(Question::Palindromes(shape.clone(), filter), catalog, filter))
    }

    pub(crate) fn occurrence_results(
        &self,
        pattern: &Pattern,
    ) -> Result<Results<'_, PatternLength>> {
        self.kept_occurrences(pattern, Overlap::Allowed, || self.find_occurrences(pattern))
    }

    /// The occurrences that `find` gives, which is called only if they are not kept already.
    pub(super) fn kept_occurrences(
        &self,
        pattern: &Pattern,
        overlap: Overlap,
        find: impl FnOnce() -> Result<Catalog<Starts>>,
    ) -> Result<Results<'_, PatternLength>> {
        let selection = PatternLength(pattern.span.len());
        let key = (pattern.clone(), overlap);
        let (catalog, summary) = self.cache.occurrences.get_or_insert(key, || {
            let catalog = find()?;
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::PalindromeKind;

    #[test]
    fn clones_share_their_results() {
        let slp = Slp::parse("S = (ab)^1000 b").unwrap();
        let clone = slp.clone();
        assert!(Arc::ptr_eq(&slp.run_catalog().unwrap(), &clone.run_catalog().unwrap()));
    }

    #[test]
    fn threads_that_share_one_slp_get_the_answers_of_one_thread() {
        let source = "A = (ab)^1000000 b; B = (A a)^1000; S = B b B A";
        let answers = |slp: &Slp, gap| {
            let palindromes = slp.count_palindromes(.., PalindromeKind::plain(gap), 1);
            (palindromes, slp.count_runs(..), slp.periods())
        };
        let shared = &Slp::parse(source).unwrap();
        std::thread::scope(|scope| {
            for gap in [0, 0, 1, 2, 3, 4] {
                let alone = answers(&Slp::parse(source).unwrap(), gap);
                scope.spawn(move || assert_eq!(answers(shared, gap), alone));
            }
        });
    }
}
