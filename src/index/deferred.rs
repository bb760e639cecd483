//! An index that is not built until it pays.
//!
//! A few extensions cost less on the grammar itself: two paths are followed side by side, and a
//! rule that both reach in step is skipped. Nothing bounds one such walk, so all share an allowance
//! of O(n) steps, and the index takes over when that is spent.
//!
//! ```text
//! from i    [    C    ][ D ] . .      C is the longer rule, so it is split into A B;
//! from j    [ A ][ B ][   E   ]       then A and B are skipped
//! ```

use super::Index;
use crate::error::Result;
use crate::grammar::{Grammar, Node, Rule, RuleId};
use crate::span::{Direction, Pos, Span};

/// The allowance, which costs about a fifth of what building the index does.
const STEPS_A_RULE: usize = 32;

pub(crate) struct Deferred<'a> {
    grammar: &'a Grammar,
    build: &'a dyn Fn() -> Result<&'a dyn Index>,
    built: Option<&'a dyn Index>,
    steps_left: usize,
    first: Reading<'a>,
    second: Reading<'a>,
}

impl<'a> Deferred<'a> {
    pub fn new(grammar: &'a Grammar, build: &'a dyn Fn() -> Result<&'a dyn Index>) -> Self {
        let steps_left = STEPS_A_RULE * grammar.size();
        let reading = || Reading { grammar, direction: Direction::Right, ahead: Vec::new() };
        Self { grammar, build, built: None, steps_left, first: reading(), second: reading() }
    }

    pub fn is_built(&self) -> bool {
        self.built.is_some()
    }

    /// Builds the index, if that is still to do.
    pub fn index(&mut self) -> Result<&'a dyn Index> {
        if let Some(index) = self.built {
            return Ok(index);
        }
        let index = (self.build)()?;
        self.built = Some(index);
        Ok(index)
    }

    /// [`Index::extend`], for readings that stay inside `node`, if there is one.
    pub fn extend(
        &mut self,
        node: Option<Node>,
        [i, j]: [Pos; 2],
        direction: Direction,
        limit: Pos,
    ) -> Result<Pos> {
        if limit == 0 {
            return Ok(0);
        }
        if self.start(node, (i, direction), (j, direction)).is_some()
            && let Some(agreed) = self.walk(limit)
        {
            return Ok(agreed);
        }
        Ok(self.index()?.extend(i, j, direction, limit))
    }

    /// For how many symbols, up to `limit`, those before `gap` `pair` with those after it, read
    /// outwards inside `node`. The index must be that of the text followed by its mirror image.
    pub fn extend_outwards(
        &mut self,
        node: Option<Node>,
        gap: Span,
        limit: Pos,
        pair: &dyn Fn(char, char) -> bool,
    ) -> Result<Pos> {
        if limit == 0 {
            return Ok(0);
        }
        if self.start(node, (gap.start, Direction::Left), (gap.end, Direction::Right)).is_some()
            && let Some(agreed) = self.walk_symbols(limit, pair)
        {
            return Ok(agreed);
        }
        let in_image = 2 * self.grammar.len() - gap.start;
        Ok(self.index()?.extend(in_image, gap.end, Direction::Right, limit))
    }

    /// Sets the two readings. `None`, here and below, if the index has to take over.
    fn start(
        &mut self,
        node: Option<Node>,
        first: (Pos, Direction),
        second: (Pos, Direction),
    ) -> Option<()> {
        if self.is_built() {
            return None;
        }
        let node = node.unwrap_or(self.grammar.root_node());
        let steps = self.first.start(node, first) + self.second.start(node, second);
        self.spend(steps)
    }

    fn walk(&mut self, limit: Pos) -> Option<Pos> {
        let grammar = self.grammar;
        let mut agreed = 0;
        while agreed < limit {
            self.spend(1)?;
            let a = self.first.next_rule();
            let b = self.second.next_rule();
            if grammar.rule(a) == grammar.rule(b) {
                agreed += grammar.len_of(a);
                self.first.skip();
                self.second.skip();
                continue;
            }
            let second_is_longer = grammar.len_of(a) < grammar.len_of(b);
            let longer = if second_is_longer { &mut self.second } else { &mut self.first };
            if !longer.split() {
                break;
            }
        }
        Some(agreed.min(limit))
    }

    /// Opposite readings share no rules, so they are compared symbol by symbol.
    fn walk_symbols(&mut self, limit: Pos, pair: &dyn Fn(char, char) -> bool) -> Option<Pos> {
        let mut agreed = 0;
        while agreed < limit {
            let (a, steps_to_a) = self.first.take_symbol();
            let (b, steps_to_b) = self.second.take_symbol();
            self.spend(steps_to_a + steps_to_b)?;
            if !pair(a, b) {
                break;
            }
            agreed += 1;
        }
        Some(agreed)
    }

    #[inline]
    fn spend(&mut self, steps: usize) -> Option<()> {
        self.steps_left = self.steps_left.checked_sub(steps)?;
        Some(())
    }
}

/// The text from a position on, as a row of rules.
struct Reading<'a> {
    grammar: &'a Grammar,
    direction: Direction,
    /// The nearest is last.
    ahead: Vec<RuleId>,
}

impl Reading<'_> {
    /// Goes to a position of `node` that has a symbol ahead of it. Gives the steps that it took.
    fn start(&mut self, node: Node, (position, direction): (Pos, Direction)) -> usize {
        self.direction = direction;
        self.ahead.clear();
        let mut rule = node.rule;
        let mut to_skip = (position - direction.origin(self.grammar.span_of(node))).abs();
        let mut steps = 0;
        while to_skip > 0 {
            let [near, far] = self.halves(rule).expect("a symbol lies ahead");
            if to_skip < self.grammar.len_of(near) {
                self.ahead.push(far);
                rule = near;
            } else {
                to_skip -= self.grammar.len_of(near);
                rule = far;
            }
            steps += 1;
        }
        self.ahead.push(rule);
        steps
    }

    /// A rule's children in the order of reading.
    #[inline]
    fn halves(&self, rule: RuleId) -> Option<[RuleId; 2]> {
        match (self.grammar.rule(rule), self.direction) {
            (Rule::Terminal(_), _) => None,
            (Rule::Pair(left, right), Direction::Right) => Some([left, right]),
            (Rule::Pair(left, right), Direction::Left) => Some([right, left]),
        }
    }

    #[inline]
    fn next_rule(&self) -> RuleId {
        *self.ahead.last().expect("a symbol lies ahead")
    }

    #[inline]
    fn skip(&mut self) {
        self.ahead.pop();
    }

    /// Passes the next symbol. Gives it, and the steps that it took.
    fn take_symbol(&mut self) -> (char, usize) {
        let mut steps = 1;
        loop {
            if let Rule::Terminal(symbol) = self.grammar.rule(self.next_rule()) {
                self.skip();
                return (symbol, steps);
            }
            self.split();
            steps += 1;
        }
    }

    /// Replaces the next rule by its children. False if it has none.
    #[inline]
    fn split(&mut self) -> bool {
        let Some([near, far]) = self.halves(self.next_rule()) else { return false };
        self.skip();
        self.ahead.extend([far, near]);
        true
    }
}
