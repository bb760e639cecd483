//! Views of the S-table.

use serde::Serialize;

use super::{Stretch, numbers, read_rule};
use crate::Progression;
use crate::analysis::Count;
use crate::error::Error;
use crate::grammar::RuleId;
use crate::limits::{self, LENGTH_BITS};
use crate::papers::s_table::{STable, SquareFamily, SquareFamilyKind, class_of};
use crate::span::Pos;
use crate::wasm::analysis::lanes::Total;
use crate::wasm::prelude::*;

/// The most columns in one block.
const COLUMNS: usize = 2000;

/// Some columns of the S-table.
#[derive(Serialize, Tsify)]
struct STableBlock {
    /// The number of rows. Row i, from 1, is the class of the roots from 2^(i−1) to 2^i − 1.
    classes: u32,
    columns: Vec<STableColumn>,
    /// The squares of the whole text, of any root: over all columns, each count times `nodes`.
    total: Total,
}

/// The squares that cross one rule's boundary.
#[derive(Serialize, Tsify)]
struct STableColumn {
    rule: u32,
    length: Pos,
    /// How many nodes of the tree the rule labels.
    nodes: Pos,
    /// The number of squares in each class, from class 1 to the last that has any.
    counts: Vec<Total>,
}

/// The counts in at most 2,000 columns of the S-table. It has a column for each rule, ordered by
/// length; the range holds places in that order, and may pass the last.
#[wasm_bindgen(js_name = sTableCounts, unchecked_return_type = "STableBlock")]
pub fn s_table_counts(
    #[wasm_bindgen(unchecked_param_type = "Slp")] slp: &JsValue,
    columns: Option<Ts<Range>>,
) -> Result<JsValue> {
    let slp = read::slp("slp", slp)?;
    let grammar = slp.grammar();
    let shown = numbers(columns, grammar.size())?;
    limits::check(shown.len() as u128, COLUMNS, "columns in one block")?;
    let mut order: Vec<(Pos, RuleId)> =
        grammar.rules().map(|(rule, _)| (grammar.len_of(rule), rule)).collect();
    order.sort_unstable();
    let (order, nodes) = (&order[shown], grammar.node_counts());
    let empty = |&(length, rule): &(Pos, RuleId)| STableColumn {
        rule: rule.0,
        length,
        nodes: nodes[rule.index()],
        counts: Vec::new(),
    };
    let mut columns: Vec<_> = order.iter().map(empty).collect();

    let mut total = Count::ZERO;
    STable { grammar, runs: &*slp.run_catalog()? }.columns(|rule, families| {
        let own: Count = families.iter().map(|family| family.total()).sum();
        total += own * Count::new(nodes[rule.index()] as u128);
        if let Ok(at) = order.binary_search(&(grammar.len_of(rule), rule)) {
            columns[at].counts = counts_by_class(families);
        }
    });
    to_js(&STableBlock { classes: class_of(grammar.len()) - 1, columns, total: total.into() })
}

fn counts_by_class(families: &[SquareFamily]) -> Vec<Total> {
    let classes = families.iter().map(|family| class_of(family.roots.last())).max().unwrap_or(0);
    let parts = |class| families.iter().filter_map(move |family| family.in_class(class));
    (1..=classes).map(|class| parts(class).map(SquareFamily::total).sum::<Count>().into()).collect()
}

options! {
    /// How to reduce the families of a cell.
    struct Reduction {
        /// Asks where the squares with this root length start.
        root: Int,
        /// Asks for the roots of the squares that start at this position.
        position: Int,
    }
}

/// One family of squares in a cell of the S-table.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct STableFamily {
    kind: SquareFamilyKind,
    total: Total,
    /// The root lengths. Each has at least one square.
    roots: Progression,
    /// Where the squares with the shortest root start.
    first_starts: Stretch,
    /// The reduction by `root`, if it was asked for and leaves a square.
    starts_of_root: Option<Stretch>,
    /// The reduction by `position`, if it was asked for and leaves a square.
    roots_at_position: Option<Progression>,
}

/// The families in the cell of a rule and a class, by their shortest root.
#[wasm_bindgen(js_name = sTableCell, unchecked_return_type = "STableFamily[]")]
pub fn s_table_cell(
    #[wasm_bindgen(unchecked_param_type = "Slp")] slp: &JsValue,
    rule: Ts<Int>,
    row: Ts<Int>,
    reduction: Option<Ts<Reduction>>,
) -> Result<JsValue> {
    let slp = read::slp("slp", slp)?;
    let grammar = slp.grammar();
    let (rule, class) = (read_rule(grammar, rule)?, read::int("row", row)?);
    if !(1..=LENGTH_BITS.into()).contains(&class) {
        return Err(Error::argument(format!("row: expected 1 to {LENGTH_BITS}, got {class}")));
    }
    let Reduction { root, position } = Reduction::read(reduction)?;
    let [root, position] = [root, position].map(|int| Some(int?.0.min(slp.length()) as Pos));
    let describe = |family: SquareFamily| STableFamily {
        kind: family.kind(),
        total: family.total().into(),
        roots: Progression::of(family.roots),
        first_starts: family.starts_of(family.roots.first).expect("one of its roots").into(),
        starts_of_root: root.and_then(|root| family.starts_of(root)).map(Into::into),
        roots_at_position: position.and_then(|start| family.roots_at(start)).map(Progression::of),
    };
    let families = STable { grammar, runs: &*slp.run_catalog()? }.cell(rule, class as u32);
    to_js(&families.into_iter().map(describe).collect::<Vec<_>>())
}
