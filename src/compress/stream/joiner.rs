//! Makes one rule for a phrase, by joining two neighbours at a time.
//!
//! Pairs that have a rule already are joined first, the oldest rule first. That repeats the steps
//! by which earlier phrases were joined, so a phrase that differs from an old one in one place
//! gets all the old subtrees back, and needs new rules only on the path above that place.
//!
//! ```text
//! old phrase            new phrase
//!         7                     10
//!     5       6             5       9          1, 2, 3 and 5 are found again,
//!   1   2   3   4         1   2   3   8        and only the path above x is new
//!  a b c d e f g h       a b c d e f x h
//! ```
//!
//! Of the pairs with no rule, the lowest is joined first, which keeps the tree low. Among those of
//! about one height it is the pair of the oldest parts: what has long been the same will probably
//! stay so, and its rule will be used again.

use crate::compress::shared::Shared;
use crate::grammar::{Builder, RuleId};
use crate::limits;
use crate::span::Pos;

/// Heights count as alike in bands of this many.
const BAND: u8 = 4;
/// Bits of a rule's number. A block of text takes the rules only a little past their limit.
const RULE_BITS: u32 = 24;
const _: () = assert!(limits::RULES + 2 * super::BLOCK < 1 << RULE_BITS);

/// When a pair is joined: the lowest turn goes first. For a pair that has a rule, it is the rule's
/// number. For any other it is a band from 1 up, and below that the number of the younger part.
type Turn = u32;

#[derive(Default)]
pub(super) struct Joiner {
    shared: Shared,
    heights: Vec<u8>,
    /// The phrase as it stands, and the turn of each two neighbours in it.
    parts: Vec<RuleId>,
    turns: Vec<Turn>,
}

impl Joiner {
    pub fn size(&self) -> usize {
        self.shared.builder.size()
    }

    pub fn len_of(&self, rule: RuleId) -> Pos {
        self.shared.builder.len_of(rule)
    }

    pub fn into_builder(self) -> Builder {
        self.shared.into_builder()
    }

    pub fn terminal(&mut self, symbol: char) -> RuleId {
        let rule = self.shared.builder.terminal(symbol);
        if rule.index() == self.heights.len() {
            self.heights.push(1);
        }
        rule
    }

    /// A rule for a phrase of whole UTF-8 symbols.
    pub fn join_text(&mut self, phrase: &[u8]) -> RuleId {
        for symbol in str::from_utf8(phrase).expect("no cut splits a symbol").chars() {
            let terminal = self.terminal(symbol);
            self.parts.push(terminal);
        }
        self.join_parts()
    }

    /// A rule for a phrase of rules.
    pub fn join(&mut self, phrase: &[RuleId]) -> RuleId {
        self.parts.extend_from_slice(phrase);
        self.join_parts()
    }

    /// Each step looks through all the turns. A phrase is so short that a heap would be slower.
    fn join_parts(&mut self) -> RuleId {
        for at in 1..self.parts.len() {
            self.turns.push(self.turn(at - 1));
        }
        while let Some(turn) = self.turns.iter().copied().min() {
            let at = self.turns.iter().position(|&other| other == turn).expect("it is among them");
            let right = self.parts.remove(at + 1);
            let has_rule = turn >> RULE_BITS == 0;
            self.parts[at] = if has_rule { RuleId(turn) } else { self.pair(self.parts[at], right) };
            self.turns.remove(at);
            if at > 0 {
                self.turns[at - 1] = self.turn(at - 1);
            }
            if at < self.turns.len() {
                self.turns[at] = self.turn(at);
            }
        }
        self.parts.pop().expect("a phrase is not empty")
    }

    /// The turn of the part at `at` and the next.
    #[inline]
    fn turn(&self, at: usize) -> Turn {
        let left = self.parts[at];
        let right = self.parts[at + 1];
        if let Some(rule) = self.shared.find(left, right) {
            return rule.0;
        }
        let band = 1 + self.higher(left, right) / BAND;
        let younger = left.max(right);
        u32::from(band) << RULE_BITS | younger.0
    }

    fn pair(&mut self, left: RuleId, right: RuleId) -> RuleId {
        let rule = self.shared.pair(left, right);
        if rule.index() == self.heights.len() {
            self.heights.push(self.higher(left, right).saturating_add(1));
        }
        rule
    }

    fn higher(&self, left: RuleId, right: RuleId) -> u8 {
        self.heights[left.index()].max(self.heights[right.index()])
    }
}
