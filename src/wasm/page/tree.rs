//! The part of the derivation tree that a view shows.

use serde::Serialize;

use super::Explorer;
use crate::span::Pos;
use crate::view::{Detail, Part, Slice, Symbol, Tree};
use crate::wasm::prelude::*;

/// How many colours the page has for rules.
const COLOURS: usize = 16;

options! {
    /// A view of the tree.
    struct TreeQuery(range: Range) {
        /// Nodes with fewer symbols stay folded. Default: 1.
        grain: Int,
        /// Nodes this far below the top one stay folded. Default: 32.
        depth: Int,
        /// Shows the normal form instead of the rules as written.
        normal: bool,
    }
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct TreePart {
    /// The rule of the normal form with this text; none for terminals and bundles.
    rule: Option<u32>,
    /// Empty where there is no rule.
    name: String,
    /// The number of the rule's own colour; none if the tree has more rules than there are colours.
    colour: Option<u32>,
    /// How many neighbours, too narrow to tell apart, this part stands for.
    #[tsify(type = "bigint | null")]
    bundle: Option<Pos>,
    #[tsify(type = "bigint")]
    start: Pos,
    #[tsify(type = "bigint")]
    end: Pos,
}

#[derive(Serialize, Tsify)]
#[tsify(missing_as_null)]
pub struct TreeNode {
    part: TreePart,
    /// The index of an earlier node.
    parent: Option<usize>,
    /// How many nodes between the parent (or the top of the tree) and this one are left out.
    skipped: u32,
}

#[derive(Serialize, Tsify)]
pub struct TreeSlice {
    /// The root and the nearest ancestors of the first node, from the top down.
    ancestors: Vec<TreePart>,
    /// Siblings are in order. A rule without children here is folded.
    nodes: Vec<TreeNode>,
}

#[wasm_bindgen]
impl Explorer {
    /// The nodes over a non-empty range.
    #[wasm_bindgen(unchecked_return_type = "TreeSlice")]
    pub fn tree(&self, query: Option<Ts<TreeQuery>>) -> Result<JsValue> {
        let TreeQuery { range, grain, depth, normal } = TreeQuery::read(query)?;
        let normal = normal == Some(true);
        let written = self.written().filter(|_| !normal);
        let grain = self.slp.length_bound(Int::or(grain, 1));
        let detail = Detail { grain, depth: Int::or(depth, 32).try_into().unwrap_or(u32::MAX) };
        let slice =
            Slice::new(Tree { grammar: self.slp.grammar(), written }, self.filled(range)?, detail);
        let nodes = slice.nodes.iter().map(|node| TreeNode {
            part: self.tree_part(node.part, normal),
            parent: node.parent,
            skipped: node.skipped,
        });
        let ancestors = slice.ancestors.iter().map(|&part| self.tree_part(part, normal)).collect();
        to_js(&TreeSlice { ancestors, nodes: nodes.collect() })
    }
}

impl Explorer {
    fn tree_part(&self, Part { symbol, span }: Part, normal: bool) -> TreePart {
        let name = match symbol {
            Symbol::Written(id, _) => match self.written().map(|written| written.name(id)) {
                None | Some("") => "( )".into(),
                Some(name) => name.into(),
            },
            Symbol::Normal(rule) => self.rule_name(rule),
            Symbol::Letter | Symbol::Bundle(_) => String::new(),
        };
        let bundle = if let Symbol::Bundle(count) = symbol { Some(count) } else { None };
        let rule = symbol.rule().map(|rule| rule.0);
        TreePart {
            rule,
            name,
            colour: self.colour(symbol, normal),
            bundle,
            start: span.start,
            end: span.end,
        }
    }

    /// No two rules of one tree share a colour, so in a large tree none has one.
    pub(super) fn colour(&self, symbol: Symbol, normal: bool) -> Option<u32> {
        match symbol {
            Symbol::Written(id, _) if self.written()?.ids().len() <= COLOURS => Some(id.0),
            Symbol::Normal(rule) if normal && self.slp.size() <= COLOURS => Some(rule.0),
            // Under a trimmed item the tree goes on in the normal form, whose rules may be written ones.
            Symbol::Normal(rule) if !normal => {
                self.colour(Symbol::Written(self.written()?.owner(rule)?, rule), false)
            }
            _ => None,
        }
    }
}
