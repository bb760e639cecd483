//! AVL grammars (Rytter): the two halves of every rule differ in height by at most 1, so the height
//! is at most 1.44 log N + 2. Joining two rules adds as many as their heights differ by, and a few.

use super::shared::Shared;
use crate::error::Result;
use crate::grammar::{Builder, Grammar, Rule, RuleId};
use crate::limits;
use crate::span::Span;

pub(super) struct Avl {
    shared: Shared,
    heights: Vec<u8>,
}

impl Avl {
    /// Continues a builder that has only terminal rules.
    pub fn new(builder: Builder) -> Self {
        Self { heights: vec![1; builder.size()], shared: Shared::new(builder) }
    }

    /// Rotations leave rules behind that the finished grammar drops, so there is room for those.
    pub fn check_size(&self) -> Result<()> {
        if self.heights.len() > 7 * limits::RULES / 4 {
            return Err(super::too_many_rules());
        }
        Ok(())
    }

    pub fn finish(self, root: RuleId) -> Result<Grammar> {
        let grammar = self.shared.into_builder().finish(root);
        super::check_size(grammar.size())?;
        Ok(grammar)
    }

    pub fn builder(&self) -> &Builder {
        &self.shared.builder
    }

    fn height(&self, id: RuleId) -> u8 {
        self.heights[id.index()]
    }

    /// Joins `a` and `b`, or `b` and `a` if `mirrored`.
    fn pair(&mut self, a: RuleId, b: RuleId, mirrored: bool) -> RuleId {
        let id = if mirrored { self.shared.pair(b, a) } else { self.shared.pair(a, b) };
        if id.index() == self.heights.len() {
            self.heights.push(1 + self.height(a).max(self.height(b)));
        }
        id
    }

    fn halves(&self, id: RuleId, mirrored: bool) -> (RuleId, RuleId) {
        match self.builder().rule(id) {
            Rule::Pair(left, right) if mirrored => (right, left),
            Rule::Pair(left, right) => (left, right),
            Rule::Terminal(_) => unreachable!("only a rule higher than another is taken apart"),
        }
    }

    fn join(&mut self, left: RuleId, right: RuleId) -> RuleId {
        let mirrored = self.height(left) < self.height(right);
        let (high, low) = if mirrored { (right, left) } else { (left, right) };
        let (a, b) = self.hang(high, low, mirrored);
        self.pair(a, b, mirrored)
    }

    /// The halves of `high` followed by `low`. They are left unjoined, since the caller may rotate
    /// them. The recursion is as deep as an AVL rule is high, which is below 180.
    fn hang(&mut self, high: RuleId, low: RuleId, mirrored: bool) -> (RuleId, RuleId) {
        if self.height(high) <= self.height(low) + 1 {
            return (high, low);
        }
        let (outer, inner) = self.halves(high, mirrored);
        let (middle, last) = self.hang(inner, low, mirrored);
        if self.height(middle).max(self.height(last)) <= self.height(outer) {
            (outer, self.pair(middle, last, mirrored))
        } else if self.height(middle) <= self.height(last) {
            (self.pair(outer, middle, mirrored), last)
        } else {
            let (a, b) = self.halves(middle, mirrored);
            (self.pair(outer, a, mirrored), self.pair(b, last, mirrored))
        }
    }
}

/// A growing text as AVL rules of falling height. Rules are joined only with others of about their
/// height, as in a binary counter, so appending a short one does not rebuild a whole spine.
#[derive(Default)]
pub(super) struct Forest(Vec<RuleId>);

impl Forest {
    pub fn roots(&self) -> &[RuleId] {
        &self.0
    }

    pub fn push(&mut self, avl: &mut Avl, mut rule: RuleId) {
        loop {
            let higher = self.0.partition_point(|&root| avl.height(root) > avl.height(rule));
            let Some(lower) = self.join_from(avl, higher) else { break };
            rule = avl.join(lower, rule);
        }
        self.0.push(rule);
    }

    /// One rule for the whole text, which must not be empty.
    pub fn join(mut self, avl: &mut Avl) -> RuleId {
        self.join_from(avl, 0).expect("the text is not empty")
    }

    fn join_from(&mut self, avl: &mut Avl, first: usize) -> Option<RuleId> {
        self.0.drain(first..).rev().reduce(|right, left| avl.join(left, right))
    }

    /// A rule for a non-empty part of the text, joined from the highest rules that lie inside it.
    pub fn slice(&self, avl: &mut Avl, span: Span) -> RuleId {
        let (mut part, mut at) = (Self::default(), 0);
        let mut pending: Vec<_> = self.roots().iter().rev().copied().collect();
        while let Some(rule) = pending.pop().filter(|_| at < span.end) {
            let own = Span::at(at, avl.builder().len_of(rule));
            if span.covers(own) {
                part.push(avl, rule);
            } else if span.meets(own) {
                let (left, right) = avl.halves(rule, false);
                pending.extend([right, left]);
                continue;
            }
            at = own.end;
        }
        part.join(avl)
    }
}
