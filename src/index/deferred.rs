//! An index that is not built until it pays.
//!
//! A few extensions cost less on the grammar itself: two paths are followed side by side, and a
//! rule that both reach in step is skipped. Nothing bounds one such walk, so all share an allowance
//! of O(n) steps, and the index takes over when that is spent.

use super::Index;
use crate::error::Result;
use crate::grammar::{Grammar, Node, Rule, RuleId};
use crate::span::{Direction, Pos};

/// The allowance, which costs about a fifth of what building the index does.
const STEPS_A_RULE: usize = 32;

pub(crate) struct Deferred<'a> {
    grammar: &'a Grammar,
    build: &'a dyn Fn() -> Result<&'a dyn Index>,
    built: Option<&'a dyn Index>,
    steps: usize,
    /// For each of two readings, the rules that lie ahead of it, the nearest last.
    ahead: [Vec<RuleId>; 2],
}

impl<'a> Deferred<'a> {
    pub fn new(grammar: &'a Grammar, build: &'a dyn Fn() -> Result<&'a dyn Index>) -> Self {
        let steps = STEPS_A_RULE * grammar.size();
        Self { grammar, build, built: None, steps, ahead: Default::default() }
    }

    /// Builds the index, if that is still to do.
    pub fn index(&mut self) -> Result<&'a dyn Index> {
        match self.built {
            Some(index) => Ok(index),
            None => Ok(*self.built.insert((self.build)()?)),
        }
    }

    /// [`Index::extend`], for readings that stay inside `node`, if there is one.
    pub fn extend(
        &mut self,
        node: Option<Node>,
        [i, j]: [Pos; 2],
        direction: Direction,
        limit: Pos,
    ) -> Result<Pos> {
        if self.built.is_none()
            && let Some(agreed) =
                self.walk(node.unwrap_or(self.grammar.root_node()), [i, j], direction, limit)
        {
            return Ok(agreed);
        }
        Ok(self.index()?.extend(i, j, direction, limit))
    }

    /// `None` once the allowance is spent.
    fn walk(
        &mut self,
        node: Node,
        from: [Pos; 2],
        direction: Direction,
        limit: Pos,
    ) -> Option<Pos> {
        if limit == 0 {
            return Some(0);
        }
        let Self { grammar, steps, ahead, .. } = self;
        // The children in reverse order of reading.
        let halves = |id: RuleId| match grammar.rule(id) {
            Rule::Terminal(_) => None,
            Rule::Pair(left, right) if direction == Direction::Right => Some([right, left]),
            Rule::Pair(left, right) => Some([left, right]),
        };
        let origin = direction.origin(grammar.span_of(node));
        for (ahead, from) in ahead.iter_mut().zip(from) {
            let (mut id, mut skipped) = (node.rule, (from - origin).abs());
            ahead.clear();
            while skipped > 0 {
                *steps = steps.checked_sub(1)?;
                let [far, near] = halves(id).expect("a symbol lies ahead");
                if skipped < grammar.len_of(near) {
                    ahead.push(far);
                    id = near;
                } else {
                    (id, skipped) = (far, skipped - grammar.len_of(near));
                }
            }
            ahead.push(id);
        }
        let ([first, second], mut agreed) = (ahead, 0);
        while agreed < limit {
            *steps = steps.checked_sub(1)?;
            let (a, b) = (first[first.len() - 1], second[second.len() - 1]);
            if grammar.rule(a) == grammar.rule(b) {
                agreed += grammar.len_of(a);
                first.pop();
                second.pop();
                continue;
            }
            let (ahead, longer) = match grammar.len_of(a) < grammar.len_of(b) {
                true => (&mut *second, b),
                false => (&mut *first, a),
            };
            let Some([far, near]) = halves(longer) else { break };
            *ahead.last_mut()? = far;
            ahead.push(near);
        }
        Some(agreed.min(limit))
    }
}
