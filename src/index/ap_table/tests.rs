//! The lemmas of I et al. that the checks shared by both engines do not reach.

use std::sync::Arc;

use fastrand::Rng;

use super::*;
use crate::grammar::{Builder, Node, Rule};
use crate::index::Engine;
use crate::testing::{self, Case};

/// One more symbol with each rule, so that the height is the size.
fn chain_of(size: usize, mut is_b: impl FnMut(usize) -> bool) -> Grammar {
    let mut builder = Builder::default();
    let [a, b] = ['a', 'b'].map(|symbol| builder.terminal(symbol));
    let root = (2..size).fold(b, |rest, k| builder.pair(rest, if is_b(k) { b } else { a }));
    builder.finish(root)
}

fn chain(size: usize) -> Grammar {
    chain_of(size, |k| k % 7 == 0)
}

fn huge_grammars() -> impl Iterator<Item = Grammar> {
    let grammars = (0..).map(|seed| testing::random_grammar(&mut Rng::with_seed(seed), 1 << 100));
    grammars.filter(|grammar| (100..300).contains(&grammar.size())).take(20)
}

#[test]
fn cells_hold_the_crossing_occurrences() {
    for Case { seed, grammar, .. } in testing::cases(200, 300) {
        let table = ApTable::new(&grammar);
        let texts = grammar.fold(|c| vec![c], |_, left, right| [&left[..], right].concat());
        for ((rule, sides), text) in grammar.rules().zip(&texts) {
            let boundary = if let Rule::Pair(left, _) = sides { grammar.len_of(left) } else { 0 };
            for ((pattern, _), word) in grammar.rules().zip(&texts) {
                let want: Vec<Pos> = ((boundary - word.len() as Pos + 1).max(0)..boundary)
                    .filter(|&at| text[at as usize..].starts_with(word))
                    .collect();
                let cell = table.cell(pattern, rule);
                let got: Vec<Pos> = cell.iter().flat_map(|hits| hits.terms()).collect();
                assert_eq!(got, want, "seed {seed}: {pattern:?} in {rule:?}");
            }
        }
    }
}

#[test]
fn doubling_keeps_its_size_height_and_ratio_bounds() {
    let small = testing::cases(300, 600).map(|case| case.grammar);
    for grammar in small.chain(huge_grammars()).chain([chain(500), chain(500).reverse()]) {
        let mut rules = Builder::from(grammar.clone());
        let seeds = doubling::prefixes(&mut rules, grammar.root());
        let lengths: Vec<Pos> = seeds.iter().map(|&seed| rules.len_of(seed)).collect();
        let (whole, shorter) = lengths.split_last().unwrap();
        assert_eq!((lengths[0], *whole), (1, grammar.len()));
        assert!(lengths.windows(2).all(|w| w[0] < w[1] && w[1] <= 2 * w[0]), "{lengths:?}");
        assert!(shorter.windows(3).all(|w| w[2] > 2 * w[0]), "{lengths:?}");
        assert!(rules.size() - grammar.size() <= 3 * grammar.size());

        let height = |grammar: &Grammar| grammar.heights()[grammar.root().index()];
        let doubled = rules.finish(seeds[seeds.len() - 1]);
        assert!(height(&doubled) <= 3 * height(&grammar));
        let both = Engine::Recompression.index(Arc::new(grammar.concat(&doubled))).unwrap();
        assert_eq!(both.extend(0, *whole, Direction::Right, *whole), *whole);
    }
}

#[test]
fn both_engines_extend_and_search_alike_in_huge_texts() {
    let (mut random, mut hits) = (Rng::with_seed(1), Vec::new());
    for grammar in huge_grammars() {
        let [other, table] =
            Engine::ALL.map(|engine| engine.index(Arc::new(grammar.clone())).unwrap());
        for ((rule, _), start) in grammar.rules().zip(grammar.first_starts()).step_by(9) {
            let span = grammar.span_of(Node { rule, start });
            let mut seeds = table.seeds(span, Direction::Right);
            let length = seeds.lengths()[random.usize(..seeds.lengths().len())];
            seeds.search(length, Span::at(start, 3 * length), &mut hits);
            assert_eq!(hits[0].first, start);
            let near = |hit: &Progression| [hit.first, hit.last(), hit.last() + hit.step];
            for at in hits.iter().flat_map(near).filter(|&at| at < start + 3 * length) {
                let room = (grammar.len() - at).max(0);
                let agreed = other.extend(start, at, Direction::Right, room);
                assert_eq!(table.extend(start, at, Direction::Right, room), agreed);
                assert_eq!(agreed >= length, hits.iter().any(|hit| hit.contains(at)));
            }
        }
    }
}

#[test]
fn seeds_in_use_outlive_many_others() {
    let mut random = Rng::with_seed(1);
    let grammar = chain_of(600, |_| random.bool());
    let (index, mut hits) = (ApTable::new(&grammar), Vec::new());
    let mut finds_itself = |seeds: &mut dyn Seeds, span: Span| {
        seeds.search(span.len(), Span::at(span.start, 1), &mut hits);
        assert_eq!(hits, [Progression::single(span.start)]);
    };
    let spans = || (1..300).map(|start| Span::new(start, 599));
    let mut kept = index.seeds(Span::new(5, 300), Right);
    spans().for_each(|span| finds_itself(&mut *index.seeds(span, Right), span));
    finds_itself(&mut *kept, Span::new(5, 300));
    drop(kept);
    let most = index.forwards.borrow().rules.size();
    spans().take(5).for_each(|span| finds_itself(&mut *index.seeds(span, Right), span));
    assert!(index.forwards.borrow().rules.size() < most, "unused seeds are dropped");
}

#[test]
fn a_deep_grammar_needs_little_stack() {
    let task = || {
        let grammar = chain(3000);
        let room = grammar.len() - 8;
        assert_eq!(ApTable::new(&grammar).extend(1, 8, Direction::Right, room), room);
        let whole = ApTable::new(&grammar).cell(grammar.root(), grammar.root());
        assert_eq!(whole, Some(Progression::single(0)));
    };
    #[cfg(not(target_arch = "wasm32"))]
    let task =
        || std::thread::Builder::new().stack_size(1 << 17).spawn(task).unwrap().join().unwrap();
    task();
}

#[test]
fn a_large_grammar_is_refused_with_the_other_engine_named() {
    assert_eq!(Engine::ApTable.admit(&chain(RULES)), Ok(()));
    let refusal = Engine::ApTable.admit(&chain(RULES + 1)).unwrap_err().to_string();
    assert!(refusal.contains("limit of 600") && refusal.contains("recompression"), "{refusal}");
}
