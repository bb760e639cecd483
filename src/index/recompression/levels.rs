//! The two kinds of level. Each makes one new symbol for all equal merges.
//!
//! ```text
//! text      a a a b c a a a b d
//! blocks    [ A ] b c [ A ] b d
//! pairs     [  B  ] c [  B  ] d      left: A; right: b, c, d
//! ```

use rustc_hash::FxHashMap;

use super::parse::{Level, Parse, SymbolId};
use super::partition::Partition;
use super::rules::{Draft, Merger};
use crate::span::Position;

/// One or more copies of a symbol.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Block<P> {
    base: SymbolId,
    times: P,
}

/// Replaces each maximal block of two or more equal symbols.
pub(super) struct Blocks<'a, P> {
    pub parse: &'a mut Parse<P>,
    pub level: Level,
    pub made: &'a mut FxHashMap<Block<P>, SymbolId>,
}

impl<P: Position> Blocks<'_, P> {
    #[inline]
    fn symbol_for(&mut self, block: Block<P>) -> SymbolId {
        if block.times == 1.into() {
            return block.base;
        }
        let make = || self.parse.add_power(block.base, block.times, self.level);
        *self.made.entry(block).or_insert_with(make)
    }
}

impl<P: Position> Merger for Blocks<'_, P> {
    type Piece = Block<P>;

    fn piece(symbol: SymbolId) -> Block<P> {
        Block { base: symbol, times: 1.into() }
    }

    #[inline(always)]
    fn read(&mut self, block: Block<P>, draft: &mut Draft<Block<P>>) {
        match &mut draft.open {
            Some(open) if open.base == block.base => open.times = open.times + block.times,
            _ => {
                self.close(draft);
                draft.open = Some(block);
            }
        }
    }

    #[inline(always)]
    fn close(&mut self, draft: &mut Draft<Block<P>>) {
        let Some(block) = draft.open.take() else { return };
        if draft.hands_up && draft.first.is_none() {
            draft.first = Some(block);
        } else {
            draft.rules.push_symbol(self.symbol_for(block));
        }
    }
}

/// Replaces each left symbol that is followed by a right one.
pub(super) struct Pairs<'a, P> {
    pub parse: &'a mut Parse<P>,
    pub level: Level,
    pub made: &'a mut FxHashMap<(SymbolId, SymbolId), SymbolId>,
    pub partition: &'a Partition,
}

impl<P: Position> Pairs<'_, P> {
    #[inline]
    fn symbol_for(&mut self, left: SymbolId, right: SymbolId) -> SymbolId {
        let make = || self.parse.add_pair(left, right, self.level);
        *self.made.entry((left, right)).or_insert_with(make)
    }
}

impl<P: Position> Merger for Pairs<'_, P> {
    type Piece = SymbolId;

    fn piece(symbol: SymbolId) -> SymbolId {
        symbol
    }

    /// Only a left symbol stays open, and only a right one is handed up at the start.
    #[inline(always)]
    fn read(&mut self, symbol: SymbolId, draft: &mut Draft<SymbolId>) {
        if self.partition.is_left(symbol) {
            self.close(draft);
            draft.open = Some(symbol);
        } else if let Some(left) = draft.open.take() {
            draft.rules.push_symbol(self.symbol_for(left, symbol));
        } else if draft.hands_up && draft.first.is_none() && draft.rules.draft_is_empty() {
            draft.first = Some(symbol);
        } else {
            draft.rules.push_symbol(symbol);
        }
    }

    #[inline(always)]
    fn close(&mut self, draft: &mut Draft<SymbolId>) {
        if let Some(left) = draft.open.take() {
            draft.rules.push_symbol(left);
        }
    }
}
