//! The families of runs and palindromes that each rule owns.

use super::palindromes::PalindromeChoice;
use crate::wasm::prelude::*;

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The runs that a rule owns, in the positions of its own text: those that cross or touch its
    /// boundary and reach neither of its ends. With no rule, those that reach an end of the text.
    #[wasm_bindgen(js_name = runFamilies, unchecked_return_type = "Family<Run>[]")]
    pub fn run_families(&self, rule: Option<Ts<Int>>) -> Result<JsValue> {
        to_js(&self.inner.run_families(read::optional_place("rule", rule)?)?)
    }

    /// The maximal palindromes that a rule owns, as `runFamilies` gives its runs.
    #[wasm_bindgen(js_name = palindromeFamilies, unchecked_return_type = "Family<Palindrome>[]")]
    pub fn palindrome_families(
        &self,
        rule: Option<Ts<Int>>,
        kind: Option<Ts<PalindromeChoice>>,
    ) -> Result<JsValue> {
        let filter = PalindromeChoice::read(kind)?.filter()?;
        to_js(&self.inner.palindrome_families(read::optional_place("rule", rule)?, &filter)?)
    }
}
