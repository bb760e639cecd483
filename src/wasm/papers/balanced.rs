//! The test of balanced SLPs, and their generator.

use serde::Serialize;

use super::{Stretch, rule_among};
use crate::error::Error;
use crate::papers::balanced::{
    self, BalancedKind, BlockTest, HingedSquare, SquareTest, Unbalanced,
};
use crate::span::Pos;
use crate::wasm::prelude::*;

/// Whether a grammar is a balanced SLP and, if so, whether its text is square-free.
#[derive(Serialize, Tsify)]
#[serde(tag = "verdict", rename_all = "kebab-case")]
#[tsify(missing_as_null)]
enum BalancedVerdict {
    Unbalanced {
        /// One sentence that says why.
        reason: String,
        /// The first node of the rule at fault.
        node: Stretch,
    },
    Balanced {
        /// How many symbols the two sides of the last rule share.
        overlap: Pos,
        /// The first node of each rule. With an overlap these are the rules as written, whose
        /// numbers are not those of the normal form.
        rules: Vec<Stretch>,
        /// A square with a primitive root, or `null` if the text is square-free.
        witness: Option<HingedSquare>,
        /// The rule whose blocks are given, as a place in `rules`.
        rule: u32,
        /// Shortest first, then from left to right.
        blocks: Vec<BlockTest>,
    },
}

/// Runs the test of Matsubara et al. on at most 1,000 rules, and gives the blocks of one rule:
/// by default the first that has a square, or else the last.
#[wasm_bindgen(js_name = balancedTest, unchecked_return_type = "BalancedVerdict")]
pub fn balanced_test(
    #[wasm_bindgen(unchecked_param_type = "Slp")] slp: &JsValue,
    rule: Option<Ts<Int>>,
) -> Result<JsValue> {
    let slp = read::slp("slp", slp)?;
    let asked = rule.map(|rule| read::int("rule", rule)).transpose()?;
    let balanced = match slp.balanced() {
        Ok(balanced) => balanced,
        Err(why) => {
            let node = match why {
                Unbalanced::OneSymbol => slp.grammar().span(),
                Unbalanced::Uneven { span, .. } => span,
            };
            return to_js(&BalancedVerdict::Unbalanced {
                reason: why.to_string(),
                node: node.into(),
            });
        }
    };
    let test = SquareTest::new(&balanced)?;
    let rules: Vec<Stretch> = balanced.spans().into_iter().map(Into::into).collect();
    let (holder, witness) = test.first_square().unzip();
    let default = holder.map_or(rules.len() - 1, |rule| rule.index());
    let rule = rule_among(rules.len(), asked.unwrap_or(default as u128))?;
    let (overlap, blocks) = (balanced.overlap(), test.blocks(rule).collect());
    to_js(&BalancedVerdict::Balanced { overlap, rules, witness, rule: rule.0, blocks })
}

options! {
    /// Which balanced SLP to generate.
    struct BalancedOptions {
        /// Default: "square-free".
        kind: BalancedKind,
        /// From 1 to 119: the text is longer than 2^(levels − 1) and at most 2^levels. Default: 6.
        levels: Int,
        /// Below 2^64. Default: 0.
        seed: Int,
    }
}

/// Grammar text for a balanced SLP. The same options give the same text.
#[wasm_bindgen(js_name = generateBalanced)]
pub fn generate_balanced(options: Option<Ts<BalancedOptions>>) -> Result<String> {
    let BalancedOptions { kind, levels, seed } = BalancedOptions::read(options)?;
    let seed = u64::try_from(Int::or(seed, 0))
        .map_err(|_| Error::argument("seed: expected an integer below the limit of 2^64"))?;
    Ok(balanced::generate(kind.unwrap_or_default(), Int::or(levels, 6), seed)?.to_string())
}
