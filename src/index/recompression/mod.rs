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
//!
//! Read `parse` for what is built, `build` for how, then `extend` and `search`.

mod agreements;
mod build;
mod copies;
mod cursor;
mod extend;
mod levels;
mod local_parse;
#[cfg(any(test, feature = "wasm"))]
pub(crate) mod nodes;
mod parse;
mod partition;
mod peel;
mod rules;
mod search;
mod seed;

use std::cell::RefCell;

use super::{Index, LocalParse, Seeds};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::span::{Direction, Pos, Position, Span};
use agreements::Agreements;
use cursor::Cursor;
use extend::Walk;
use parse::Parse;

/// In a shorter text, sums of a few positions fit in 64 bits.
const NARROW: Pos = 1 << 60;

pub(super) fn index(grammar: &Grammar) -> Result<Box<dyn Index>> {
    if grammar.len() < NARROW {
        Ok(Box::new(Recompression::<i64>::new(grammar)?))
    } else {
        Ok(Box::new(Recompression::<i128>::new(grammar)?))
    }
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
        let cursors = [Cursor::new(&parse), Cursor::new(&parse)];
        let agreements = [Agreements::new(parse.size()), Agreements::new(parse.size())];
        Ok(Self { parse, cursors: cursors.into(), agreements: agreements.into() })
    }
}

impl<P: Position> Index for Recompression<P> {
    fn extend(&self, i: Pos, j: Pos, direction: Direction, limit: Pos) -> Pos {
        let parse = &self.parse;
        let agreements = &mut self.agreements.borrow_mut()[direction as usize];
        let [first, second] = &mut *self.cursors.borrow_mut();
        let [i, j, limit] = [i, j, limit].map(P::narrow);
        let agreed = match direction {
            Direction::Right => {
                Walk::<P, true> { parse, agreements, first, second, i, j }.run(limit)
            }
            Direction::Left => {
                Walk::<P, false> { parse, agreements, first, second, i, j }.run(limit)
            }
        };
        agreed.into()
    }

    fn seeds(&self, span: Span, direction: Direction) -> Box<dyn Seeds + '_> {
        Box::new(search::DoublingSeeds::new(self, span, direction))
    }

    fn local_parse(&self) -> Option<&dyn LocalParse> {
        Some(self)
    }
}
