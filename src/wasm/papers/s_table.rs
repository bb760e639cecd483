//! The S-table.

use serde::Serialize;

use super::numbers;
use crate::wasm::analysis::lanes::Total;
use crate::wasm::prelude::*;
use crate::{Progression, SquareFamilyKind};

/// The number of squares in the cells of some columns of the S-table.
#[derive(Serialize, Tsify)]
struct STable {
    /// The number of rows. Row i, from 1, is the class of the roots from 2^(i−1) to 2^i − 1.
    classes: u32,
    columns: Vec<STableColumn>,
    /// The squares of the whole text, of any root: over all columns, each count times `nodes`.
    total: Total,
}

/// The squares in one rule's text that cross its boundary.
#[derive(Serialize, Tsify)]
struct STableColumn {
    rule: usize,
    length: u128,
    /// How many nodes of the derivation tree the rule labels.
    nodes: u128,
    /// The number of squares in each class, from class 1 to the last that has any.
    counts: Vec<Total>,
}

impl From<crate::STableColumn> for STableColumn {
    fn from(crate::STableColumn { rule, length, nodes, counts }: crate::STableColumn) -> Self {
        Self { rule, length, nodes, counts: counts.into_iter().map(Total::from).collect() }
    }
}

options! {
    /// How to reduce the families of a cell.
    struct Reduction {
        /// Asks where the squares with this root length start.
        root: Int,
        /// Asks for the roots of the squares that start at this position of the rule's text.
        position: Int,
    }
}

/// A family of squares in a cell of the S-table. Positions are those of the rule's own text.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct SquareFamily {
    kind: SquareFamilyKind,
    total: Total,
    /// The root lengths. Each has at least one square.
    roots: Progression,
    /// Where the squares with the shortest root start.
    first_starts: std::ops::Range<u128>,
    /// The reduction by `root`, if it was asked for and leaves a square.
    starts_of_root: Option<std::ops::Range<u128>>,
    /// The reduction by `position`, if it was asked for and leaves a square.
    roots_at_position: Option<Progression>,
}

#[wasm_bindgen(js_class = Slp)]
impl JsSlp {
    /// The counts in Khvorost's S-table. It has a column for each rule, ordered by length;
    /// `columns` holds at most 100,000 places in that order, and may pass the last.
    #[wasm_bindgen(js_name = sTable, unchecked_return_type = "STable")]
    pub fn s_table(&self, columns: Option<Ts<Range>>) -> Result<JsValue> {
        let table = self.inner.s_table(numbers(columns, self.inner.size())?)?;
        to_js(&STable {
            classes: table.classes,
            columns: table.columns.into_iter().map(STableColumn::from).collect(),
            total: table.total.into(),
        })
    }

    /// The families in the S-table's cell of a rule and a row, by their shortest root.
    #[wasm_bindgen(js_name = sTableCell, unchecked_return_type = "SquareFamily[]")]
    pub fn s_table_cell(
        &self,
        rule: Ts<Int>,
        row: Ts<Int>,
        reduction: Option<Ts<Reduction>>,
    ) -> Result<JsValue> {
        let (rule, row) = (read::place("rule", rule)?, read::place("row", row)?);
        let Reduction { root, position } = Reduction::read(reduction)?;
        let describe = |family: crate::SquareFamily| SquareFamily {
            kind: family.kind(),
            total: family.total().into(),
            roots: family.roots(),
            first_starts: family.starts_of(family.roots().first).expect("one of its roots"),
            starts_of_root: root.and_then(|root| family.starts_of(root.0)),
            roots_at_position: position.and_then(|start| family.roots_at(start.0)),
        };
        to_js(&self.inner.s_table_cell(rule, row)?.into_iter().map(describe).collect::<Vec<_>>())
    }
}
