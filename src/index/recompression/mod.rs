//! The default engine: a parse of the text in which equal substrings look alike.
//!
//! Recompression (Jeż; run on a grammar as in I, *Longest common extensions with recompression*)
//! shortens the text level by level until one symbol is left. A *block* level replaces each maximal
//! `a a ... a` by a new symbol. A *pair* level splits the symbols into a left and a right set and
//! replaces each left-right pair. Whether two neighbours merge depends on those two alone, so two
//! copies of a substring are parsed alike except near their ends.
//!
//! There are O(log N) levels. An extension takes O(log N) steps, and a search O(log N) steps plus
//! one extension for each of its O(log N) candidates, of which there are usually one or two.

mod agreements;
mod build;
mod copies;
mod cursor;
mod extend;
mod local_parse;
mod parse;
mod partition;
mod peel;
mod search;

use std::cell::RefCell;

use super::{Index, LocalParse, Seeds};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::span::{Direction, Pos, Position, Span};
use agreements::Agreements;
use cursor::Cursor;
use parse::Parse;

pub(super) fn index(grammar: &Grammar) -> Result<Box<dyn Index>> {
    Ok(if grammar.len() < 1 << 60 {
        Box::new(Recompression::<i64>::new(grammar)?)
    } else {
        Box::new(Recompression::<i128>::new(grammar)?)
    })
}

struct Recompression<P> {
    parse: Parse<P>,
    /// Queries come in bursts around two places, so each place keeps its path from the root.
    cursors: RefCell<[Cursor<P>; 2]>,
    /// By direction.
    agreements: RefCell<[Agreements<P>; 2]>,
}

impl<P: Position> Recompression<P> {
    fn new(grammar: &Grammar) -> Result<Self> {
        let parse = build::recompress(grammar)?;
        let cursors = RefCell::new([(); 2].map(|()| Cursor::new(&parse)));
        let agreements = RefCell::new([(); 2].map(|()| Agreements::new(parse.size())));
        Ok(Self { parse, cursors, agreements })
    }
}

impl<P: Position> Index for Recompression<P> {
    fn extend(&self, i: Pos, j: Pos, direction: Direction, limit: Pos) -> Pos {
        let walk = match direction {
            Direction::Right => extend::walk::<P, true>,
            Direction::Left => extend::walk::<P, false>,
        };
        let agreements = &mut self.agreements.borrow_mut()[direction as usize];
        walk(
            &self.parse,
            &mut self.cursors.borrow_mut(),
            agreements,
            [i, j].map(P::narrow),
            P::narrow(limit),
        )
        .into()
    }

    fn seeds(&self, span: Span, direction: Direction) -> Box<dyn Seeds + '_> {
        Box::new(search::DoublingSeeds::new(self, span, direction))
    }

    fn local_parse(&self) -> Option<&dyn LocalParse> {
        Some(self)
    }
}
