//! Lifshits' AP-table (*Processing compressed texts: a tractability border*; Lemma 3 of I et al.).
//!
//! The cell of a pattern rule and a text rule holds the occurrences of the first that cross the
//! boundary of the second. To fill it, search for the pattern's longer child, in at most two
//! windows. Each gives a progression of hits that lie in one periodic stretch:
//!
//! ```text
//! stretch   |------------------------------|
//! inland    [ longer child ][shorter]            the shorter child falls inside the stretch
//! coastal             [ longer child ][shorter]  it sticks out
//! ```
//!
//! The inland hits all see the same text, so one test decides them. The coastal ones are fewer than
//! the shorter child's length apart, so one more search does. That is O(h) for each of the n² cells.
//!
//! ```
//! use slp_playground::{Engine, Slp};
//!
//! // Three occurrences of C cross the boundary of D, and each child is another.
//! let text = Slp::parse_with("C = 'aaaa'; D = C C", Engine::ApTable)?;
//! assert_eq!(text.count_occurrences(&Slp::parse("C = 'aaaa'")?)?, 5);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use rustc_hash::FxHashMap;

use super::occurrences::{Hits, intersection, local_search, union};
use super::spines::Spines;
use crate::grammar::{Builder, Node, Rule, RuleId};
use crate::progression::Progression;
use crate::span::{Pos, Span};

/// How many cells may wait for one another on the call stack.
const DEPTH: u32 = 48;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub pattern: RuleId,
    pub text: RuleId,
}

/// A cell that lies too deep for the call stack. It must be filled before the attempt is repeated.
pub(super) struct TooDeep(pub Key);

pub(super) type Attempt = Result<Hits, TooDeep>;

/// The filled cells, by the kind of their pattern.
#[derive(Default)]
pub(super) struct Cells {
    of_rules: FxHashMap<Key, Hits>,
    pub of_seeds: FxHashMap<Key, Hits>,
}

/// A child of a pattern.
#[derive(Clone, Copy)]
struct Part {
    rule: RuleId,
    /// Where it starts in the pattern.
    offset: Pos,
}

/// A table whose rules stay as they are while its cells are filled.
pub(super) struct Reader<'a> {
    pub rules: &'a Builder,
    pub spines: &'a Spines,
    /// The rules from this number on belong to seeds.
    pub size: usize,
    pub cells: &'a mut Cells,
}

impl Reader<'_> {
    /// `depth` is the number of cells that wait for this answer.
    pub fn search(&mut self, node: Node, pattern: RuleId, starts: Span, depth: u32) -> Attempt {
        let Self { rules, spines, .. } = *self;
        let cell = |text| self.read(Key { pattern, text }, depth);
        local_search(rules, node, pattern, starts, |node, span| spines.skip(node, span), cell)
    }

    pub fn read(&mut self, key: Key, depth: u32) -> Attempt {
        if let Some(&hits) = self.store(key).get(&key) {
            return Ok(hits);
        }
        if depth == DEPTH {
            return Err(TooDeep(key));
        }
        let hits = self.fill(key, depth + 1)?;
        self.store(key).insert(key, hits);
        Ok(hits)
    }

    fn store(&mut self, key: Key) -> &mut FxHashMap<Key, Hits> {
        let is_seed = key.pattern.index() >= self.size;
        if is_seed { &mut self.cells.of_seeds } else { &mut self.cells.of_rules }
    }

    fn fill(&mut self, Key { pattern, text }: Key, depth: u32) -> Attempt {
        let rules = self.rules;
        let Rule::Pair(head, tail) = rules.rule(pattern) else { return Ok(None) };
        let Rule::Pair(left, _) = rules.rule(text) else { return Ok(None) };
        let len = rules.len_of(pattern);
        let boundary = rules.len_of(left);
        let crossing = Span::new(boundary - len + 1, boundary);
        let fitting = Span::new(0, rules.len_of(text) - len + 1);

        let mut longer = Part { rule: head, offset: 0 };
        let mut shorter = Part { rule: tail, offset: rules.len_of(head) };
        if rules.len_of(head) < rules.len_of(tail) {
            std::mem::swap(&mut longer, &mut shorter);
        }
        let mut hits = None;
        for window in crossing.intersect(fitting).pieces(rules.len_of(longer.rule)) {
            if let Some(candidates) = self.suiting(longer, text, window, depth)? {
                hits = union(hits, self.confirm(candidates, shorter, text, depth)?);
            }
        }
        Ok(hits)
    }

    /// The starts of a pattern, within a window of a rule's text, at which this part of it occurs.
    #[inline]
    fn suiting(&mut self, part: Part, text: RuleId, starts: Span, depth: u32) -> Attempt {
        self.search(Node { rule: text, start: -part.offset }, part.rule, starts, depth)
    }

    /// Those of the starts that suit the longer part at which the `shorter` one occurs too.
    #[inline]
    fn confirm(&mut self, starts: Progression, shorter: Part, text: RuleId, depth: u32) -> Attempt {
        let reach = self.rules.len_of(shorter.rule);
        let (inland, coastal) = if shorter.offset > 0 {
            let coast = starts.last() - reach;
            (starts.at_most(coast), starts.at_least(coast + 1))
        } else {
            let coast = starts.first + reach;
            (starts.at_least(coast), starts.at_most(coast - 1))
        };
        let mut confirmed = None;
        if let Some(inland) = inland
            && self.suiting(shorter, text, Span::at(inland.first, 1), depth)?.is_some()
        {
            confirmed = Some(inland);
        }
        if let Some(coastal) = coastal {
            let suiting = self.suiting(shorter, text, coastal.extent(), depth)?;
            confirmed = union(confirmed, intersection(Some(coastal), suiting));
        }
        Ok(confirmed)
    }
}
