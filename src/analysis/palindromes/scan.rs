//! A shortcut: most arms are short, and the symbols that are cached around a boundary settle those,
//! eight at a time, for far less than a query to the index.

use super::mirror::{Code, Pairing};
use crate::analysis::Boundary;
use crate::analysis::ends::{Ends, Surroundings, WORD, equal_bytes};
use crate::grammar::{Grammar, Rule};
use crate::span::Direction::{Left, Right};
use crate::span::Pos;

/// The ends of every rule, in bytes that tell which symbols pair.
pub(super) struct Scanner<'a> {
    ends: Ends<'a>,
    bytes: Bytes,
}

/// How to read the cached bytes.
#[derive(Clone, Copy)]
struct Bytes {
    /// [`Code::DIFFERS`] in each byte of a word if the bytes are codes, and otherwise 0.
    differs: u64,
    /// Whether bytes that pair are symbols that pair. The converse always holds.
    exact: bool,
}

impl<'a> Scanner<'a> {
    pub fn new(grammar: &'a Grammar, pairing: &Pairing) -> Self {
        if *pairing == Pairing::Equal {
            let terminals = grammar.rules().filter(|(_, rule)| matches!(rule, Rule::Terminal(_)));
            let exact = terminals.count() <= 1 << u8::BITS;
            return Self { ends: Ends::new(grammar), bytes: Bytes { differs: 0, exact } };
        }
        let mut exact = true;
        let ends = Ends::with_codes(grammar, |symbol| {
            let Code(code) = pairing.code(symbol);
            exact &= u8::try_from(code).is_ok();
            code as u8
        });
        let differs = u64::from_ne_bytes([Code::DIFFERS as u8; WORD]);
        Self { ends, bytes: Bytes { differs, exact } }
    }

    pub fn around(&self, boundary: &Boundary) -> Near {
        Near { symbols: self.ends.around(boundary), bytes: self.bytes }
    }
}

/// The symbols around one boundary, addressed by their offset from it.
pub(super) struct Near {
    symbols: Surroundings,
    bytes: Bytes,
}

impl Near {
    /// How many of the eight symbols outside a gap seem to pair; `None` if they are not cached.
    #[inline(always)]
    pub fn glance(&self, gap_start: i32, gap_end: i32) -> Option<i32> {
        let outermost = gap_start.abs().max(gap_end.abs()) + WORD as i32;
        if !Surroundings::holds(outermost.into()) {
            return None;
        }
        let left = self.symbols.word(gap_start, Left);
        let partners = left ^ (left & self.bytes.differs) >> 1;
        Some(equal_bytes(partners, self.symbols.word(gap_end, Right)))
    }

    /// The length of the arms around a gap, up to `limit`; `None` if the cached symbols cannot tell.
    #[inline]
    pub fn arm(&self, gap_start: i32, gap_end: i32, limit: Pos) -> Option<Pos> {
        let mut arm = 0;
        while Pos::from(arm) < limit {
            let more = self.glance(gap_start - arm, gap_end + arm)?;
            arm += more;
            if more < WORD as i32 {
                break;
            }
        }
        let is_certain = self.bytes.exact || arm == 0;
        is_certain.then(|| limit.min(arm.into()))
    }
}
