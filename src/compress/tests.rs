use std::collections::HashSet;

use fastrand::Rng;

use super::*;
use crate::grammar::Rule;
use crate::testing::{cases, random_grammar, random_span};

/// Periodic texts, and random ones made of short blocks over alphabets small and large.
pub(super) fn texts() -> impl Iterator<Item = (u64, Vec<char>)> {
    cases(600, 600).map(|mut case| {
        let random = &mut case.random;
        if random.bool() {
            let (letters, longest) = ([2, 2, 3, 4, 2000][random.usize(..5)], random.usize(1..6));
            let block = |_| {
                vec![char::from_u32(97 + random.u32(..letters)).unwrap(); random.usize(1..=longest)]
            };
            case.text = (0..1 + case.seed % 350).flat_map(block).collect();
        }
        (case.seed, case.text)
    })
}

fn is_avl(grammar: &Grammar) -> bool {
    let heights = grammar.heights();
    grammar.rules().all(|(_, rule)| match rule {
        Rule::Pair(left, right) => heights[left.index()].abs_diff(heights[right.index()]) <= 1,
        Rule::Terminal(_) => true,
    })
}

#[test]
fn every_method_derives_the_text() {
    for (seed, text) in texts() {
        for method in
            [Method::RePair, Method::Sequitur, Method::Lz78, Method::Lz77, Method::Balanced]
        {
            let grammar = compress(text.iter().copied(), method).unwrap();
            assert!(
                grammar.symbols(grammar.span()).eq(text.iter().copied()),
                "seed {seed}, {method:?}"
            );
            assert!(method != Method::Lz77 || is_avl(&grammar), "seed {seed}");
        }
    }
}

#[test]
fn the_balanced_grammar_is_lowest_and_has_one_rule_for_each_block() {
    for (seed, text) in texts() {
        let grammar = compress(text.iter().copied(), Method::Balanced).unwrap();
        let levels = text.len().next_power_of_two().ilog2() + 1;
        let blocks: HashSet<_> = (0..levels).flat_map(|level| text.chunks(1 << level)).collect();
        assert_eq!(
            (grammar.size(), grammar.heights().pop()),
            (blocks.len(), Some(levels)),
            "seed {seed}"
        );
    }
}

#[test]
fn rebalancing_keeps_the_text_at_any_length() {
    for seed in 0..300 {
        let mut random = Rng::with_seed(seed);
        let grammar = random_grammar(&mut random, [100, 1 << 110][seed as usize % 2]);
        let low = rebalance(&grammar).unwrap();
        assert!(is_avl(&low) && low.len() == grammar.len(), "seed {seed}");
        for span in [grammar.span(), random_span(&mut random, grammar.len())] {
            assert!(low.symbols(span).take(200).eq(grammar.symbols(span).take(200)), "seed {seed}");
        }
    }
}

#[test]
fn a_deep_chain_rebalances_without_growing() {
    for leans_left in [true, false] {
        let (mut builder, mut random) = (Builder::default(), Rng::with_seed(1));
        let mut chain = builder.terminal('a');
        for _ in 0..100_000 {
            let leaf = builder.terminal(random.lowercase());
            chain = if leans_left { builder.pair(chain, leaf) } else { builder.pair(leaf, chain) };
        }
        let grammar = builder.finish(chain);
        let low = rebalance(&grammar).unwrap();
        assert!(is_avl(&low) && low.size() <= grammar.size());
        assert!(low.symbols(low.span()).eq(grammar.symbols(grammar.span())));
    }
}
