//! Longest common extension from Match and FirstMismatch (Lemmas 5 to 7 of I et al.).
//!
//! The text from one position is a row of O(h) nodes. Match each node's rule at the other position,
//! which reads one cell, until one fails; FirstMismatch then halves that rule down to the symbol.
//! So an extension is O(h) calls of Match.
//!
//! ```text
//! from i    [ A ][   B   ][       C       ]
//! from j    = = = = = = = = = = = = x            A and B match; C does not, so it is halved
//! ```
//!
//! ```
//! use slp_playground::{Direction::Right, Engine, Slp};
//!
//! let slp = Slp::parse_with("S = (ab)^1000000000000 b", Engine::ApTable)?;
//! assert_eq!(slp.lce((0, Right), (2, Right))?, 1_999_999_999_998);
//! # Ok::<(), slp_playground::Error>(())
//! ```

use super::path::Path;
use super::table::Table;
use crate::grammar::{Rule, RuleId};
use crate::span::{Pos, Span};

/// For how many symbols, up to `limit`, the text reads alike rightwards from `i` and from `j`.
pub(super) fn extend(
    table: &mut Table,
    [source, target]: &mut [Path; 2],
    [i, j]: [Pos; 2],
    limit: Pos,
) -> Pos {
    let mut agreed = 0;
    while agreed < limit {
        let rest = Span::new(i + agreed, i + limit);
        let node = source.seek(&table.rules, Span::at(rest.start, 1), |node| rest.covers(node));
        if !matches(table, target, node.rule, j + agreed) {
            return agreed + first_mismatch(table, target, node.rule, j + agreed);
        }
        agreed += table.rules.len_of(node.rule);
    }
    limit
}

/// Match: whether the text of `rule` occurs at this position.
fn matches(table: &mut Table, path: &mut Path, rule: RuleId, at: Pos) -> bool {
    table.search(path, rule, Span::at(at, 1)).is_some()
}

/// FirstMismatch: how many symbols of `rule` agree with the text at a place where it does not occur.
fn first_mismatch(table: &mut Table, path: &mut Path, mut rule: RuleId, at: Pos) -> Pos {
    let mut agreed = 0;
    while let Rule::Pair(left, right) = table.rules.rule(rule) {
        if matches(table, path, left, at + agreed) {
            agreed += table.rules.len_of(left);
            rule = right;
        } else {
            rule = left;
        }
    }
    agreed
}
