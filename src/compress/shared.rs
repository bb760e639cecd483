//! A builder that makes each pair only once.

use super::PairMap;
use crate::grammar::{Builder, RuleId};

#[derive(Default)]
pub(super) struct Shared {
    pub builder: Builder,
    pairs: PairMap<RuleId>,
}

impl Shared {
    pub fn new(builder: Builder) -> Self {
        Self { builder, pairs: PairMap::default() }
    }

    /// The rule for a pair, if it has been made.
    #[inline]
    pub fn find(&self, left: RuleId, right: RuleId) -> Option<RuleId> {
        self.pairs.get(&(left, right)).copied()
    }

    pub fn pair(&mut self, left: RuleId, right: RuleId) -> RuleId {
        *self.pairs.entry((left, right)).or_insert_with(|| self.builder.pair(left, right))
    }

    pub fn into_builder(self) -> Builder {
        self.builder
    }
}
