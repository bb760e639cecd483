//! The engine of I et al., *Detecting regularities on grammar-compressed strings*.
//!
//! Everything rests on Lifshits' AP-table, which holds, for each two rules, the occurrences of one
//! that cross the boundary of the other. A local search reads the cells along one path of the
//! derivation tree; an extension matches whole rules against the text, one cell each; and the seeds
//! are rules of a temporary grammar with a table of its own. Whatever reads leftwards is asked of
//! the reversed SLP.

mod doubling;
mod extend;
pub(crate) mod occurrences;
mod path;
mod table;

use std::cell::RefCell;

use super::{Index, Seeds};
use crate::error::{Error, Result};
use crate::grammar::{Builder, Grammar, RuleId};
use crate::progression::Progression;
use crate::span::{Direction, Pos, Span};
use path::Path;
use table::{Cells, Table};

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
    forwards: RefCell<Reading>,
    backwards: RefCell<Reading>,
}

/// The SLP or its reversal, with the cells computed so far.
struct Reading {
    grammar: Grammar,
    rules: Builder,
    cells: Cells,
    /// Queries come in bursts around two places, so each place keeps its path from the root.
    paths: [Path; 2],
}

impl Reading {
    fn new(grammar: Grammar) -> RefCell<Self> {
        let paths = [Path::new(grammar.root()), Path::new(grammar.root())];
        let rules = Builder::from(grammar.clone());
        RefCell::new(Self { grammar, rules, cells: Cells::default(), paths })
    }
}

impl ApTable {
    pub fn new(grammar: &Grammar) -> Self {
        Self { forwards: Reading::new(grammar.clone()), backwards: Reading::new(grammar.reverse()) }
    }

    /// Where `pattern` starts in the text of `rule` when it crosses that rule's boundary.
    pub fn cell(&self, pattern: RuleId, rule: RuleId) -> Option<Progression> {
        let Reading { rules, cells, .. } = &mut *self.forwards.borrow_mut();
        Table::new(rules, cells).cell(pattern, rule)
    }

    fn reading(&self, direction: Direction) -> &RefCell<Reading> {
        match direction {
            Direction::Right => &self.forwards,
            Direction::Left => &self.backwards,
        }
    }
}

impl Index for ApTable {
    fn extend(&self, i: Pos, j: Pos, direction: Direction, limit: Pos) -> Pos {
        let Reading { grammar, rules, cells, paths } = &mut *self.reading(direction).borrow_mut();
        let from = match direction {
            Direction::Right => [i, j],
            Direction::Left => [grammar.len() - i, grammar.len() - j],
        };
        extend::extend(&mut Table::new(rules, cells), paths, from, limit)
    }

    fn seeds(&self, span: Span, direction: Direction) -> Box<dyn Seeds + '_> {
        let reading = self.reading(direction);
        let Reading { grammar, rules, .. } = &*reading.borrow();
        let span = match direction {
            Direction::Right => span,
            Direction::Left => Span::at(grammar.len() - span.end, span.len()),
        };
        let mut rules = rules.clone();
        let whole = rules.slice(grammar.root(), span);
        let seeds = doubling::prefixes(&mut rules, whole);
        let lengths = seeds.iter().map(|&seed| rules.len_of(seed)).collect();
        Box::new(PrefixRules { reading, direction, rules, seeds, lengths, cells: Cells::default() })
    }
}

/// Seeds as rules added to the grammar. Their cells go when they do, which keeps the space O(n²).
struct PrefixRules<'a> {
    reading: &'a RefCell<Reading>,
    direction: Direction,
    rules: Builder,
    seeds: Vec<RuleId>,
    lengths: Vec<Pos>,
    cells: Cells,
}

impl Seeds for PrefixRules<'_> {
    fn lengths(&self) -> &[Pos] {
        &self.lengths
    }

    fn search(&mut self, length: Pos, starts: Span, hits: &mut Vec<Progression>) {
        let Reading { grammar, cells, paths: [_, path], .. } = &mut *self.reading.borrow_mut();
        let mut table = Table::new(&self.rules, cells).with_seeds(grammar.size(), &mut self.cells);
        let seed = self.seeds[self.lengths.binary_search(&length).expect("the length of a seed")];
        let last = grammar.len() - length;
        hits.clear();
        for window in occurrences::windows(starts.intersect(Span::new(0, last + 1)), length) {
            let found = match self.direction {
                Direction::Right => table.search(path, seed, window),
                Direction::Left => table
                    .search(path, seed, Span::at(last + 1 - window.end, window.len()))
                    .map(|reversed| reversed.subtracted_from(last)),
            };
            hits.extend(found);
        }
        hits.dedup_by(|next, kept| {
            let joined = kept.join(*next).filter(|joined| joined.step <= length);
            joined.inspect(|&joined| *kept = joined).is_some()
        });
    }
}

#[cfg(test)]
mod tests;
