//! Single rules of the normal form, by their number, and the nodes that own results.

use serde::Serialize;

use super::{Explorer, SourcePlace};
use crate::Error;
use crate::analysis::Boundary;
use crate::grammar::{Node, RuleId};
use crate::span::{Pos, Span};
use crate::syntax::print::{Numbered, PrintedRule};
use crate::wasm::prelude::*;

/// By rule.
pub(super) struct Measures {
    heights: Vec<u32>,
    nodes: Vec<Pos>,
    first_starts: Vec<Pos>,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct RuleFacts {
    rule: u32,
    name: String,
    /// For a helper that the normal form adds, the name of a written rule that uses it.
    within: Option<String>,
    /// Where the rule, or the one it is within, is defined.
    place: SourcePlace,
    #[tsify(type = "bigint")]
    length: Pos,
    height: u32,
    /// How many nodes of the derivation tree it labels.
    #[tsify(type = "bigint")]
    nodes: Pos,
    /// Where the leftmost of them starts.
    #[tsify(type = "bigint")]
    first: Pos,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct NodeFacts {
    rule: RuleFacts,
    #[tsify(type = "bigint")]
    start: Pos,
    /// Where the right child starts.
    #[tsify(type = "bigint | null")]
    boundary: Option<Pos>,
}

#[wasm_bindgen]
impl Explorer {
    /// The rule with this number, from 0 and below the grammar's size.
    #[wasm_bindgen(unchecked_return_type = "RuleFacts")]
    pub fn rule(&self, rule: Ts<Int>) -> Result<JsValue> {
        to_js(&self.rule_facts(self.rule_id(read::int("rule", rule)?)?))
    }

    /// The rule whose definition holds this place of the source, unless it is unused.
    #[wasm_bindgen(js_name = ruleAt, unchecked_return_type = "RuleFacts | null")]
    pub fn rule_at(&self, line: Ts<Int>, column: Ts<Int>) -> Result<JsValue> {
        let line = read::int("line", line)?;
        let column = read::int("column", column)?;
        let Some(written) = self.written() else { return self.numbered(line) };
        let on_line = || written.ids().filter(|&id| written.location(id).line as u128 == line);
        let found = on_line().filter(|&id| written.location(id).column as u128 <= column).last();
        let rule = found.or_else(|| on_line().next()).and_then(|id| written.rule(id));
        to_js(&rule.map(|rule| self.rule_facts(rule)))
    }

    /// The written rule with this name, unless it is unused. `X_1` is named `X1`.
    #[wasm_bindgen(js_name = ruleNamed, unchecked_return_type = "RuleFacts | null")]
    pub fn rule_named(&self, name: &str) -> Result<JsValue> {
        let Some(written) = self.written() else {
            let number = name.strip_prefix('X').and_then(|digits| digits.parse().ok());
            return self.numbered(number.unwrap_or(0));
        };
        let found = written.ids().find(|&id| !name.is_empty() && written.name(id) == name);
        to_js(&found.and_then(|id| written.rule(id)).map(|rule| self.rule_facts(rule)))
    }

    /// Up to `count` rules from the one numbered `first`, each as a line such as `X3 = X1 X2`.
    pub fn lines(&self, first: usize, count: usize) -> Vec<String> {
        let grammar = self.slp.grammar();
        let ids = (first..grammar.size()).take(count).map(|number| RuleId(number as u32));
        ids.map(|id| PrintedRule(id, grammar.rule(id)).to_string()).collect()
    }

    /// The node that owns a run or maximal palindrome with this range; none if the range reaches
    /// an end of the text.
    #[wasm_bindgen(unchecked_return_type = "NodeFacts | null")]
    pub fn owner(&self, range: Option<Ts<Range>>) -> Result<JsValue> {
        let owner = Boundary::owning(self.slp.grammar(), self.filled(Range::read(range)?)?);
        to_js(&owner.node.map(|node| self.node_facts(node)))
    }

    /// The lowest node over the whole range.
    #[wasm_bindgen(unchecked_return_type = "NodeFacts")]
    pub fn cover(&self, range: Option<Ts<Range>>) -> Result<JsValue> {
        let span = self.filled(Range::read(range)?)?;
        to_js(&self.node_facts(self.slp.grammar().lowest_cover(span)))
    }
}

impl Explorer {
    /// A caller's range, which must hold a symbol.
    pub(super) fn filled(&self, range: Range) -> Result<Span> {
        let span = self.slp.span(range)?;
        if span.is_empty() { Err(Error::argument("the range is empty")) } else { Ok(span) }
    }

    pub(super) fn rule_id(&self, rule: u128) -> Result<RuleId> {
        if rule >= self.slp.size() as u128 {
            return Err(Error::argument(format!("rule: the grammar has no rule {rule}")));
        }
        Ok(RuleId(rule as u32))
    }

    pub(super) fn rule_name(&self, rule: RuleId) -> String {
        match self.written() {
            Some(written) => self.names(written).name(self.slp.grammar(), written, rule),
            None => Numbered(rule).to_string(),
        }
    }

    /// The facts of the rule that is printed as X and this number, if there is one.
    fn numbered(&self, number: u128) -> Result<JsValue> {
        let rule = number.checked_sub(1).and_then(|rule| self.rule_id(rule).ok());
        to_js(&rule.map(|rule| self.rule_facts(rule)))
    }

    /// The written rule that a helper is within, and the place of a rule's definition.
    fn home(&self, rule: RuleId) -> (Option<String>, SourcePlace) {
        let Some(written) = self.written() else {
            let width = self.rule_name(rule).len();
            return (None, SourcePlace { line: rule.index() + 1, column: 1, width });
        };
        let home = self.names(written).home(rule);
        let within = written.owner(rule).is_none().then(|| written.name(home).into());
        (within, written.location(home).into())
    }

    fn rule_facts(&self, rule: RuleId) -> RuleFacts {
        let grammar = self.slp.grammar();
        let (within, place) = self.home(rule);
        let measures = self.measures.get_or_init(|| Measures {
            heights: grammar.heights(),
            nodes: grammar.node_counts(),
            first_starts: grammar.first_starts(),
        });
        RuleFacts {
            rule: rule.0,
            name: self.rule_name(rule),
            within,
            place,
            length: grammar.len_of(rule),
            height: measures.heights[rule.index()],
            nodes: measures.nodes[rule.index()],
            first: measures.first_starts[rule.index()],
        }
    }

    fn node_facts(&self, node: Node) -> NodeFacts {
        let boundary = self.slp.grammar().children(node).map(|[_, right]| right.start);
        NodeFacts { rule: self.rule_facts(node.rule), start: node.start, boundary }
    }
}
