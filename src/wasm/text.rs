//! Measures of the grammar, and parts of its text.

use super::prelude::*;

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The number of symbols in the text.
    #[wasm_bindgen(getter)]
    pub fn length(&self) -> u128 {
        self.inner.length()
    }

    /// The number of rules in Chomsky normal form, terminal rules included.
    #[wasm_bindgen(getter)]
    pub fn size(&self) -> usize {
        self.inner.size()
    }

    /// The height of the derivation tree; a terminal rule has height 1.
    #[wasm_bindgen(getter)]
    pub fn height(&self) -> usize {
        self.inner.height()
    }

    /// The symbols of a range, which is at most 17 million symbols long.
    pub fn extract(&self, range: Option<Ts<Range>>) -> Result<String> {
        self.inner.extract(Range::read(range)?)
    }

    /// A grammar for a non-empty range of the text.
    pub fn slice(&self, range: Option<Ts<Range>>) -> Result<JsSlp> {
        Ok(self.inner.slice(Range::read(range)?)?.into())
    }

    /// A grammar for the text read backwards.
    pub fn reverse(&self) -> JsSlp {
        self.inner.reverse().into()
    }
}
