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
const NEVER: Turn = Turn::MAX;

#[derive(Clone, Copy)]
struct Part {
    rule: RuleId,
    height: u8,
    /// When it is joined with the next part.
    turn: Turn,
}

#[derive(Default)]
pub(super) struct Joiner {
    shared: Shared,
    heights: Vec<u8>,
    /// The phrase as it stands.
    parts: Vec<Part>,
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
            let rule = self.terminal(symbol);
            self.parts.push(Part { rule, height: 1, turn: NEVER });
        }
        self.join_parts()
    }

    /// A rule for a phrase of rules.
    pub fn join(&mut self, phrase: &[RuleId]) -> RuleId {
        for &rule in phrase {
            self.parts.push(Part { rule, height: self.heights[rule.index()], turn: NEVER });
        }
        self.join_parts()
    }

    fn join_parts(&mut self) -> RuleId {
        for at in 0..self.parts.len() {
            self.set_turn(at);
        }
        while self.parts.len() > 1 {
            let at = self.first_in_turn();
            let left = self.parts[at];
            let right = self.parts.remove(at + 1);
            self.parts[at] = self.joined(left, right);
            if at > 0 {
                self.set_turn(at - 1);
            }
            self.set_turn(at);
        }
        self.parts.pop().expect("a phrase is not empty").rule
    }

    /// The first place that has the lowest turn. A phrase is so short that a heap would be slower.
    #[inline(always)]
    fn first_in_turn(&self) -> usize {
        // With the turn in the high half and the place in the low, one minimum finds both.
        let mut lowest = u64::MAX;
        for (part, place) in self.parts.iter().zip(0..) {
            lowest = lowest.min(u64::from(part.turn) << 32 | place);
        }
        lowest as u32 as usize
    }

    #[inline(always)]
    fn joined(&mut self, left: Part, right: Part) -> Part {
        let height = left.height.max(right.height).saturating_add(1);
        let has_rule = left.turn >> RULE_BITS == 0;
        let rule =
            if has_rule { RuleId(left.turn) } else { self.shared.pair(left.rule, right.rule) };
        if rule.index() == self.heights.len() {
            self.heights.push(height);
        }
        Part { rule, height, turn: NEVER }
    }

    /// Notes when the part at `at` is to be joined with the next, if there is one.
    #[inline(always)]
    fn set_turn(&mut self, at: usize) {
        let [left, right, ..] = &mut self.parts[at..] else { return };
        left.turn = match self.shared.find(left.rule, right.rule) {
            Some(rule) => rule.0,
            None => {
                let band = 1 + left.height.max(right.height) / BAND;
                let younger = left.rule.max(right.rule);
                u32::from(band) << RULE_BITS | younger.0
            }
        };
    }
}
