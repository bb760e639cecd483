//! The families of runs and palindromes that each rule owns: the compact output of I et al.
//!
//! A result is *owned* by the lowest node that covers it and one more symbol on each side. So each
//! result of the text is in one family of one node, unless it reaches an end of the text.

use super::palindromes::palindrome;
use super::runs::run;
use super::{Palindrome, PalindromeFilter, Run, Slp};
use crate::analysis::palindromes::Palindromes;
use crate::analysis::runs::Runs;
use crate::analysis::{Mark, Selection};
use crate::error::Result;
use crate::for_js::for_js;
use crate::grammar::Node;

for_js! {
    /// `count` results, each field of which goes from `first` to `last` in equal steps. The first is
    /// the shortest.
    #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
    #[non_exhaustive]
    pub struct Family<T> {
        /// The shortest member.
        pub first: T,
        /// The longest member.
        pub last: T,
        /// The number of members, at least 1.
        pub count: u128,
    }
}

impl Family<Mark> {
    pub(crate) fn of_runs(runs: Runs) -> Self {
        let periods = runs.periods;
        let count = periods.count as u128;
        Self { first: runs.member(periods.first), last: runs.member(periods.last()), count }
    }

    pub(crate) fn of_palindromes(family: Palindromes) -> Self {
        let leftmost = family.member(family.centres.first);
        let rightmost = family.member(family.centres.last());
        let count = family.centres.count as u128;
        if family.share_start() {
            Self { first: leftmost, last: rightmost, count }
        } else {
            Self { first: rightmost, last: leftmost, count }
        }
    }

    pub(crate) fn map<T>(self, publish: fn(Mark) -> T) -> Family<T> {
        Family { first: publish(self.first), last: publish(self.last), count: self.count }
    }
}

impl Slp {
    /// The runs that a rule owns, in the positions of its own text: those that cross or touch its
    /// boundary and reach neither of its ends. With no rule, those that reach an end of the text.
    /// Over all nodes of the derivation tree and the ends, that is each run once.
    ///
    /// ```
    /// let slp = slp_playground::Slp::parse("L = x (ab)^1000; R = (ba)^1000 y; S = L R")?;
    /// let families = slp.run_families(Some(slp.size() - 1))?;
    /// let largest = families.iter().max_by_key(|family| family.count).unwrap();
    /// assert_eq!(largest.last.period, 1999);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// There is no rule of that number in [`Self::rules`].
    pub fn run_families(&self, rule: Option<usize>) -> Result<Vec<Family<Run>>> {
        let owner = self.owner(rule)?;
        let owned = self.run_catalog()?.of_owner(&self.grammar, owner);
        Ok(owned.into_iter().map(|runs| Family::of_runs(runs).map(run)).collect())
    }

    /// The maximal palindromes that a rule owns, as [`Self::run_families`] gives its runs.
    ///
    /// # Errors
    /// There is no rule of that number, or the filter is refused.
    pub fn palindrome_families(
        &self,
        rule: Option<usize>,
        filter: &PalindromeFilter,
    ) -> Result<Vec<Family<Palindrome>>> {
        let owner = self.owner(rule)?;
        let results = self.filtered_palindromes(filter, 0)?;
        let owned = results.catalog.of_owner(&self.grammar, owner);
        let kept = owned.into_iter().filter_map(|family| results.selection.select(family));
        Ok(kept.map(|family| Family::of_palindromes(family).map(palindrome)).collect())
    }

    fn owner(&self, rule: Option<usize>) -> Result<Option<Node>> {
        rule.map(|rule| Ok(Node { rule: self.rule_id(rule)?, start: 0 })).transpose()
    }
}
