//! A small cache that threads share.

use std::sync::{Arc, Mutex, OnceLock, PoisonError};

/// The values of the last `N` keys asked for, the latest first.
pub(super) struct Recent<K, V, const N: usize>(Mutex<Vec<(K, Arc<OnceLock<V>>)>>);

impl<K, V, const N: usize> Default for Recent<K, V, N> {
    fn default() -> Self {
        Self(Mutex::default())
    }
}

impl<K: PartialEq, V: Clone, const N: usize> Recent<K, V, N> {
    /// The list is not locked while a value is computed, so only callers with this key wait for it.
    pub fn get_or_insert(&self, key: K, compute: impl FnOnce() -> V) -> V {
        self.slot(key).get_or_init(compute).clone()
    }

    fn slot(&self, key: K) -> Arc<OnceLock<V>> {
        let mut entries = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let slot = match entries.iter().position(|(known, _)| *known == key) {
            Some(at) => entries.remove(at).1,
            None => Arc::default(),
        };
        entries.truncate(N - 1);
        entries.insert(0, (key, slot.clone()));
        slot
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_key_that_was_asked_for_longest_ago_goes() {
        let recent = Recent::<char, usize, 2>::default();
        let ask = |(time, key)| recent.get_or_insert(key, || time);
        let computed_at: Vec<_> = "abacab".chars().enumerate().map(ask).collect();
        assert_eq!(computed_at, [0, 1, 0, 3, 0, 5]);
    }
}
