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

mod build;
mod cursor;
mod extend;
mod landmarks;
mod parse;
mod partition;
mod peel;
mod search;

use std::cell::RefCell;

use super::{Index, LocalParse, Seeds};
use crate::grammar::Grammar;
use crate::span::{Direction, Pos, Span};
use cursor::Cursor;
use parse::Parse;

pub(crate) struct Recompression {
    parse: Parse,
    /// Queries come in bursts around two places, so each place keeps its path from the root.
    cursors: RefCell<[Cursor; 2]>,
}

impl Recompression {
    pub fn new(grammar: &Grammar) -> Self {
        let parse = build::recompress(grammar);
        let cursors = RefCell::new([Cursor::new(&parse), Cursor::new(&parse)]);
        Self { parse, cursors }
    }
}

impl Index for Recompression {
    fn extend(&self, i: Pos, j: Pos, direction: Direction, limit: Pos) -> Pos {
        extend::extend(&self.parse, &mut self.cursors.borrow_mut(), i, j, direction, limit)
    }

    fn seeds(&self, span: Span, direction: Direction) -> Box<dyn Seeds + '_> {
        Box::new(search::DoublingSeeds::new(self, span, direction))
    }

    fn local_parse(&self) -> Option<&dyn LocalParse> {
        Some(self)
    }
}
