//! The one way to make a [`Grammar`].

use rustc_hash::FxHashMap;

use super::{Grammar, Rule, RuleId};
use crate::span::{Pos, Span};

/// Collects rules bottom-up. It enforces no limit: lengths saturate, and callers that take user
/// input check them with [`crate::limits`].
#[derive(Clone, Debug, Default)]
pub(crate) struct Builder {
    rules: Vec<Rule>,
    lengths: Vec<Pos>,
    terminals: FxHashMap<char, RuleId>,
}

impl From<Grammar> for Builder {
    /// Continues a grammar; its rules keep their numbers.
    fn from(Grammar { rules, lengths }: Grammar) -> Self {
        let mut terminals = FxHashMap::default();
        for (i, rule) in rules.iter().enumerate() {
            if let Rule::Terminal(symbol) = *rule {
                terminals.entry(symbol).or_insert(RuleId(i as u32));
            }
        }
        Self { rules, lengths, terminals }
    }
}

impl Builder {
    pub fn size(&self) -> usize {
        self.rules.len()
    }

    pub fn rule(&self, id: RuleId) -> Rule {
        self.rules[id.index()]
    }

    pub fn len_of(&self, id: RuleId) -> Pos {
        self.lengths[id.index()]
    }

    /// Adds a rule, even if an equal one exists.
    pub fn push(&mut self, rule: Rule) -> RuleId {
        let id = RuleId(self.rules.len() as u32);
        self.lengths.push(match rule {
            Rule::Terminal(symbol) => {
                self.terminals.entry(symbol).or_insert(id);
                1
            }
            Rule::Pair(left, right) => self.len_of(left).saturating_add(self.len_of(right)),
        });
        self.rules.push(rule);
        id
    }

    /// The first rule for this symbol, added if there is none.
    pub fn terminal(&mut self, symbol: char) -> RuleId {
        match self.terminals.get(&symbol) {
            Some(&id) => id,
            None => self.push(Rule::Terminal(symbol)),
        }
    }

    pub fn pair(&mut self, left: RuleId, right: RuleId) -> RuleId {
        self.push(Rule::Pair(left, right))
    }

    /// The concatenation of one or more rules, as a tree of logarithmic height.
    pub fn sequence(&mut self, parts: &[RuleId]) -> RuleId {
        assert!(!parts.is_empty(), "a rule cannot derive the empty text");
        if let [only] = parts {
            return *only;
        }
        let (left, right) = parts.split_at(parts.len().div_ceil(2));
        let (left, right) = (self.sequence(left), self.sequence(right));
        self.pair(left, right)
    }

    /// A rule for a non-empty text, without compression.
    pub fn word(&mut self, text: &str) -> RuleId {
        let parts: Vec<_> = text.chars().map(|symbol| self.terminal(symbol)).collect();
        self.sequence(&parts)
    }

    /// `base` repeated `times >= 1` times, by repeated squaring.
    pub fn power(&mut self, base: RuleId, times: u128) -> RuleId {
        let mut result = base;
        for bit in (0..times.ilog2()).rev() {
            result = self.pair(result, result);
            if times >> bit & 1 == 1 {
                result = self.pair(result, base);
            }
        }
        result
    }

    /// A rule for a non-empty part of the text of `id`, no higher than `id`.
    pub fn slice(&mut self, mut id: RuleId, mut span: Span) -> RuleId {
        while let Rule::Pair(left, right) = self.rule(id) {
            let boundary = self.len_of(left);
            if span.len() == self.len_of(id) {
                break;
            } else if span.end <= boundary {
                id = left;
            } else if span.start >= boundary {
                (id, span) = (right, span.shift(-boundary));
            } else {
                let left = self.suffix(left, boundary - span.start);
                let right = self.prefix(right, span.end - boundary);
                return self.pair(left, right);
            }
        }
        id
    }

    fn prefix(&mut self, id: RuleId, len: Pos) -> RuleId {
        self.end_part(id, len, |left, right| (left, right))
    }

    fn suffix(&mut self, id: RuleId, len: Pos) -> RuleId {
        self.end_part(id, len, |left, right| (right, left))
    }

    /// The `len` symbols at one end of `id`. `orient` puts the child at that end first.
    fn end_part(
        &mut self,
        mut id: RuleId,
        mut len: Pos,
        orient: fn(RuleId, RuleId) -> (RuleId, RuleId),
    ) -> RuleId {
        let mut whole = Vec::new();
        while let Rule::Pair(left, right) = self.rule(id)
            && len < self.len_of(id)
        {
            let (near, far) = orient(left, right);
            if len <= self.len_of(near) {
                id = near;
            } else {
                whole.push(near);
                (id, len) = (far, len - self.len_of(near));
            }
        }
        whole.into_iter().rev().fold(id, |rest, near| {
            let (left, right) = orient(near, rest);
            self.pair(left, right)
        })
    }

    /// Copies all rules of a grammar, in order, and returns the copy of its start.
    pub fn append(&mut self, other: &Grammar) -> RuleId {
        let moved = |id: RuleId, by: u32| RuleId(id.0 + by);
        let by = self.rules.len() as u32;
        for (_, rule) in other.rules() {
            self.push(match rule {
                Rule::Pair(left, right) => Rule::Pair(moved(left, by), moved(right, by)),
                terminal => terminal,
            });
        }
        moved(other.root(), by)
    }

    /// The grammar of the rules that `root` reaches, in their order.
    pub fn finish(self, root: RuleId) -> Grammar {
        self.finish_with_numbers(root).0
    }

    /// Like [`Self::finish`], and gives each rule's new number, or `None` if it was dropped.
    pub fn finish_with_numbers(self, root: RuleId) -> (Grammar, Vec<Option<RuleId>>) {
        let Self { mut rules, mut lengths, .. } = self;
        let mut numbers = vec![None; rules.len()];
        numbers[root.index()] = Some(root);
        for i in (0..=root.index()).rev() {
            if let (Some(_), Rule::Pair(left, right)) = (numbers[i], rules[i]) {
                numbers[left.index()] = Some(left);
                numbers[right.index()] = Some(right);
            }
        }
        let mut kept = 0;
        for i in 0..=root.index() {
            if numbers[i].is_none() {
                continue;
            }
            let renumber = |id: RuleId| numbers[id.index()].expect("children are reached");
            rules[kept] = match rules[i] {
                Rule::Pair(left, right) => Rule::Pair(renumber(left), renumber(right)),
                terminal => terminal,
            };
            lengths[kept] = lengths[i];
            numbers[i] = Some(RuleId(kept as u32));
            kept += 1;
        }
        rules.truncate(kept);
        rules.shrink_to_fit();
        lengths.truncate(kept);
        lengths.shrink_to_fit();
        (Grammar { rules, lengths }, numbers)
    }
}
