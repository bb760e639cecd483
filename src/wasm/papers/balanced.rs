//! The test of balanced SLPs, and their generator.

use crate::wasm::prelude::*;
use crate::{BalancedKind, Error, Slp};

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

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// Runs the test of Matsubara et al. on at most 1,000 rules, and gives the blocks of one rule:
    /// by default the first that has a square, or else the last.
    #[wasm_bindgen(js_name = balancedTest, unchecked_return_type = "BalancedVerdict")]
    pub fn balanced_test(&self, rule: Option<Ts<Int>>) -> Result<JsValue> {
        to_js(&self.inner.balanced_test(read::optional_place("rule", rule)?)?)
    }

    /// A balanced SLP. The same options give the same grammar.
    #[wasm_bindgen(js_name = generateBalanced)]
    pub fn generate_balanced(options: Option<Ts<BalancedOptions>>) -> Result<JsSlp> {
        let BalancedOptions { kind, levels, seed } = BalancedOptions::read(options)?;
        let seed = u64::try_from(Int::or(seed, 0))
            .map_err(|_| Error::argument("seed: expected an integer below the limit of 2^64"))?;
        Ok(Slp::generate_balanced(kind.unwrap_or_default(), Int::or(levels, 6), seed)?.into())
    }
}
