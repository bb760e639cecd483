//! The outcome of recompression: a run-length grammar whose symbols know their levels.

use crate::limits;
use crate::span::{Direction, Pos, Position};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct SymbolId(pub u32);

impl SymbolId {
    const NONE: Self = Self(u32::MAX);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Terminals have level 0; every other symbol has the level that made it.
pub(crate) type Level = u16;

/// What a symbol stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    Terminal,
    Pair(SymbolId, SymbolId),
    /// Two or more copies of the base; the lengths tell how many.
    Power(SymbolId),
}

/// Packed, because queries spend their time loading these.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Symbol<P> {
    pub len: P,
    left: SymbolId,
    right: SymbolId,
    pub level: Level,
    /// By direction: bit k is set if, at level `level + 1 + k`, the symbol merges with its
    /// neighbour on that side somewhere in the text. The top bit stands for all later levels too.
    merges: [u16; 2],
}

const TOP_BIT: Level = u16::BITS as Level - 1;

impl<P> Symbol<P> {
    #[inline]
    pub fn shape(&self) -> Shape {
        match (self.left, self.right) {
            (SymbolId::NONE, _) => Shape::Terminal,
            (base, SymbolId::NONE) => Shape::Power(base),
            (left, right) => Shape::Pair(left, right),
        }
    }

    /// The first level after `level` at which some context may merge with the symbol on `side`.
    #[inline]
    pub fn next_merge(&self, side: Direction, level: Level) -> Option<Level> {
        let levels_passed = (level - self.level).min(TOP_BIT);
        let later = self.merges[side as usize] >> levels_passed;
        if later == 0 {
            return None;
        }
        Some(level + 1 + later.trailing_zeros() as Level)
    }
}

/// The symbols, each after its parts. The last one derives the text.
#[derive(Debug)]
pub(crate) struct Parse<P> {
    symbols: Vec<Symbol<P>>,
    /// Of the terminals, which come first.
    letters: Vec<char>,
}

impl<P: Position> Parse<P> {
    pub fn with_room(symbols: usize) -> Self {
        let room = symbols.min(limits::INDEX_BYTES / size_of::<Symbol<P>>());
        Self { symbols: Vec::with_capacity(room), letters: Vec::new() }
    }

    pub fn size(&self) -> usize {
        self.symbols.len()
    }

    pub fn bytes(&self) -> usize {
        size_of_val(&self.symbols[..])
    }

    pub fn root(&self) -> SymbolId {
        SymbolId(self.symbols.len() as u32 - 1)
    }

    pub fn text_len(&self) -> P {
        self.symbol(self.root()).len
    }

    #[inline]
    pub fn symbol(&self, id: SymbolId) -> &Symbol<P> {
        &self.symbols[id.index()]
    }

    pub fn letter(&self, terminal: SymbolId) -> char {
        self.letters[terminal.index()]
    }

    pub fn add_terminal(&mut self, letter: char) -> SymbolId {
        self.letters.push(letter);
        self.add(1.into(), SymbolId::NONE, SymbolId::NONE, 0)
    }

    pub fn add_pair(&mut self, left: SymbolId, right: SymbolId, level: Level) -> SymbolId {
        self.note_merge(left, right, level);
        self.add(self.symbol(left).len + self.symbol(right).len, left, right, level)
    }

    pub fn add_power(&mut self, base: SymbolId, times: P, level: Level) -> SymbolId {
        self.note_merge(base, base, level);
        let len: Pos = self.symbol(base).len.into() * times.into();
        self.add(P::narrow(len), base, SymbolId::NONE, level)
    }

    pub fn shrink_to_fit(&mut self) {
        self.symbols.shrink_to_fit();
    }

    fn add(&mut self, len: P, left: SymbolId, right: SymbolId, level: Level) -> SymbolId {
        self.symbols.push(Symbol { len, left, right, level, merges: [0; 2] });
        self.root()
    }

    fn note_merge(&mut self, left: SymbolId, right: SymbolId, level: Level) {
        for (id, side) in [(left, Direction::Right), (right, Direction::Left)] {
            let symbol = &mut self.symbols[id.index()];
            let bit = (level - symbol.level - 1).min(TOP_BIT);
            symbol.merges[side as usize] |= 1 << bit;
        }
    }
}
