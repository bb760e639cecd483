//! Remembers how far two overlapping nodes agree.
//!
//! The way down to the end of a match takes O(log N) steps, and a self-similar text asks for the
//! same ways again and again. An entry is found by hashing, but used only if its whole key is equal.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::parse::SymbolId;
use crate::span::Position;

/// Two nodes laid over each other: their symbols, and how much later the second starts.
pub(super) type Overlay<P> = (SymbolId, SymbolId, P);

/// A comparison as it passed two nodes. The distances are in the direction of reading, from where
/// the comparison began.
#[derive(Clone, Copy)]
pub(super) struct Visit<P> {
    pub overlay: Overlay<P>,
    /// How far it had come.
    pub matched: P,
    /// Where the first of the two nodes to end does so.
    pub end: P,
}

/// The two nodes agree from `from` until `to` symbols before that end.
#[derive(Clone, Copy)]
struct Entry<P> {
    overlay: Overlay<P>,
    from: P,
    to: P,
    /// Whether they are known to differ there.
    differs: bool,
}

pub(super) struct Agreements<P> {
    entries: Vec<Option<Entry<P>>>,
    visits: Vec<Visit<P>>,
}

impl<P: Position> Agreements<P> {
    pub fn new(symbols: usize) -> Self {
        Self {
            entries: vec![None; (32 * symbols.min(256)).next_power_of_two()],
            visits: Vec::new(),
        }
    }

    fn slot(&self, overlay: Overlay<P>) -> usize {
        FxBuildHasher.hash_one(overlay) as usize & (self.entries.len() - 1)
    }

    /// How far the comparison is known to get, and whether it is known to stop there.
    #[inline]
    pub fn recall(&mut self, visit: Visit<P>) -> Option<(P, bool)> {
        self.visits.push(visit);
        let Entry { overlay, from, to, differs } = self.entries[self.slot(visit.overlay)]?;
        let left = visit.end - visit.matched;
        let known =
            overlay == visit.overlay && left <= from && (to < left || (to == left && differs));
        known.then(|| (visit.end - to, differs))
    }

    /// Ends a comparison that got this far.
    #[inline]
    pub fn learn(&mut self, reached: P, differs: bool) {
        while let Some(Visit { overlay, matched, end }) = self.visits.pop() {
            let to = (end - reached).max(0.into());
            let learnt =
                Entry { overlay, from: end - matched, to, differs: differs && reached < end };
            let slot = self.slot(overlay);
            self.entries[slot] = Some(learnt);
        }
    }
}
