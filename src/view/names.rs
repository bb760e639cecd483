//! A name for every rule of the normal form.
//!
//! A rule that the user wrote keeps its name. A helper that the normal form adds is named after a
//! written rule that uses it, as in `S.1`, and a helper for a terminal after that, as in `'a'`.

use rustc_hash::FxHashMap;

use crate::grammar::{Grammar, Rule, RuleId};
use crate::syntax::{Written, WrittenId};

pub(crate) struct Names {
    /// For each rule, its written rule and its number among that rule's helpers, or 0.
    homes: Vec<(WrittenId, u32)>,
}

impl Names {
    pub fn new(grammar: &Grammar, written: &Written) -> Self {
        let mut homes = vec![(written.start, 0); grammar.size()];
        let mut helpers = FxHashMap::<WrittenId, u32>::default();
        for (id, rule) in grammar.rules().rev() {
            let (home, number) = &mut homes[id.index()];
            if let Some(owner) = written.owner(id) {
                *home = owner;
            } else if let Rule::Pair(..) = rule {
                let count = helpers.entry(*home).or_default();
                *count += 1;
                *number = *count;
            }
            let home = *home;
            if let Rule::Pair(left, right) = rule {
                homes[left.index()].0 = home;
                homes[right.index()].0 = home;
            }
        }
        Self { homes }
    }

    /// The written rule that this rule stands for, or is a helper of.
    pub fn home(&self, rule: RuleId) -> WrittenId {
        self.homes[rule.index()].0
    }

    pub fn name(&self, grammar: &Grammar, written: &Written, rule: RuleId) -> String {
        let (home, number) = self.homes[rule.index()];
        match (written.owner(rule), grammar.rule(rule)) {
            (Some(owner), _) => written.name(owner).into(),
            (None, Rule::Terminal(symbol)) => format!("{symbol:?}"),
            (None, Rule::Pair(..)) => format!("{}.{number}", written.name(home)),
        }
    }
}
