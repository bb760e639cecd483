//! What the page asks of the written rules in order to draw and label them.

use std::ops::Range;

use super::written::{Item, Written, WrittenId};
use crate::grammar::RuleId;

impl Written {
    /// The name, spelt `X1` for `X_{1}`; empty for a group.
    pub fn name(&self, id: WrittenId) -> &str {
        self.names.get(id)
    }

    /// The right side; empty where [`Self::rule`] is `None`.
    pub fn items(&self, id: WrittenId) -> &[Item] {
        let Range { start, end } = self.definitions[id.index()].items;
        &self.items[start as usize..end as usize]
    }

    /// The named rule that a rule of the normal form stands for, or `None` for a helper. Of A and
    /// its alias `B = A`, that is A.
    pub fn owner(&self, rule: RuleId) -> Option<WrittenId> {
        self.owners[rule.index()].filter(|&id| !self.name(id).is_empty())
    }
}
