use std::collections::{HashMap, HashSet};

use super::*;
use crate::compress::tests::texts;

/// The steps on each test text, cut to a length that keeps the test quick.
fn cases(method: Method, longest: usize) -> impl Iterator<Item = (u64, Vec<char>, Vec<BuildStep>)> {
    texts().map(move |(seed, mut text)| {
        text.truncate(longest);
        let steps = steps(&String::from_iter(&text), method).unwrap();
        (seed, text, steps)
    })
}

fn letters_of(step: &BuildStep) -> Vec<char> {
    let rules: HashMap<_, _> = step.rules.iter().map(|rule| (rule.number, &rule.items)).collect();
    let mut letters = Vec::new();
    let mut pending: Vec<_> = step.sequence.iter().rev().collect();
    while let Some(item) = pending.pop() {
        match item {
            BuildItem::Letter(letter) => letters.push(*letter),
            BuildItem::Rule(number) => pending.extend(rules[number].iter().rev()),
        }
    }
    letters
}

#[test]
fn every_step_derives_a_prefix_and_the_last_the_text() {
    for method in [Method::RePair, Method::Sequitur, Method::Lz78, Method::Lz77] {
        for (seed, text, steps) in cases(method, 60) {
            let mut numbers = HashSet::new();
            for step in &steps {
                assert!(text.starts_with(&letters_of(step)), "seed {seed}, {method:?}");
                numbers.extend(step.rules.iter().map(|rule| rule.number));
            }
            assert_eq!(letters_of(steps.last().unwrap()), text, "seed {seed}, {method:?}");
            assert_eq!(numbers, (1..=numbers.len() as u32).collect(), "seed {seed}, {method:?}");
        }
    }
}

/// How often the most frequent pair occurs without overlap.
fn highest_count(sequence: &[BuildItem]) -> usize {
    let mut tallies = HashMap::new();
    for (at, pair) in sequence.windows(2).enumerate() {
        let (count, free_from) = tallies.entry(pair).or_insert((0, 0));
        if at >= *free_from {
            *count += 1;
            *free_from = at + 2;
        }
    }
    tallies.values().map(|&(count, _)| count).max().unwrap_or(0)
}

#[test]
fn repair_replaces_a_most_frequent_pair_until_none_repeats() {
    for (seed, _, steps) in cases(Method::RePair, LONGEST) {
        for pair in steps.windows(2) {
            let (before, after) = (&pair[0].sequence, &pair[1].sequence);
            let BuildChange::Made { rule } = &pair[1].change else { panic!("seed {seed}") };
            let replaced = before.len() - after.len();
            assert!(replaced >= 2 && replaced == highest_count(before), "seed {seed}");
            let undo = |&item: &BuildItem| {
                if item == BuildItem::Rule(rule.number) { rule.items.clone() } else { vec![item] }
            };
            assert_eq!(&after.iter().flat_map(undo).collect::<Vec<_>>(), before, "seed {seed}");
        }
        assert!(highest_count(&steps.last().unwrap().sequence) < 2, "seed {seed}");
    }
}

#[test]
fn lz78_phrases_are_the_shortest_that_are_new() {
    for (seed, text, steps) in cases(Method::Lz78, 250) {
        let mut seen = HashSet::new();
        let mut at = 0;
        for phrase in &steps.last().unwrap().phrases {
            let rest = &text[at..];
            let known = (1..=rest.len()).take_while(|&len| seen.contains(&rest[..len])).count();
            let expected = (at, known, rest.len().min(known + 1));
            assert_eq!((phrase.start, phrase.copied, phrase.length), expected, "seed {seed}");
            let copy = phrase.source.map_or(&[][..], |source| &text[source..source + known]);
            assert_eq!(copy, &rest[..known], "seed {seed}");
            seen.insert(&rest[..phrase.length]);
            at += phrase.length;
        }
        assert_eq!(at, text.len());
    }
}

#[test]
fn lz77_phrases_are_the_longest_that_start_earlier() {
    for (seed, text, steps) in cases(Method::Lz77, 250) {
        let mut at = 0;
        for phrase in &steps.last().unwrap().phrases {
            let common = |source: usize| {
                text[at..].iter().zip(&text[source..]).take_while(|(a, b)| a == b).count()
            };
            let longest = (0..at).map(common).max().unwrap_or(0);
            let expected = (at, longest, longest.max(1));
            assert_eq!((phrase.start, phrase.copied, phrase.length), expected, "seed {seed}");
            assert_eq!(phrase.source.filter(|&source| source < at).map_or(0, common), longest);
            at += phrase.length;
        }
        assert_eq!(at, text.len());
    }
}

#[test]
fn sequitur_makes_reuses_and_removes_rules() {
    let told = |step: &BuildStep| match &step.change {
        BuildChange::Made { rule } => Some(format!("made {}", rule.number)),
        BuildChange::Reused { rule } => Some(format!("reused {}", rule.number)),
        BuildChange::Removed { rule } => Some(format!("removed {}", rule.number)),
        _ => None,
    };
    let steps = steps("abcdbcabcd", Method::Sequitur).unwrap();
    let changes: Vec<_> = steps.iter().filter_map(told).collect();
    assert_eq!(changes, ["made 1", "reused 1", "made 2", "made 3", "removed 2"]);
    let [one, three] = [1, 3].map(BuildItem::Rule);
    assert_eq!(steps.last().unwrap().sequence, [three, one, three]);
}

#[test]
fn a_stage_knows_its_place() {
    let trace = Trace::new("abcabc", Method::RePair).unwrap();
    let first = trace.stage(1);
    assert_eq!((first.done, first.total, first.height), (1, 2, 2));
    assert_eq!((first.added, first.step.sequence.len()), (vec![1], 4));
    assert!(matches!(first.next, Some(BuildChange::Made { rule }) if rule.number == 2));

    let past_the_end = trace.stage(99);
    assert_eq!((past_the_end.done, past_the_end.next), (2, None));
    assert!(Trace::new(&"a".repeat(LONGEST + 1), Method::Lz77).is_err());
}
