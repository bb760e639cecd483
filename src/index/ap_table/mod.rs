//! The engine of I et al., *Detecting regularities on grammar-compressed strings*.
//!
//! Everything rests on Lifshits' AP-table, which holds, for each two rules, the occurrences of one
//! that cross the boundary of the other. A local search reads the cells along one path of the
//! derivation tree; an extension matches whole rules against the text, one cell each; and the seeds
//! are further rules, with further rows in the table. Whatever reads leftwards is asked of
//! the reversed SLP.

mod cells;
mod doubling;
mod extend;
#[cfg(any(test, feature = "wasm"))]
mod lookup;
pub(crate) mod occurrences;
mod path;
mod spines;
mod table;

use std::cell::{Cell, RefCell, RefMut};

use super::{Index, Seeds};
use crate::error::{Error, Result};
use crate::grammar::{Grammar, RuleId};
use crate::progression::Progression;
use crate::span::Direction::{self, Left, Right};
use crate::span::{Pos, Span};
use path::Path;
use table::Table;

/// The most rules that a user's grammar may have: finding its runs takes O(n³h) steps.
pub(crate) const RULES: usize = 600;

/// Refuses a grammar of more than [`RULES`] rules.
pub(crate) fn admit(grammar: &Grammar) -> Result<()> {
    if grammar.size() <= RULES {
        return Ok(());
    }
    Err(Error::limit(format!(
        "{} rules are past the ap-table engine's limit of {RULES}; use the recompression engine",
        grammar.size()
    )))
}

pub(crate) struct ApTable {
    forwards: RefCell<Table>,
    backwards: RefCell<Table>,
    /// Queries come in bursts around two places, so each place keeps its path from the root, in
    /// the SLP and in its reversal.
    paths: RefCell<[[Path; 2]; 2]>,
    len: Pos,
    /// How many sets of seeds are in use.
    lent: Cell<usize>,
}

impl ApTable {
    pub fn new(grammar: &Grammar) -> Self {
        let path = || Path::new(grammar.root());
        Self {
            forwards: Table::new(grammar.clone()).into(),
            backwards: Table::new(grammar.reverse()).into(),
            paths: [[path(), path()], [path(), path()]].into(),
            len: grammar.len(),
            lent: 0.into(),
        }
    }

    /// The table in which this direction is rightwards, and its paths.
    fn reading(&self, direction: Direction) -> (RefMut<'_, Table>, RefMut<'_, [Path; 2]>) {
        let table = if direction == Right { &self.forwards } else { &self.backwards };
        let paths = RefMut::map(self.paths.borrow_mut(), |paths| &mut paths[direction as usize]);
        (table.borrow_mut(), paths)
    }
}

impl Index for ApTable {
    fn extend(&self, i: Pos, j: Pos, direction: Direction, limit: Pos) -> Pos {
        let (mut table, mut paths) = self.reading(direction);
        let from = if direction == Right { [i, j] } else { [self.len - i, self.len - j] };
        extend::extend(&mut table, &mut paths, from, limit)
    }

    fn seeds(&self, span: Span, direction: Direction) -> Box<dyn Seeds + '_> {
        let (mut table, _) = self.reading(direction);
        if self.lent.get() == 0 {
            table.forget_seeds_if_many();
        }
        self.lent.set(self.lent.get() + 1);
        let start = if direction == Right { span.start } else { self.len - span.end };
        let seeds = table.add_seeds(Span::at(start, span.len()));
        let lengths = seeds.iter().map(|&seed| table.rules.len_of(seed)).collect();
        Box::new(PrefixRules { index: self, direction, seeds, lengths })
    }
}

/// Seeds as rules that have been added to a table.
struct PrefixRules<'a> {
    index: &'a ApTable,
    direction: Direction,
    seeds: Vec<RuleId>,
    lengths: Vec<Pos>,
}

impl Drop for PrefixRules<'_> {
    fn drop(&mut self) {
        self.index.lent.set(self.index.lent.get() - 1);
    }
}

impl Seeds for PrefixRules<'_> {
    fn lengths(&self) -> &[Pos] {
        &self.lengths
    }

    fn search(&mut self, length: Pos, starts: Span, hits: &mut Vec<Progression>) {
        let (mut table, mut paths) = self.index.reading(self.direction);
        let path = &mut paths[1];
        let number = self.lengths.binary_search(&length).expect("the length of a seed");
        let seed = self.seeds[number];
        let last_start = self.index.len - length;
        hits.clear();
        for window in starts.intersect(Span::new(0, last_start + 1)).pieces(length) {
            let found = match self.direction {
                Right => table.search(path, seed, window),
                Left => {
                    let reversed = Span::at(last_start + 1 - window.end, window.len());
                    let found = table.search(path, seed, reversed);
                    found.map(|starts| starts.subtracted_from(last_start))
                }
            };
            hits.extend(found);
        }
        Progression::join_all(hits, |joined| joined.step <= length);
    }
}

#[cfg(test)]
mod tests;
