//! Periods, covers and overlaps.

use crate::wasm::prelude::*;

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// Every period, the length itself included.
    #[wasm_bindgen(unchecked_return_type = "Progression[]")]
    pub fn periods(&self) -> Result<JsValue> {
        to_js(&self.inner.periods()?)
    }

    /// The length of every cover, the text itself included.
    #[wasm_bindgen(unchecked_return_type = "Progression[]")]
    pub fn covers(&self) -> Result<JsValue> {
        to_js(&self.inner.covers()?)
    }

    /// Every k > 0 such that the last k symbols of this text are the first k of the other.
    #[wasm_bindgen(unchecked_return_type = "Progression[]")]
    pub fn overlaps(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Slp")] other: JsValue,
    ) -> Result<JsValue> {
        to_js(&self.inner.overlaps(&read::slp("other", &other)?)?)
    }
}
