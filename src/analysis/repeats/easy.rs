//! Matches that take no search. The longer they are, the fewer rules need anchors.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::{Outermost, Search};
use crate::analysis::runs::Runs;
use crate::analysis::{Catalog, Group, Mark};
use crate::grammar::Rule;
use crate::span::Direction::{Left, Right};

/// Two nodes of one rule, or of two rules for one symbol, are copies. Offers the first of
/// the longest such pairs, extended both ways.
pub(super) fn offer_equal_rules(search: &mut Search<'_>, outermost: &[Outermost]) {
    let text = search.text;
    let mut of_symbol: FxHashMap<char, Outermost> = FxHashMap::default();
    let mut longest = None;
    for (id, rule) in text.grammar.rules() {
        let mut nodes = outermost[id.index()];
        if let Rule::Terminal(symbol) = rule {
            let all = of_symbol.entry(symbol).or_insert(nodes);
            all.first = all.first.min(nodes.first);
            all.last = all.last.max(nodes.last);
            nodes = *all;
        }
        if text.may_pair(nodes.first, nodes.last) {
            longest =
                longest.max(Some((text.grammar.len_of(id), Reverse(nodes.first), nodes.last)));
        }
    }
    if let Some((_, Reverse(first), last)) = longest {
        let left = text.agreement(first, last, Left);
        let right = text.agreement(first, last, Right);
        search.offer(first - left, last - left, left + right);
    }
}

/// Copies that would overlap if extended lie in a run. Offers the best such copies of each run.
pub(super) fn offer_halves_of_runs(search: &mut Search<'_>, runs: &Catalog<Runs>) {
    for family in runs.of_first_nodes(search.text.grammar) {
        offer_halves(search, family.longest());
    }
}

/// The second copy starts a whole number of periods on, and best just before or after the middle.
fn offer_halves(search: &mut Search<'_>, Mark { span, unit: period }: Mark) {
    let before_middle = span.len() / (2 * period) * period;
    for shift in [before_middle, before_middle + period] {
        search.offer(span.start, span.start + shift, span.len() - shift);
    }
}
