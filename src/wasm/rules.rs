//! A grammar as a list of rules, given and read.

use js_sys::Array;

use super::prelude::*;
use crate::{Rule, Slp, limits};

#[wasm_bindgen(typescript_custom_section)]
const RULE: &str = "/** One symbol, or the places in the list of two earlier rules. */
export type Rule = string | [number, number];";

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The grammar whose start is the last rule. Rules that the start does not reach are dropped.
    #[wasm_bindgen(js_name = fromRules)]
    pub fn from_rules(
        #[wasm_bindgen(unchecked_param_type = "Rule[]")] rules: &JsValue,
    ) -> Result<JsSlp> {
        let list =
            rules.dyn_ref::<Array>().ok_or_else(|| read::wrong("rules", "an array", rules))?;
        limits::check(list.length().into(), limits::RULES, "rules")?;
        let read_at = |(place, rule)| read_rule(&format!("rules[{place}]"), &rule);
        let rules: Vec<Rule> = list.iter().enumerate().map(read_at).collect::<Result<_>>()?;
        Ok(Slp::from_rules(rules)?.into())
    }

    /// The normal form: `size` rules, the start last. Other calls number rules as it does.
    #[wasm_bindgen(unchecked_return_type = "Rule[]")]
    pub fn rules(&self) -> Array {
        let written = |rule| match rule {
            Rule::Symbol(symbol) => JsValue::from(symbol.to_string()),
            Rule::Pair(left, right) => Array::of2(&left.into(), &right.into()).into(),
        };
        self.inner.rules().map(written).collect()
    }

    /// The first position at which the texts differ, or at which only one goes on; `null` if they
    /// are equal.
    #[wasm_bindgen(js_name = firstDifference, unchecked_return_type = "bigint | null")]
    pub fn first_difference(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp")] other: JsValue,
    ) -> Result<JsValue> {
        to_js(&self.inner.first_difference(&read::slp("other", &other)?)?)
    }
}

fn read_rule(name: &str, rule: &JsValue) -> Result<Rule> {
    if rule.is_string() {
        let text = read::string(name, rule)?;
        let count = text.chars().count();
        let refusal = |_| read::refusal(name, &format!("expected one symbol, got {count}"));
        return text.parse().map(Rule::Symbol).map_err(refusal);
    }
    match rule.dyn_ref::<Array>() {
        Some(pair) if pair.length() == 2 => {
            Ok(Rule::Pair(read::place(name, pair.get(0))?, read::place(name, pair.get(1))?))
        }
        Some(list) => {
            Err(read::refusal(name, &format!("expected two places, got {}", list.length())))
        }
        None => Err(read::wrong(name, "one symbol or a pair of places", rule)),
    }
}
