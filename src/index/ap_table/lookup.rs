//! One cell of the table by its two rules, for the page to show. No query reads the table this way.

use super::ApTable;
use super::cells::Key;
use crate::grammar::RuleId;
use crate::progression::Progression;

impl ApTable {
    /// Where `pattern` starts in the text of `rule` when it crosses that rule's boundary.
    pub fn cell(&self, pattern: RuleId, rule: RuleId) -> Option<Progression> {
        let key = Key { pattern, text: rule };
        self.forwards.borrow_mut().settle(|reader| reader.read(key, 0))
    }
}
