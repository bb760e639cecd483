//! What the core tells its host: panics, through the console, and progress.

use std::cell::Cell;

use js_sys::Function;
use wasm_bindgen::prelude::*;
use web_sys::{Performance, console};

use crate::progress::{self, Listener};

/// The least time between two progress reports, in milliseconds.
const REPORT_INTERVAL: f64 = 50.0;

#[wasm_bindgen]
extern "C" {
    /// The global clock, which windows, workers and Node all have.
    #[wasm_bindgen(thread_local_v2, js_name = performance)]
    static CLOCK: Performance;
}

/// A panic is a bug, and would otherwise show only as "unreachable".
#[wasm_bindgen(start, private)]
fn log_panics() {
    std::panic::set_hook(Box::new(|panic| console::error_1(&panic.to_string().into())));
}

/// Has long computations call `callback`, at most every 50 ms, with the name of the current stage
/// and the share of it that is done, from 0 to 1. The callback must not call into this module.
/// `undefined` ends the reports.
#[wasm_bindgen(js_name = onProgress)]
pub fn on_progress(
    #[wasm_bindgen(unchecked_optional_param_type = "(stage: string, done: number) => void")]
    callback: Option<Function>,
) {
    progress::listen(callback.map(throttled));
}

fn throttled(callback: Function) -> Listener {
    let last = Cell::new(f64::NEG_INFINITY);
    Box::new(move |stage, done| {
        let now = CLOCK.with(Performance::now);
        if now - last.get() >= REPORT_INTERVAL {
            last.set(now);
            if let Err(thrown) = callback.call2(&JsValue::UNDEFINED, &stage.into(), &done.into()) {
                console::error_1(&thrown);
            }
        }
    })
}
