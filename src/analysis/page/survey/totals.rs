//! How many results of each band lie in a rule's subtree.
//!
//! A table of all rules and bands could take gigabytes. So a rule's counts are kept only if adding
//! them up from the kept rules below it would take more than some number of steps, the *patience*.

use std::ops::{Range, RangeInclusive};

use super::bands::Bands;
use crate::analysis::{Count, Group, Results, Selection};
use crate::grammar::{Rule, RuleId};

/// The most counts to keep, which take 16 MiB.
pub(super) const BUDGET: usize = 1 << 19;

/// The patience and the stride of the bands, tried in this order until the table fits its budget.
/// The last has a single band, so it keeps fewer counts than there are rules.
const PLANS: [(usize, usize); 7] =
    [(0, 1), (16, 1), (64, 1), (256, 1), (256, 4), (256, 16), (256, usize::MAX)];

pub(crate) struct BandTotals {
    pub(super) bands: Bands,
    /// Where the counts of each rule start, and then where the last end. Few rules may have any.
    starts: Vec<u32>,
    counts: Vec<Count>,
}

impl BandTotals {
    pub(super) fn new<S: Selection>(results: &Results<'_, S>, budget: usize) -> Self {
        let mut totals = Self::planned(results, budget);
        let owned: Vec<_> =
            results.grammar.rules().map(|(id, _)| totals.count_owned(results, id)).collect();
        let highest = owned.iter().flatten().map(|bands| *bands.end()).max();
        // A rule that is too short for a band is so for all higher ones, so going down it keeps
        // its zero until its first turn.
        let mut sums = vec![Count::ZERO; results.grammar.size()];
        for band in highest.into_iter().flat_map(|highest| (0..=highest).rev()) {
            totals.count_band(results, band, &owned, &mut sums);
        }
        totals
    }

    /// Starts the counts of a kept rule with what it owns. For any rule, gives the lowest to the
    /// highest band of that. There are under 150 bands.
    fn count_owned<S: Selection>(
        &mut self,
        results: &Results<'_, S>,
        rule: RuleId,
    ) -> Option<RangeInclusive<u8>> {
        let place = self.place_of(rule);
        let kept = &mut self.counts[place];
        let mut lowest = u8::MAX;
        let mut highest = 0;
        split_owned(results, &self.bands, rule, |band, count| {
            lowest = lowest.min(band as u8);
            highest = highest.max(band as u8);
            if !kept.is_empty() {
                kept[band] += count;
            }
        });
        (lowest <= highest).then_some(lowest..=highest)
    }

    /// Sets `sums` to each rule's count in one band, and stores those that are kept. Adding up each
    /// kept rule by itself would open the rules that they share again and again.
    fn count_band<S: Selection>(
        &mut self,
        results: &Results<'_, S>,
        band: u8,
        owned: &[Option<RangeInclusive<u8>>],
        sums: &mut [Count],
    ) {
        let least = self.bands.least(band.into());
        for (id, rule) in results.grammar.rules() {
            if results.summary.longest[id.index()] < least {
                continue;
            }
            let mut sum = match rule {
                Rule::Pair(left, right) => sums[left.index()] + sums[right.index()],
                Rule::Terminal(_) => Count::ZERO,
            };
            let place = self.place_of(id);
            if let Some(kept) = self.counts[place].get_mut(usize::from(band)) {
                sum += *kept;
                *kept = sum;
            } else if owned[id.index()].as_ref().is_some_and(|bands| bands.contains(&band)) {
                split_owned(results, &self.bands, id, |other, count| {
                    if other == usize::from(band) {
                        sum += count;
                    }
                });
            }
            sums[id.index()] = sum;
        }
    }

    /// The first plan that fits, with nothing counted yet.
    fn planned<S: Selection>(results: &Results<'_, S>, budget: usize) -> Self {
        let mut plans = PLANS.into_iter().peekable();
        loop {
            let (patience, stride) = plans.next().expect("the last plan is always taken");
            let bands = Bands::every(stride);
            let starts = starts_of_counts(results, &bands, patience);
            let size = starts[starts.len() - 1] as usize;
            if size <= budget || plans.peek().is_none() {
                return Self { bands, starts, counts: vec![Count::ZERO; size] };
            }
        }
    }

    fn place_of(&self, rule: RuleId) -> Range<usize> {
        self.starts[rule.index()] as usize..self.starts[rule.index() + 1] as usize
    }

    /// Adds the results under a rule to `sums`, by band.
    pub(super) fn add_subtree<S: Selection>(
        &self,
        results: &Results<'_, S>,
        rule: RuleId,
        sums: &mut [Count],
    ) {
        let mut pending = vec![rule];
        while let Some(rule) = pending.pop() {
            let kept = &self.counts[self.place_of(rule)];
            for (sum, count) in sums.iter_mut().zip(kept) {
                *sum += count;
            }
            if kept.is_empty() && results.summary.longest[rule.index()] > 0 {
                split_owned(results, &self.bands, rule, |band, count| sums[band] += count);
                if let Rule::Pair(left, right) = results.grammar.rule(rule) {
                    pending.extend([left, right]);
                }
            }
        }
    }
}

/// Calls `visit` with a band and a count for each part of the results that a rule owns.
fn split_owned<S: Selection>(
    results: &Results<'_, S>,
    bands: &Bands,
    rule: RuleId,
    mut visit: impl FnMut(usize, Count),
) {
    let families = results.catalog.of_rule(rule);
    for group in families.filter_map(|family| results.selection.select(family)) {
        bands.split(group, |band, members| visit(band, members.count()));
    }
}

/// Decides which rules keep their counts. Each of those gets a place for every band that its
/// longest result allows.
fn starts_of_counts<S: Selection>(
    results: &Results<'_, S>,
    bands: &Bands,
    patience: usize,
) -> Vec<u32> {
    let mut steps: Vec<u16> = Vec::with_capacity(results.grammar.size());
    let mut starts = Vec::with_capacity(results.grammar.size() + 1);
    let mut size = 0;
    for (id, rule) in results.grammar.rules() {
        starts.push(size);
        let longest = results.summary.longest[id.index()];
        let mut needed = 1 + results.catalog.of_rule(id).count();
        if let Rule::Pair(left, right) = rule {
            needed += usize::from(steps[left.index()] + steps[right.index()]);
        }
        if longest == 0 {
            needed = 0;
        } else if needed > patience {
            size += bands.of(longest) as u32 + 1;
            needed = 1;
        }
        steps.push(needed as u16);
    }
    starts.push(size);
    starts
}
