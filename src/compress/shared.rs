//! A builder that makes each pair only once.
//!
//! A pair is looked for under its younger part. Most rules are the younger part of one pair only,
//! which is kept beside them, so only the further pairs of a rule go into a hash table. In a large
//! grammar that spares most look-ups a wait for memory.

use super::PairMap;
use crate::grammar::{Builder, RuleId};

#[derive(Default)]
pub(super) struct Shared {
    pub builder: Builder,
    /// By younger part.
    first_pairs: Vec<Option<FirstPair>>,
    further_pairs: PairMap<RuleId>,
}

#[derive(Clone, Copy)]
struct FirstPair {
    parts: (RuleId, RuleId),
    rule: RuleId,
    has_further: bool,
}

impl Shared {
    pub fn new(builder: Builder) -> Self {
        Self { builder, ..Self::default() }
    }

    /// The rule for a pair, if it has been made.
    #[inline(always)]
    pub fn find(&self, left: RuleId, right: RuleId) -> Option<RuleId> {
        let younger = left.max(right);
        let first = self.first_pairs.get(younger.index())?.as_ref()?;
        if first.parts == (left, right) {
            Some(first.rule)
        } else if first.has_further {
            self.further_pairs.get(&(left, right)).copied()
        } else {
            None
        }
    }

    pub fn pair(&mut self, left: RuleId, right: RuleId) -> RuleId {
        let parts = (left, right);
        self.first_pairs.resize(self.builder.size(), None);
        match &mut self.first_pairs[left.max(right).index()] {
            Some(first) if first.parts == parts => first.rule,
            Some(first) => {
                first.has_further = true;
                *self.further_pairs.entry(parts).or_insert_with(|| self.builder.pair(left, right))
            }
            vacant => {
                let rule = self.builder.pair(left, right);
                *vacant = Some(FirstPair { parts, rule, has_further: false });
                rule
            }
        }
    }

    pub fn into_builder(self) -> Builder {
        self.builder
    }
}
