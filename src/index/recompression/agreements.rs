//! Remembers how far two overlapping nodes agree.
//!
//! The way down to the end of a match takes O(log N) steps, and a self-similar text asks for the
//! same ways again and again. An entry is found by hashing, but used only if its whole key is equal.
//!
//! ```text
//! first     [ . . . . . ======== x . . . ]
//! second        [ . . . ======== y . . . . . . ]
//!                       |<---- from ---->|
//!                                |<- to >|
//! ```

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::parse::SymbolId;
use crate::span::Position;

/// The table has this many entries for each symbol of the parse, up to a most.
const ENTRIES_A_SYMBOL: usize = 32;
const MOST_ENTRIES: usize = 1 << 13;

/// Two nodes laid over each other.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Overlay<P> {
    pub first: SymbolId,
    pub second: SymbolId,
    /// How much later the second starts.
    pub offset: P,
}

/// How far a comparison has come, and whether the next symbols are known to differ.
#[derive(Clone, Copy)]
pub(super) struct Progress<P> {
    pub matched: P,
    pub differs: bool,
}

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
    /// Those of the comparison in hand.
    visits: Vec<Visit<P>>,
}

impl<P: Position> Agreements<P> {
    pub fn new(symbols: usize) -> Self {
        let entries = symbols.saturating_mul(ENTRIES_A_SYMBOL).min(MOST_ENTRIES);
        Self { entries: vec![None; entries.next_power_of_two()], visits: Vec::new() }
    }

    #[inline]
    fn slot(&self, overlay: Overlay<P>) -> usize {
        FxBuildHasher.hash_one(overlay) as usize & (self.entries.len() - 1)
    }

    /// Notes a visit, and tells how the comparison goes on if that is known.
    #[inline]
    pub fn recall(&mut self, visit: Visit<P>) -> Option<Progress<P>> {
        self.visits.push(visit);
        let entry = self.entries[self.slot(visit.overlay)].as_ref()?;
        if entry.overlay != visit.overlay {
            return None;
        }
        let remaining = visit.end - visit.matched;
        let has_begun = remaining <= entry.from;
        let tells_more = entry.to < remaining || (entry.to == remaining && entry.differs);
        let known = Progress { matched: visit.end - entry.to, differs: entry.differs };
        (has_begun && tells_more).then_some(known)
    }

    /// Ends a comparison, and stores its outcome for every overlay that it passed.
    #[inline]
    pub fn learn(&mut self, outcome: Progress<P>) {
        while let Some(Visit { overlay, matched, end }) = self.visits.pop() {
            let from = end - matched;
            let to = (end - outcome.matched).max(0.into());
            let differs = outcome.differs && outcome.matched < end;
            let slot = self.slot(overlay);
            self.entries[slot] = Some(Entry { overlay, from, to, differs });
        }
    }
}
