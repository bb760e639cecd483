//! Any grammar as an AVL grammar for the same text (Rytter), in O(n log N) time and rules.
//!
//! ```
//! // Each rule adds one letter to the one before.
//! let chain = slp_playground::Slp::parse("S = T h, T = U g, U = V f, V = W e, W = X d, X = Y c, Y = ab")?;
//! assert_eq!(chain.height(), 8);
//! assert_eq!(chain.rebalance()?.height(), 4);
//! # Ok::<(), slp_playground::Error>(())
//! ```
//!
//! A rule that is used once needs no AVL rule of its own: its parts go straight into its user's.
//! A chain of n such rules therefore costs O(n).

use super::avl::{Avl, Forest};
use crate::error::Result;
use crate::grammar::{Builder, Grammar, Rule};
use crate::progress;

pub(crate) fn rebalance(grammar: &Grammar) -> Result<Grammar> {
    let mut terminals = Builder::default();
    let mut uses = vec![0u8; grammar.size()];
    let mut copies = vec![None; grammar.size()];
    for (id, rule) in grammar.rules() {
        match rule {
            Rule::Terminal(symbol) => copies[id.index()] = Some(terminals.terminal(symbol)),
            Rule::Pair(left, right) => {
                for child in [left, right] {
                    uses[child.index()] = uses[child.index()].saturating_add(1);
                }
            }
        }
    }
    let mut avl = Avl::new(terminals);
    for (id, _) in grammar.rules() {
        progress::tick("Rebalancing", id.index(), grammar.size());
        if uses[id.index()] == 1 {
            continue;
        }
        let mut forest = Forest::default();
        let mut pending = vec![id];
        while let Some(part) = pending.pop() {
            match (copies[part.index()], grammar.rule(part)) {
                (None, Rule::Pair(left, right)) => pending.extend([right, left]),
                (copy, _) => forest.push(&mut avl, copy.expect("terminals are copied first")),
            }
            avl.check_size()?;
        }
        copies[id.index()] = Some(forest.join(&mut avl));
    }
    avl.finish(copies[grammar.root().index()].expect("no rule uses the start"))
}
