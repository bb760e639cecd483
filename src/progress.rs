//! Progress reports from long computations to whoever listens on this thread.

use std::cell::RefCell;

/// Receives the name of the current stage and the share of it that is done, from 0 to 1.
pub(crate) type Listener = Box<dyn Fn(&'static str, f64)>;

thread_local! {
    static LISTENER: RefCell<Option<Listener>> = const { RefCell::new(None) };
}

/// Sets or removes this thread's listener.
pub(crate) fn listen(listener: Option<Listener>) {
    LISTENER.set(listener);
}

/// Reports that `done` of the `total` steps of `stage` are done. The listener may read a clock,
/// so loops with cheap steps call [`tick`] instead.
pub(crate) fn report(stage: &'static str, done: usize, total: usize) {
    LISTENER.with_borrow(|listener| {
        if let Some(listener) = listener {
            listener(stage, done as f64 / total.max(1) as f64);
        }
    });
}

/// Like [`report`], but passes on only a few hundred steps of the stage.
#[inline]
pub(crate) fn tick(stage: &'static str, done: usize, total: usize) {
    let stride = (total >> 8).next_power_of_two();
    if done & (stride - 1) == 0 {
        report(stage, done, total);
    }
}
