//! Khvorost's S-table, the compact form of all squares.

use std::ops::{Range, RangeBounds};

use ethnum::U256;

use super::{Progression, Slp};
use crate::error::{Error, Result};
use crate::grammar::RuleId;
use crate::limits::{self, LENGTH_BITS};
use crate::papers::s_table::{self, class_of};
use crate::span::Pos;

pub use crate::papers::s_table::SquareFamilyKind;

/// The most columns in one answer.
const COLUMNS: usize = 100_000;

/// The number of squares in the cells of some columns of the S-table.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct STable {
    /// The number of rows. Row i, from 1, is the class of the roots from 2^(i−1) to 2^i − 1.
    pub classes: u32,
    /// The columns that were asked for.
    pub columns: Vec<STableColumn>,
    /// The squares of the whole text, of any root: over all columns, each count times `nodes`.
    pub total: U256,
}

/// The squares in one rule's text that cross its boundary.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct STableColumn {
    /// The rule's place in [`Slp::rules`].
    pub rule: usize,
    /// The length of its text.
    pub length: u128,
    /// How many nodes of the derivation tree it labels.
    pub nodes: u128,
    /// The number of squares in each class, from class 1 to the last that has any.
    pub counts: Vec<U256>,
}

/// A family of squares in a cell of the S-table. Positions are those of the rule's own text.
#[derive(Clone, Copy, Debug)]
pub struct SquareFamily(s_table::SquareFamily);

impl SquareFamily {
    /// Which of the paper's kinds it is.
    pub fn kind(&self) -> SquareFamilyKind {
        self.0.kind()
    }

    /// The number of its squares.
    pub fn total(&self) -> U256 {
        self.0.total()
    }

    /// The root lengths. Each has at least one square.
    pub fn roots(&self) -> Progression {
        Progression::of(self.0.roots)
    }

    /// Reduction by root length: where the squares with this root start.
    pub fn starts_of(&self, root: u128) -> Option<Range<u128>> {
        let starts = self.0.starts_of(self.within_rule(root))?;
        Some(starts.shift(-self.0.node.start).range())
    }

    /// Reduction by position: the roots of the squares that start there.
    pub fn roots_at(&self, start: u128) -> Option<Progression> {
        self.0.roots_at(self.0.node.start + self.within_rule(start)).map(Progression::of)
    }

    /// All lengths past the rule's are alike.
    fn within_rule(&self, length: u128) -> Pos {
        length.min(self.0.node.len() as u128) as Pos
    }
}

impl Slp {
    /// The counts in Khvorost's S-table. It has a column for each rule, ordered by length;
    /// `columns` holds places in that order, and may pass the last.
    ///
    /// ```
    /// let table = slp_playground::Slp::parse("S = a^8")?.s_table(..)?;
    /// assert_eq!(table.columns[3].counts, [1, 6, 1]);
    /// assert_eq!(table.total, 16);
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// More than 100,000 columns are asked for.
    pub fn s_table(&self, columns: impl RangeBounds<usize>) -> Result<STable> {
        let grammar = &*self.grammar;
        let key = |rule: RuleId| (grammar.len_of(rule), rule);
        let mut order: Vec<_> = grammar.rules().map(|(rule, _)| key(rule)).collect();
        order.sort_unstable();
        let shown: Vec<_> =
            (0..order.len()).filter(|at| columns.contains(at)).map(|at| order[at]).collect();
        limits::check(shown.len() as u128, COLUMNS, "columns of the S-table")?;

        let nodes = grammar.node_counts();
        let empty = |&(length, rule): &(Pos, RuleId)| STableColumn {
            rule: rule.index(),
            length: length as u128,
            nodes: nodes[rule.index()] as u128,
            counts: Vec::new(),
        };
        let mut columns: Vec<_> = shown.iter().map(empty).collect();
        let mut total = U256::ZERO;
        s_table::STable { grammar, runs: &*self.run_catalog()? }.columns(|rule, families| {
            let own: U256 = families.iter().map(|family| family.total()).sum();
            total += own * U256::new(nodes[rule.index()] as u128);
            if let Ok(at) = shown.binary_search(&key(rule)) {
                columns[at].counts = counts_by_class(families);
            }
        });
        Ok(STable { classes: class_of(grammar.len()) - 1, columns, total })
    }

    /// The families in the S-table's cell of a rule and a row, by their shortest root.
    ///
    /// ```
    /// let cell = slp_playground::Slp::parse("S = a^8")?.s_table_cell(3, 2)?;
    /// assert_eq!(cell[0].roots().iter().collect::<Vec<_>>(), [2, 3]);
    /// assert_eq!(cell[0].starts_of(3), Some(0..3));
    /// # Ok::<(), slp_playground::Error>(())
    /// ```
    ///
    /// # Errors
    /// There is no such rule, or the row is not from 1 to 120.
    pub fn s_table_cell(&self, rule: usize, row: usize) -> Result<Vec<SquareFamily>> {
        let rule = self.rule_id(rule)?;
        if !(1..=LENGTH_BITS as usize).contains(&row) {
            return Err(Error::argument(format!("row: expected 1 to {LENGTH_BITS}, got {row}")));
        }
        let table = s_table::STable { grammar: &self.grammar, runs: &*self.run_catalog()? };
        Ok(table.cell(rule, row as u32).into_iter().map(SquareFamily).collect())
    }
}

fn counts_by_class(families: &[s_table::SquareFamily]) -> Vec<U256> {
    let classes = families.iter().map(|family| class_of(family.roots.last())).max().unwrap_or(0);
    let parts = |class| families.iter().filter_map(move |family| family.in_class(class));
    (1..=classes).map(|class| parts(class).map(s_table::SquareFamily::total).sum()).collect()
}
