//! The grammar of one level's text, and how it is rewritten into the next level's.
//!
//! Neighbours that should merge may lie on both sides of a rule's edge. So each rule *hands up*
//! whatever could merge at its two ends, and its parents put that beside what is left of it:
//!
//! ```text
//! before    A = a a b c c      S = a A c
//! after     A = b              S = a a a A c c c      now each block lies inside one rule
//! ```
//!
//! A rule with fewer than two items left, as here, is replaced by them.

use super::parse::SymbolId;

/// One place in the right side of a rule.
#[derive(Clone, Copy)]
pub(super) enum Item {
    Symbol(SymbolId),
    /// The number of an earlier rule of this level.
    Rule(u32),
}

/// An [`Item`] in four bytes. The top bit is set for a rule.
#[derive(Clone, Copy)]
pub(super) struct Packed(u32);

impl Packed {
    const RULE: u32 = 1 << 31;

    #[inline]
    pub fn new(item: Item) -> Self {
        match item {
            Item::Symbol(id) => Self(id.0),
            Item::Rule(number) => Self(Self::RULE + number),
        }
    }

    #[inline]
    pub fn item(self) -> Item {
        match self.0.checked_sub(Self::RULE) {
            Some(number) => Item::Rule(number),
            None => Item::Symbol(SymbolId(self.0)),
        }
    }
}

struct Header {
    /// Where the rule's items end.
    end: u32,
    /// How many nodes it labels, roughly.
    nodes: f32,
}

/// Every rule has two or more items; the last is the start.
#[derive(Default)]
pub(super) struct Rules {
    items: Vec<Packed>,
    headers: Vec<Header>,
    /// Where the items of the rule that is being written begin.
    draft_start: usize,
}

impl Rules {
    pub fn count(&self) -> usize {
        self.headers.len()
    }

    pub fn item_count(&self) -> usize {
        self.items.len()
    }

    /// Each rule's items, and how many nodes it labels.
    pub fn iter(&self) -> impl Iterator<Item = (&[Packed], f32)> {
        let mut start = 0;
        self.headers.iter().map(move |header| {
            let items = &self.items[start..header.end as usize];
            start = header.end as usize;
            (items, header.nodes)
        })
    }

    /// Adds to the rule that is being written.
    #[inline]
    pub fn push(&mut self, item: Packed) {
        self.items.push(item);
    }

    #[inline]
    pub fn push_symbol(&mut self, id: SymbolId) {
        self.push(Packed::new(Item::Symbol(id)));
    }

    #[inline]
    pub fn draft_is_empty(&self) -> bool {
        self.items.len() == self.draft_start
    }

    /// Ends the rule that is being written, and gives the item that stands for it.
    #[inline]
    pub fn close(&mut self, nodes: f32) -> Option<Packed> {
        match self.items.len() - self.draft_start {
            0 => None,
            1 => self.items.pop(),
            _ => {
                let number = self.headers.len() as u32;
                self.headers.push(Header { end: self.items.len() as u32, nodes });
                self.draft_start = self.items.len();
                Some(Packed::new(Item::Rule(number)))
            }
        }
    }

    /// Replaces `next` with the rules of the next level.
    pub fn rewrite<M: Merger>(&self, merger: &mut M, next: &mut Self) {
        next.items.clear();
        next.headers.clear();
        next.draft_start = 0;
        let mut rewritten: Vec<Rewritten<M::Piece>> = Vec::with_capacity(self.count());
        for (items, nodes) in self.iter() {
            let is_start = rewritten.len() + 1 == self.count();
            let mut draft = Draft { rules: next, hands_up: !is_start, first: None, open: None };
            for packed in items {
                match packed.item() {
                    Item::Symbol(id) => merger.read(M::piece(id), &mut draft),
                    Item::Rule(number) => rewritten[number as usize].read_into(merger, &mut draft),
                }
            }
            if is_start {
                merger.close(&mut draft);
            }
            let Draft { first, open: last, .. } = draft;
            rewritten.push(Rewritten { first, middle: next.close(nodes), last });
        }
    }
}

/// A kind of level. It reads each rule from left to right, a piece at a time.
pub(super) trait Merger {
    /// What a rule can hand up.
    type Piece: Copy;
    fn piece(symbol: SymbolId) -> Self::Piece;
    /// Merges the next piece with the open one, if they belong together.
    fn read(&mut self, piece: Self::Piece, draft: &mut Draft<Self::Piece>);
    /// Puts the open piece away, since nothing more can merge with it.
    fn close(&mut self, draft: &mut Draft<Self::Piece>);
}

/// A rule of the next level, as far as it is written.
pub(super) struct Draft<'a, Piece> {
    pub rules: &'a mut Rules,
    /// False for the start rule, which has no parent to hand its ends to.
    pub hands_up: bool,
    /// The piece that it hands up at its start.
    pub first: Option<Piece>,
    /// The last piece, while it may still merge with the next.
    pub open: Option<Piece>,
}

/// What a rule became: the ends that it handed up, and the item that stands for the rest.
struct Rewritten<Piece> {
    first: Option<Piece>,
    middle: Option<Packed>,
    last: Option<Piece>,
}

impl<Piece: Copy> Rewritten<Piece> {
    #[inline(always)]
    fn read_into(&self, merger: &mut impl Merger<Piece = Piece>, parent: &mut Draft<Piece>) {
        if let Some(first) = self.first {
            merger.read(first, parent);
        }
        if let Some(middle) = self.middle {
            merger.close(parent);
            parent.rules.push(middle);
        }
        if let Some(last) = self.last {
            merger.read(last, parent);
        }
    }
}
