//! Two of Khvorost's four basic operations. The others are `slice` and `occurrences`.

use crate::wasm::prelude::*;

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// Extends two equal, non-empty substrings to the left and to the right for as long as they
    /// agree. Both lengths include the substring.
    #[wasm_bindgen(js_name = extendSubstrings, unchecked_return_type = "SubstringExtension")]
    pub fn extend_substrings(&self, first: Ts<Range>, second: Ts<Range>) -> Result<JsValue> {
        let (first, second) = (Range::read(Some(first))?, Range::read(Some(second))?);
        to_js(&self.inner.extend_substrings(first, second)?)
    }

    /// Where a period of a non-empty range ends on each side. If the range is at least `period`
    /// long, that is the longest stretch around it with this period.
    #[wasm_bindgen(js_name = periodTermination, unchecked_return_type = "Stretch")]
    pub fn period_termination(&self, range: Ts<Range>, period: Ts<Int>) -> Result<JsValue> {
        let (range, period) = (Range::read(Some(range))?, read::int("period", period)?);
        to_js(&self.inner.period_termination(range, period)?)
    }
}
