//! Progress reports from long computations to whoever listens on this thread.

use std::cell::RefCell;
use std::rc::Rc;

/// Receives the name of the current stage and the share of it that is done, from 0 to 1.
pub(crate) type Listener = Rc<dyn Fn(&str, f64)>;

thread_local! {
    static LISTENER: RefCell<Option<Listener>> = const { RefCell::new(None) };
}

/// Runs `work`, during which long computations on this thread call `listener` with the name of
/// their current stage and the share of it that is done, from 0 to 1. The names are for people, and
/// may change. The listener must not ask anything of the [`Slp`](crate::Slp) that is at work.
///
/// ```
/// use slp_playground::{Slp, with_progress};
///
/// let slp = Slp::parse("S = (ab)^1000 b")?;
/// let show = |stage: &str, done: f64| eprintln!("{stage}: {:.0} %", 100.0 * done);
/// assert_eq!(with_progress(show, || slp.count_runs(..))?, 2);
/// # Ok::<(), slp_playground::Error>(())
/// ```
pub fn with_progress<T>(listener: impl Fn(&str, f64) + 'static, work: impl FnOnce() -> T) -> T {
    /// Puts the earlier listener back, even after a panic.
    struct Earlier(Option<Listener>);
    impl Drop for Earlier {
        fn drop(&mut self) {
            listen(self.0.take());
        }
    }
    let _earlier = Earlier(listen(Some(Rc::new(listener))));
    work()
}

/// Sets or removes this thread's listener, and returns the one before it.
pub(crate) fn listen(listener: Option<Listener>) -> Option<Listener> {
    LISTENER.replace(listener)
}

/// Reports that `done` of the `total` steps of `stage` are done. The listener may read a clock,
/// so loops with cheap steps call [`tick`] instead.
pub(crate) fn report(stage: &'static str, done: usize, total: usize) {
    if let Some(listener) = LISTENER.with_borrow(Clone::clone) {
        listener(stage, done as f64 / total.max(1) as f64);
    }
}

/// Like [`report`], but passes on only a few hundred steps of the stage.
#[inline]
pub(crate) fn tick(stage: &'static str, done: usize, total: usize) {
    let stride = (total >> 8).next_power_of_two();
    if done & (stride - 1) == 0 {
        report(stage, done, total);
    }
}

#[cfg(test)]
mod tests {
    use std::sync::mpsc;

    use super::*;

    #[test]
    fn a_listener_hears_only_its_own_work() {
        let (sender, heard) = mpsc::channel();
        let listener = move |stage: &str, done| sender.send((stage.to_owned(), done)).unwrap();
        with_progress(listener, || {
            with_progress(|_, _| {}, || report("inner", 0, 4));
            report("outer", 1, 4);
        });
        report("after", 2, 4);
        assert_eq!(heard.try_iter().collect::<Vec<_>>(), [("outer".to_owned(), 0.25)]);
    }
}
