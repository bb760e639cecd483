//! A step of LZ77 is one phrase, joined to the AVL forest over the text before it.

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use super::{BuildChange, BuildPhrase, BuildRule, BuildStep, item};
use crate::compress::avl::{Avl, Forest};
use crate::compress::lz77;
use crate::grammar::{Builder, Rule, RuleId};

pub(super) fn steps(builder: Builder, text: &[RuleId]) -> Vec<BuildStep> {
    let mut avl = Avl::new(builder);
    let mut forest = Forest::default();
    // Rotations make rules that no step shows, so a rule gets its number when it first appears.
    let mut numbers: FxHashMap<RuleId, u32> = FxHashMap::default();
    let mut phrases = Vec::new();
    let mut steps = vec![BuildStep::default()];
    for factor in lz77::factors(text) {
        lz77::append(&mut avl, &mut forest, text, factor);
        let copied = if factor.source.is_some() { factor.len } else { 0 };
        let (start, length, source) = (factor.start, factor.len, factor.source);
        phrases.push(BuildPhrase { start, length, copied, source });

        let pairs = pairs_under(avl.builder(), forest.roots());
        for &id in pairs.keys() {
            let next = numbers.len() as u32 + 1;
            numbers.entry(id).or_insert(next);
        }
        let named = |id: RuleId| item(avl.builder(), id, |id| numbers[&id]);
        let as_rule = |(id, halves): (&RuleId, &[RuleId; 2])| BuildRule {
            number: numbers[id],
            items: halves.map(named).to_vec(),
        };
        let mut rules: Vec<_> = pairs.iter().map(as_rule).collect();
        rules.sort_by_key(|rule| rule.number);
        steps.push(BuildStep {
            change: BuildChange::Joined,
            sequence: forest.roots().iter().copied().map(named).collect(),
            rules,
            phrases: phrases.clone(),
        });
    }
    steps
}

/// The halves of every pair in these trees, children before their parents.
fn pairs_under(builder: &Builder, roots: &[RuleId]) -> BTreeMap<RuleId, [RuleId; 2]> {
    let mut pairs = BTreeMap::new();
    let mut pending = roots.to_vec();
    while let Some(id) = pending.pop() {
        let Rule::Pair(left, right) = builder.rule(id) else { continue };
        let is_new = pairs.insert(id, [left, right]).is_none();
        if is_new {
            pending.extend([left, right]);
        }
    }
    pairs
}
