//! A sequence from which symbols vanish while the others keep their places.
//!
//! The first and the last cell of a gap hold its width, so a neighbour is one step away:
//!
//! ```text
//! cell      0  1  2  3  4  5
//! holds     X (3) . (3) c  a        the symbol after X is in cell 1 + 3
//! ```

use crate::grammar::RuleId;
use crate::span::Direction;

/// Marks a cell whose symbol is gone. The other bits are for the width.
const GAP: u32 = 1 << 31;

pub(super) struct Cells(Vec<RuleId>);

impl Cells {
    pub fn new(symbols: Vec<RuleId>) -> Self {
        Self(symbols)
    }

    pub fn symbols(&self) -> impl Iterator<Item = RuleId> {
        self.0.iter().copied().filter(|cell| cell.0 & GAP == 0)
    }

    /// The symbol in a cell. In a gap it is a number that no rule has.
    #[inline]
    pub fn get(&self, at: u32) -> RuleId {
        self.0[at as usize]
    }

    #[inline]
    pub fn next(&self, at: u32) -> Option<u32> {
        let next = at + 1 + self.gap(at + 1);
        ((next as usize) < self.0.len()).then_some(next)
    }

    #[inline]
    pub fn previous(&self, at: u32) -> Option<u32> {
        let before = at.checked_sub(1)?;
        Some(before - self.gap(before))
    }

    /// How many equal symbols stand in a row, from the one at `at` towards one side.
    pub fn block_length(&self, mut at: u32, side: Direction) -> usize {
        let neighbour = |at| match side {
            Direction::Right => self.next(at),
            Direction::Left => self.previous(at),
        };
        let mut length = 1;
        while let Some(further) = neighbour(at)
            && self.get(further) == self.get(at)
        {
            at = further;
            length += 1;
        }
        length
    }

    /// Puts one symbol in place of two neighbours. The gaps on both sides of the second become one.
    #[inline]
    pub fn merge(&mut self, first: u32, second: u32, symbol: RuleId) {
        let last = second + self.gap(second + 1);
        let width = last - first;
        self.0[first as usize] = symbol;
        for at in [second, first + 1, last] {
            self.0[at as usize] = RuleId(GAP | width);
        }
    }

    /// The width of the gap that starts or ends at a cell; 0 if there is none.
    #[inline]
    fn gap(&self, at: u32) -> u32 {
        match self.0.get(at as usize) {
            Some(cell) => cell.0.saturating_sub(GAP),
            None => 0,
        }
    }
}
