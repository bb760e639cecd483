//! The rule graph: of the rules as written, or of the normal form.
//!
//! A vertex is a rule of the normal form, so written rules that share one, such as `A` and its
//! alias `B = A`, are one vertex. Listing every edge takes time linear in the grammar.

use crate::grammar::{Grammar, Rule, RuleId};
use crate::span::Pos;
use crate::syntax::{Base, Form, Item, Written};

/// One item of a right side: so many copies of a rule, or of some terminals.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Factor {
    /// For terminals, a rule whose text begins with them.
    pub rule: RuleId,
    /// How many terminals; `None` for a rule.
    pub terminals: Option<u32>,
    pub times: Pos,
}

/// For each rule, its items in the source; none where it has only its normal form.
pub(crate) struct Graph<'a> {
    grammar: &'a Grammar,
    written: Option<&'a Written>,
    items: Vec<&'a [Item]>,
}

impl<'a> Graph<'a> {
    pub fn new(grammar: &'a Grammar, written: Option<&'a Written>) -> Self {
        let mut items: Vec<&[Item]> = vec![&[]; grammar.size()];
        for (written, id) in written.into_iter().flat_map(|w| w.ids().map(move |id| (w, id))) {
            let Some(rule) = written.rule(id) else { continue };
            let is_alias = matches!(written.items(id),
                [Item { base: Base::Written(base), .. }] if written.rule(*base) == Some(rule));
            if !is_alias && (items[rule.index()].is_empty() || written.owner(rule) == Some(id)) {
                items[rule.index()] = written.items(id);
            }
        }
        Self { grammar, written, items }
    }

    pub fn right_side(&self, rule: RuleId) -> impl Iterator<Item = Factor> {
        let items = self.items[rule.index()];
        let normal = match self.grammar.rule(rule) {
            _ if !items.is_empty() => [None, None],
            Rule::Terminal(_) => [Some(Factor { rule, terminals: Some(1), times: 1 }), None],
            Rule::Pair(left, right) => {
                [left, right].map(|rule| Some(Factor { rule, terminals: None, times: 1 }))
            }
        };
        normal.into_iter().flatten().chain(items.iter().map(|item| self.factor(item)))
    }

    fn factor(&self, item: &Item) -> Factor {
        let (rule, terminals) = match item.base {
            _ if item.form == Form::Trimmed => (item.rule, None),
            Base::Terminals(count) => (item.rule, Some(count)),
            Base::Written(id) => (self.written.and_then(|w| w.rule(id)).unwrap_or(item.rule), None),
        };
        let each = terminals.map_or(self.grammar.len_of(rule), Pos::from);
        Factor { rule, terminals, times: self.grammar.len_of(item.rule) / each }
    }

    /// Each parent with each of its children once, in their order. Parents come before children.
    pub fn edges(&self) -> Vec<[RuleId; 2]> {
        let mut last_parents = vec![None; self.grammar.size()];
        let mut edges = Vec::new();
        for (parent, _) in self.grammar.rules().rev() {
            if parent != self.grammar.root() && last_parents[parent.index()].is_none() {
                continue;
            }
            for child in self.right_side(parent).filter(|factor| factor.terminals.is_none()) {
                if last_parents[child.rule.index()].replace(parent) != Some(parent) {
                    edges.push([parent, child.rule]);
                }
            }
        }
        edges
    }

    /// The first `count` symbols of a rule.
    pub fn prefix(&self, rule: RuleId, count: usize) -> String {
        let mut stack = vec![rule];
        let symbols = std::iter::from_fn(|| {
            loop {
                match self.grammar.rule(stack.pop()?) {
                    Rule::Terminal(symbol) => return Some(symbol),
                    Rule::Pair(left, right) => stack.extend([right, left]),
                }
            }
        });
        symbols.take(count).collect()
    }
}
