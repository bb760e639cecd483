//! The rule graph. Its vertices are numbers of rules of the normal form.

use serde::Serialize;

use super::Explorer;
use crate::span::Pos;
use crate::view::{Graph, Symbol};
use crate::wasm::prelude::*;

/// The most items of a right side, and the most terminals of an item, that are given.
const SHOWN: usize = 12;

/// So many copies of a rule, or of some terminals.
#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct RuleItem {
    /// None for terminals.
    rule: Option<u32>,
    /// The rule's name, or the first 12 terminals.
    text: String,
    #[tsify(type = "bigint")]
    times: Pos,
}

#[wasm_bindgen]
impl Explorer {
    /// Parent, child, parent, child and so on, in the rules as written or in the normal form.
    /// Parents descend, and each has its children once, in order.
    pub fn edges(&self, normal: bool) -> Vec<u32> {
        self.graph(normal).edges().into_iter().flatten().map(|rule| rule.0).collect()
    }

    /// The first 12 items of each rule's right side.
    #[wasm_bindgen(js_name = rightSides, unchecked_return_type = "RuleItem[][]")]
    pub fn right_sides(&self, rules: Vec<u32>, normal: bool) -> Result<JsValue> {
        let graph = self.graph(normal);
        let right_side = |rule: u32| -> Result<Vec<RuleItem>> {
            let factors = graph.right_side(self.rule_id(rule.into())?).take(SHOWN);
            let items = factors.map(|factor| {
                let (rule, text) = match factor.terminals {
                    Some(count) => (None, graph.prefix(factor.rule, SHOWN.min(count as usize))),
                    None => (Some(factor.rule.0), self.rule_name(factor.rule)),
                };
                RuleItem { rule, text, times: factor.times }
            });
            Ok(items.collect())
        };
        to_js(&rules.into_iter().map(right_side).collect::<Result<Vec<_>>>()?)
    }

    /// The colour that each rule has in the tree, if it has one.
    #[wasm_bindgen(unchecked_return_type = "(number | null)[]")]
    pub fn colours(&self, rules: Vec<u32>, normal: bool) -> Result<JsValue> {
        let colour = |rule: u32| -> Result<Option<u32>> {
            let rule = self.rule_id(rule.into())?;
            let symbol = match self.written().and_then(|written| written.owner(rule)) {
                Some(id) if !normal => Symbol::Written(id, rule),
                _ => Symbol::Normal(rule),
            };
            Ok(self.colour(symbol, normal))
        };
        to_js(&rules.into_iter().map(colour).collect::<Result<Vec<_>>>()?)
    }

    /// The rules that the normal form adds for a written one; none for a rule that it added.
    pub fn helpers(&self, rule: Ts<Int>) -> Result<Vec<u32>> {
        let Some(written) = self.written() else { return Ok(Vec::new()) };
        let home = written.owner(self.rule_id(read::int("rule", rule)?)?);
        let rules = self.slp.grammar().rules().rev().map(|(id, _)| id);
        let helpers = rules.filter(|&id| {
            written.owner(id).is_none() && Some(self.names(written).home(id)) == home
        });
        Ok(helpers.map(|id| id.0).collect())
    }
}

impl Explorer {
    fn graph(&self, normal: bool) -> Graph<'_> {
        Graph::new(self.slp.grammar(), self.written().filter(|_| !normal))
    }
}
