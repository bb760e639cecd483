//! A straight-line program in Chomsky normal form, and its measures.
//!
//! The height of a grammar can equal its size, so nothing here or elsewhere recurses over rules.

mod builder;
mod tree;

pub(crate) use builder::Builder;
pub(crate) use tree::Node;

use std::collections::BTreeSet;

use crate::span::{Pos, Span};

/// The number of a rule. A rule refers only to rules with smaller numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct RuleId(pub u32);

impl RuleId {
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// The right side of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Rule {
    Terminal(char),
    Pair(RuleId, RuleId),
}

/// A grammar that derives one non-empty text. The last rule is the start, and it reaches all others.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Grammar {
    rules: Vec<Rule>,
    lengths: Vec<Pos>,
}

impl Grammar {
    /// The number of rules.
    pub fn size(&self) -> usize {
        self.rules.len()
    }

    pub fn root(&self) -> RuleId {
        RuleId(self.rules.len() as u32 - 1)
    }

    pub fn rule(&self, id: RuleId) -> Rule {
        self.rules[id.index()]
    }

    /// Every rule, children before parents.
    pub fn rules(&self) -> impl DoubleEndedIterator<Item = (RuleId, Rule)> + ExactSizeIterator {
        self.rules.iter().enumerate().map(|(i, &rule)| (RuleId(i as u32), rule))
    }

    /// The length of the text.
    pub fn len(&self) -> Pos {
        self.len_of(self.root())
    }

    /// The positions of the text.
    pub fn span(&self) -> Span {
        Span::new(0, self.len())
    }

    pub fn len_of(&self, id: RuleId) -> Pos {
        self.lengths[id.index()]
    }

    /// A value for each rule, computed from the values of its children.
    pub fn fold<T>(
        &self,
        mut terminal: impl FnMut(char) -> T,
        mut pair: impl FnMut(RuleId, &T, &T) -> T,
    ) -> Vec<T> {
        let mut values: Vec<T> = Vec::with_capacity(self.size());
        for (id, rule) in self.rules() {
            values.push(match rule {
                Rule::Terminal(symbol) => terminal(symbol),
                Rule::Pair(left, right) => pair(id, &values[left.index()], &values[right.index()]),
            });
        }
        values
    }

    /// The different symbols of the text.
    pub fn alphabet(&self) -> BTreeSet<char> {
        let symbol = |rule: &Rule| match *rule {
            Rule::Terminal(symbol) => Some(symbol),
            Rule::Pair(..) => None,
        };
        self.rules.iter().filter_map(symbol).collect()
    }

    /// The height of each rule; a terminal rule has height 1.
    pub fn heights(&self) -> Vec<u32> {
        self.fold(|_| 1, |_, left, right| 1 + left.max(right))
    }

    /// How many nodes of the derivation tree each rule labels.
    pub fn node_counts(&self) -> Vec<Pos> {
        let mut counts = vec![0; self.size()];
        counts[self.root().index()] = 1;
        for (id, rule) in self.rules().rev() {
            if let Rule::Pair(left, right) = rule {
                counts[left.index()] += counts[id.index()];
                counts[right.index()] += counts[id.index()];
            }
        }
        counts
    }

    /// Where the leftmost node of each rule starts.
    pub fn first_starts(&self) -> Vec<Pos> {
        let mut starts = vec![Pos::MAX; self.size()];
        starts[self.root().index()] = 0;
        for (id, rule) in self.rules().rev() {
            if let Rule::Pair(left, right) = rule {
                let start = starts[id.index()];
                starts[left.index()] = starts[left.index()].min(start);
                starts[right.index()] = starts[right.index()].min(start + self.len_of(left));
            }
        }
        starts
    }

    /// A grammar for a non-empty part of the text, with at most twice the height in new rules.
    pub fn slice(&self, span: Span) -> Grammar {
        let mut builder = Builder::from(self.clone());
        let root = builder.slice(self.root(), span);
        builder.finish(root)
    }

    /// A grammar for the text read backwards. Rules keep their numbers.
    pub fn reverse(&self) -> Grammar {
        let flip = |rule: &Rule| match *rule {
            Rule::Pair(left, right) => Rule::Pair(right, left),
            terminal => terminal,
        };
        Grammar { rules: self.rules.iter().map(flip).collect(), lengths: self.lengths.clone() }
    }

    /// The same grammar with every terminal replaced. Rules keep their numbers.
    pub fn map_symbols(&self, map: impl Fn(char) -> char) -> Grammar {
        let replace = |rule: &Rule| match *rule {
            Rule::Terminal(symbol) => Rule::Terminal(map(symbol)),
            pair => pair,
        };
        Grammar { rules: self.rules.iter().map(replace).collect(), lengths: self.lengths.clone() }
    }

    /// This text followed by another. Our rules keep their numbers; the other's come after them.
    pub fn concat(&self, other: &Grammar) -> Grammar {
        let mut builder = Builder::from(self.clone());
        let other = builder.append(other);
        let root = builder.pair(self.root(), other);
        builder.finish(root)
    }
}
