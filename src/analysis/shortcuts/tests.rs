//! The shortcuts against the papers' searches, on texts far too long to expand.

use fastrand::Rng;

use super::Twins;
use crate::analysis::catalog::Family;
use crate::analysis::palindromes::{self, Gaps, Pairing, Palindromes, Shape};
use crate::analysis::runs::{self, Runs};
use crate::analysis::{Boundary, Catalog, Group, Mark};
use crate::grammar::{Builder, Grammar, Node, RuleId};
use crate::index::Engine;
use crate::span::Pos;
use crate::testing;

/// A random morphism, applied again and again. A few rules deviate, so that twins differ somewhere.
fn self_similar(random: &mut Rng) -> Grammar {
    let mut builder = Builder::default();
    let letters = random.usize(2..=4);
    let mut words: Vec<RuleId> =
        "ATCG".chars().take(letters).map(|c| builder.terminal(c)).collect();
    let mut image = || (0..random.usize(1..=3)).map(|_| random.usize(..letters)).collect();
    let images: Vec<Vec<usize>> = (0..letters).map(|_| image()).collect();
    for _ in 0..random.usize(8..40) {
        let mut next = Vec::new();
        for image in &images {
            let mut parts: Vec<RuleId> = image.iter().map(|&letter| words[letter]).collect();
            match random.u8(..24) {
                0 => parts.push(RuleId(random.u32(..builder.size() as u32))),
                1 => parts.insert(0, RuleId(random.u32(..builder.size() as u32))),
                2 => parts[0] = builder.power(parts[0], random.u128(2..7)),
                _ => {}
            }
            next.push(builder.sequence(&parts));
        }
        words = next;
    }
    let root = builder.sequence(&words);
    builder.finish(root)
}

fn grammars(count: u64) -> impl Iterator<Item = (u64, Grammar, Rng)> {
    (0..testing::scaled(count)).map(|seed| {
        let mut random = Rng::with_seed(seed);
        let grammar = match seed % 3 {
            0 => testing::random_grammar(&mut random, 1 << 50),
            _ => self_similar(&mut random),
        };
        (seed, grammar, random)
    })
}

/// For each owner: how many results it has, and the sums of their starts, ends and units. These do
/// not depend on how the results are split into families. `last` gives a family's last member.
fn sums<F: Family + Group>(
    grammar: &Grammar,
    catalog: &Catalog<F>,
    last: impl Fn(F) -> Mark,
) -> Vec<[Pos; 4]> {
    let add_up = |families: Vec<F>| {
        let mut sums: [Pos; 4] = [0; 4];
        for family in families {
            let (first, last) = (family.first(), last(family));
            let twice_means = [
                2,
                first.span.start + last.span.start,
                first.span.end + last.span.end,
                first.unit + last.unit,
            ];
            for (sum, twice_mean) in sums.iter_mut().zip(twice_means) {
                *sum = sum.wrapping_add(twice_mean.wrapping_mul(family.count().as_i128()));
            }
        }
        sums
    };
    let owners = grammar.rules().map(|(rule, _)| Some(Node { rule, start: 0 })).chain([None]);
    owners.map(|owner| add_up(catalog.of_owner(grammar, owner))).collect()
}

#[test]
fn shortcuts_find_the_runs_that_seeds_do() {
    for (seed, grammar, _) in grammars(120) {
        let index = Engine::Recompression.index(grammar.clone().into()).unwrap();
        let [with, without] = [true, false].map(|shortcuts| {
            let catalog = runs::catalog(&grammar, &|| Ok(index.as_ref()), shortcuts).unwrap();
            sums(&grammar, &catalog, |runs: Runs| runs.member(runs.periods.first))
        });
        assert_eq!(with, without, "seed {seed}");
    }
}

#[test]
fn shortcuts_find_the_palindromes_that_seeds_do() {
    for (seed, grammar, mut random) in grammars(150) {
        let least = [0, 0, 1, random.i32(0..9), random.i32(0..300)][random.usize(..5)];
        let most = least + [0, 0, 1, random.i32(2..9), random.i32(0..60)][random.usize(..5)];
        let pairing = if random.u8(..3) == 0 { Pairing::Complement } else { Pairing::Equal };
        let mirrored = palindromes::with_mirror_image(&grammar, &pairing);
        let index = Engine::Recompression.index(mirrored.into()).unwrap();
        let shape = Shape { gaps: Some(Gaps { least, most }), pairing };
        let [with, without] = [true, false].map(|shortcuts| {
            let index = || Ok(index.as_ref());
            let catalog = palindromes::catalog(&grammar, &index, &shape, &[], shortcuts).unwrap();
            sums(&grammar, &catalog, |family: Palindromes| family.member(family.centres.last()))
        });
        assert_eq!(with, without, "seed {seed}: {shape:?}");
    }
}

#[test]
fn every_long_fibonacci_rule_has_a_twin_over_a_tenth_of_it() {
    let mut builder = Builder::default();
    let mut words = vec![builder.terminal('b'), builder.terminal('a')];
    for k in 2..60 {
        words.push(builder.pair(words[k - 1], words[k - 2]));
    }
    let grammar = builder.finish(words[59]);
    let index = Engine::Recompression.index(grammar.clone().into()).unwrap();
    let mut twins = Twins::new(&grammar);
    for &rule in &words[2..] {
        let boundary = Boundary::of_node(&grammar, Node { rule, start: 0 }).unwrap();
        let twin = twins.find(&boundary, index.as_ref());
        if boundary.frame.len() > 1 << 16 {
            let reach = twin.unwrap().reach(&boundary).unwrap();
            assert!(10 * reach > boundary.frame.len(), "{rule:?}");
        }
    }
}
