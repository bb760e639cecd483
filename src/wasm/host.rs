//! What the core tells its host: panics and progress.

use std::cell::Cell;
use std::rc::Rc;

use js_sys::Function;
use web_sys::{Performance, console};

use super::prelude::*;
use crate::progress::{self, Listener};

/// The least time between two progress reports, in milliseconds.
const REPORT_INTERVAL: f64 = 50.0;

#[wasm_bindgen]
extern "C" {
    /// The global clock, which windows, workers and Node all have.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static CLOCK: Performance;
}

thread_local! {
    static PANIC: Cell<Option<String>> = const { Cell::new(None) };
}

/// A panic and a failed allocation both end in the trap "unreachable", but only a panic comes here.
#[wasm_bindgen(start, private)]
fn keep_panics() {
    std::panic::set_hook(Box::new(|panic| PANIC.set(Some(panic.to_string()))));
}

/// After a trap: the message of the panic that caused it, which is a bug. Without one, the memory
/// ran out.
#[wasm_bindgen(js_name = takePanic)]
pub fn take_panic() -> Option<String> {
    PANIC.take()
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// Has long computations call `callback`, at most every 50 ms, with the name of the current
    /// stage and the share of it that is done, from 0 to 1. The callback must not call any `Slp`.
    /// `undefined` ends the reports.
    #[wasm_bindgen(js_name = onProgress)]
    pub fn on_progress(
        #[wasm_bindgen(unchecked_optional_param_type = "(stage: string, done: number) => void")]
        callback: Option<Function>,
    ) -> Result<()> {
        if let Some(other) = callback.as_ref().filter(|callback| !callback.is_function()) {
            return Err(read::wrong("callback", "a function", other));
        }
        progress::listen(callback.map(throttled));
        Ok(())
    }
}

fn throttled(callback: Function) -> Listener {
    let last = Cell::new(f64::NEG_INFINITY);
    Rc::new(move |stage, done| {
        let now = CLOCK.with(Performance::now);
        if now - last.get() >= REPORT_INTERVAL {
            last.set(now);
            if let Err(thrown) = callback.call2(&JsValue::UNDEFINED, &stage.into(), &done.into()) {
                console::error_1(&thrown);
            }
        }
    })
}
