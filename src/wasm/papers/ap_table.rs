//! Views of the AP-table and of the seeds.

use serde::Serialize;

use super::{Stretch, numbers};
use crate::Progression;
use crate::analysis::Boundary;
use crate::error::Error;
use crate::grammar::{Node, RuleId};
use crate::index::ap_table::{self, ApTable};
use crate::limits;
use crate::span::{Direction, Pos};
use crate::wasm::prelude::*;

/// The most cells in one block.
const CELLS: usize = 10_000;

/// The occurrences of one rule that cross the boundary of another.
#[derive(Serialize, Tsify)]
struct ApCell {
    pattern: u32,
    rule: u32,
    /// Their starts, counted from the start of `rule`. Add `node.start` to place them in the text.
    starts: Progression,
    /// The pattern's length.
    length: Pos,
    /// The first node of `rule`.
    node: Stretch,
    boundary: Pos,
}

/// The cells that are not empty in a block of the AP-table, by pattern, then rule. The two ranges
/// hold rule numbers, may pass the last rule, and span at most 10,000 cells. The grammar must be
/// small enough for the ap-table engine, whichever engine it is on.
#[wasm_bindgen(js_name = apTableCells, unchecked_return_type = "ApCell[]")]
pub fn ap_table_cells(
    #[wasm_bindgen(unchecked_param_type = "Slp")] slp: &JsValue,
    patterns: Option<Ts<Range>>,
    rules: Option<Ts<Range>>,
) -> Result<JsValue> {
    let slp = read::slp("slp", slp)?;
    let grammar = slp.grammar();
    ap_table::admit(grammar)?;
    let (patterns, rules) = (numbers(patterns, grammar.size())?, numbers(rules, grammar.size())?);
    limits::check((patterns.len() * rules.len()) as u128, CELLS, "cells in one block")?;

    let (table, starts) = (ApTable::new(grammar), grammar.first_starts());
    let cell = |(pattern, rule): (usize, usize)| {
        let node = Node { rule: RuleId(rule as u32), start: starts[rule] };
        let (pattern, boundary) = (RuleId(pattern as u32), Boundary::of_node(grammar, node)?);
        Some(ApCell {
            pattern: pattern.0,
            rule: node.rule.0,
            starts: Progression::of(table.cell(pattern, node.rule)?),
            length: grammar.len_of(pattern),
            node: boundary.frame.into(),
            boundary: boundary.at,
        })
    };
    let block = patterns.flat_map(|pattern| rules.clone().map(move |rule| (pattern, rule)));
    to_js(&block.filter_map(cell).collect::<Vec<_>>())
}

/// The seeds that grow from a rule's boundary into one of its children.
#[derive(Serialize, Tsify)]
struct RuleSeeds {
    /// The first node of the rule.
    node: Stretch,
    boundary: Pos,
    /// From one symbol to the whole child.
    seeds: Vec<Stretch>,
}

/// The seeds on one side of a rule's boundary: exact doublings on the recompression engine, and
/// approximate ones on the ap-table engine. The default is the grammar's own engine.
#[wasm_bindgen(js_name = doublingSeeds, unchecked_return_type = "RuleSeeds")]
pub fn doubling_seeds(
    #[wasm_bindgen(unchecked_param_type = "Slp")] slp: &JsValue,
    rule: Ts<Int>,
    side: Ts<Direction>,
    engine: Option<Ts<crate::Engine>>,
) -> Result<JsValue> {
    let mut slp = read::slp("slp", slp)?;
    let (rule, side) = (slp.rule_id(read::place("rule", rule)?)?, read::value("side", side)?);
    let engine = engine.map_or(Ok(slp.engine()), |engine| read::value("engine", engine))?;
    if engine != slp.engine() {
        slp = slp.with_engine(engine)?;
    }
    let node = Node { rule, start: slp.grammar().first_starts()[rule.index()] };
    let boundary = Boundary::of_node(slp.grammar(), node)
        .ok_or_else(|| Error::argument("rule: a terminal rule has no boundary, and so no seeds"))?;
    let seeds = slp.index()?.seeds(boundary.side(side), side);
    let seeds = seeds.lengths().iter().map(|&len| side.span(boundary.at, len).into()).collect();
    to_js(&RuleSeeds { node: boundary.frame.into(), boundary: boundary.at, seeds })
}
