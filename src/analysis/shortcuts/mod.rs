//! What the shortcuts for runs and for palindromes have in common.
//!
//! The papers' searches cost O(log N) queries at every boundary, whatever it holds. Two kinds of
//! text allow far less:
//!
//! - In real text nearly every result is short. The [`Surroundings`] of a boundary, which [`Ends`]
//!   supplies, settle those without the index.
//! - In a self-similar text a boundary looks like an earlier one for a long way. It copies most
//!   of its results from that [`Twin`].
//!
//! No shortcut changes a result. The AP-table engine takes none, and so checks them.

mod codes;
mod ends;
mod shelf;
mod surroundings;
mod twins;

pub(super) use codes::{Codes, symbol_counts};
pub(super) use ends::Ends;
pub(super) use shelf::Shelf;
pub(super) use surroundings::{
    GRAM, KEPT, LANE_NUMBERS, LANES, SCANNED, Surroundings, UNRANKED, WORD, equal_bytes,
};
pub(super) use twins::{Twin, Twins};

#[cfg(test)]
mod tests;
