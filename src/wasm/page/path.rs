//! The rules from the start down to one letter.

use serde::Serialize;

use super::Explorer;
use crate::grammar::Node;
use crate::span::Pos;
use crate::wasm::prelude::*;

/// How many nodes are kept at each end of a long path.
const KEPT: usize = 14;

#[derive(Serialize, Tsify)]
pub struct PathNode {
    rule: u32,
    name: String,
    start: Pos,
    end: Pos,
    /// How many nodes between the one before and this one are left out.
    skipped: usize,
}

#[wasm_bindgen]
impl Explorer {
    /// The nodes over the letter at `position`, from the root down: the rules as written, or else
    /// those of the `normal` form.
    #[wasm_bindgen(unchecked_return_type = "PathNode[]")]
    pub fn path(&self, position: Ts<Int>, normal: bool) -> Result<JsValue> {
        let position = read::int("position", position)?;
        let letter = self.slp.span(position..=position)?;
        let grammar = self.slp.grammar();
        let below = |&node: &Node| {
            grammar.children(node)?.into_iter().find(|&child| grammar.span_of(child).covers(letter))
        };
        let is_shown = |node: &Node| match self.written() {
            Some(written) if !normal => written.owner(node.rule).is_some(),
            _ => true,
        };
        let path: Vec<Node> =
            std::iter::successors(Some(grammar.root_node()), below).filter(is_shown).collect();

        let skipped = if path.len() > 3 * KEPT { path.len() - 2 * KEPT } else { 0 };
        let kept = path.iter().take(KEPT).chain(path.iter().skip(KEPT + skipped));
        let describe = |(place, &node): (usize, &Node)| PathNode {
            rule: node.rule.0,
            name: self.rule_name(node.rule),
            start: node.start,
            end: grammar.span_of(node).end,
            skipped: if place == KEPT { skipped } else { 0 },
        };
        to_js(&kept.enumerate().map(describe).collect::<Vec<_>>())
    }
}
