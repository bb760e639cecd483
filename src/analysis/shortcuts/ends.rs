//! The first and the last few symbols of each rule, passed from children to parents in O(1).
//!
//! ```text
//! |<---------- L ---------->|<---------- R ---------->|
//! [ first ]         [ last ]|[ first ]         [ last ]     the children's ends
//!                   [  surroundings  ]
//! [ first ]                                    [ last ]     the parent's ends
//! ```

use super::{Codes, KEPT, Shelf, Surroundings};
use crate::analysis::Boundary;
use crate::grammar::{Grammar, Rule, RuleId};
use crate::span::Pos;

/// Bytes past the end of a short rule are arbitrary. Each end fills one line of the processor's cache.
#[repr(align(64))]
struct RuleEnds {
    first: [u8; KEPT],
    last: [u8; KEPT],
}

pub(crate) struct Ends<'g> {
    grammar: &'g Grammar,
    shelf: Shelf<RuleEnds>,
    first_shared: Option<u8>,
}

impl<'g> Ends<'g> {
    pub fn new(grammar: &'g Grammar, codes: &Codes) -> Self {
        let mut shelf = Shelf::new(grammar);
        for (id, rule) in grammar.rules() {
            if let Rule::Terminal(symbol) = rule {
                let same = [codes.of(symbol); KEPT];
                shelf.put(id, RuleEnds { first: same, last: same });
            }
        }
        Self { grammar, shelf, first_shared: codes.first_shared() }
    }

    /// The symbols around a boundary. Every rule's must be asked for once, in the rules' order,
    /// and those of the text's ends last.
    #[inline]
    pub fn advance(&mut self, boundary: &Boundary) -> Surroundings {
        let Some((rule, left, right)) = boundary.rules(self.grammar) else {
            let text = self.of(self.grammar.root());
            return Surroundings::new(&text.last, &text.first, boundary.at, self.first_shared);
        };
        let on_left = self.of(left);
        let on_right = self.of(right);
        let near =
            Surroundings::new(&on_left.last, &on_right.first, boundary.at, self.first_shared);

        // A short child lies wholly in the surroundings, and so does the parent's end on its side.
        let left_len = boundary.at - boundary.frame.start;
        let right_len = boundary.frame.end - boundary.at;
        let first =
            if left_len < KEPT as Pos { near.bytes(-left_len as i32) } else { on_left.first };
        let last = if right_len < KEPT as Pos {
            near.bytes(right_len as i32 - KEPT as i32)
        } else {
            on_right.last
        };
        self.shelf.release(left, rule);
        self.shelf.release(right, rule);
        self.shelf.put(rule, RuleEnds { first, last });
        near
    }

    #[inline(always)]
    fn of(&self, rule: RuleId) -> &RuleEnds {
        self.shelf.get(rule).expect("children come before their parents")
    }
}
