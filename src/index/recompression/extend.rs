//! Longest common extension (I, *Longest common extensions with recompression*), in O(log N).
//!
//! Walk two paths of the parse tree, one at each position. Where both have the same symbol in step,
//! skip it whole; otherwise go down on the side of the higher one. Equal substrings are parsed
//! alike except near their ends, so the skipped symbols first grow and then shrink:
//!
//! ```text
//! from i    a [ C ][     G     ][ D ] b x
//! from j    a [ C ][     G     ][ D ] b y      five skips, then two different letters
//! ```
//!
//! ```
//! use slp_playground::{Direction::Right, Slp};
//!
//! let slp = Slp::parse("W = a (cd)^1000000000000 b; S = W x W y")?;
//! assert_eq!(slp.lce((0, Right), (2_000_000_000_003, Right))?, 2_000_000_000_002);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::agreements::{Agreements, Overlay, Progress, Visit};
use super::cursor::Cursor;
use super::parse::{Level, Parse, Shape};
use crate::span::{Position, Span};

/// Below this level, walking on costs less than a look at the remembered agreements.
const REMEMBERED: Level = 8;

/// A comparison of the text from `i` with the text from `j`. The direction is a constant, so that
/// each gets its own machine code.
pub(super) struct Walk<'a, P, const RIGHT: bool> {
    pub parse: &'a Parse<P>,
    pub agreements: &'a mut Agreements<P>,
    pub first: &'a mut Cursor<P>,
    pub second: &'a mut Cursor<P>,
    pub i: P,
    pub j: P,
}

impl<P: Position, const RIGHT: bool> Walk<'_, P, RIGHT> {
    /// For how many symbols, up to `limit`, the two readings agree.
    pub fn run(mut self, limit: P) -> P {
        let mut progress = Progress { matched: 0.into(), differs: false };
        while progress.matched < limit && !progress.differs {
            progress = self.step(progress.matched);
        }
        self.agreements.learn(progress);
        progress.matched.min(limit)
    }

    /// Goes down at the first unmatched symbols, until something can be skipped or they differ.
    #[inline(always)]
    fn step(&mut self, matched: P) -> Progress<P> {
        let shift = self.j - self.i;
        let here = if RIGHT { self.i + matched } else { self.i - matched - 1.into() };
        let there = here + shift;
        self.first.climb_to(here);
        self.second.climb_to(there);
        loop {
            let a = self.first.node();
            let b = self.second.node();
            let offset = b.span.start - shift - a.span.start;
            if a.symbol == b.symbol && offset == 0.into() {
                return Progress { matched: self.skip_equal_symbols(), differs: false };
            }
            if a.level.max(b.level) >= REMEMBERED {
                let overlay = Overlay { first: a.symbol, second: b.symbol, offset };
                let end = self.first_to_end(a.span, b.span);
                if let Some(known) = self.agreements.recall(Visit { overlay, matched, end }) {
                    return known;
                }
            }
            if a.level > b.level {
                self.first.down(self.parse, here);
            } else if b.level > 0 {
                self.second.down(self.parse, there);
            } else {
                return Progress { matched, differs: true };
            }
        }
    }

    /// How far the readings agree once past the symbol that both cursors are at. If both are inside
    /// powers of it, the further copies go too.
    #[inline(always)]
    fn skip_equal_symbols(&self) -> P {
        if let Some(a) = self.power_above(self.first)
            && let Some(b) = self.power_above(self.second)
        {
            return self.first_to_end(a, b);
        }
        Self::distance_to_end(self.first.node().span, self.i)
    }

    #[inline(always)]
    fn power_above(&self, cursor: &Cursor<P>) -> Option<Span<P>> {
        let parent = cursor.parent()?;
        let is_power = matches!(self.parse.symbol(parent.symbol).shape(), Shape::Power(_));
        is_power.then_some(parent.span)
    }

    /// After how many symbols the first reading leaves `a` or the second leaves `b`.
    #[inline(always)]
    fn first_to_end(&self, a: Span<P>, b: Span<P>) -> P {
        Self::distance_to_end(a, self.i).min(Self::distance_to_end(b, self.j))
    }

    #[inline(always)]
    fn distance_to_end(span: Span<P>, from: P) -> P {
        if RIGHT { span.end - from } else { from - span.start }
    }
}
