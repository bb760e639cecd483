//! The measures against their definitions, against pattern matching on huge texts, and against
//! published values.

use std::collections::BTreeSet;
use std::ops::Range;

use fastrand::Rng;

use crate::grammar::{Builder, Grammar};
use crate::span::{Pos, Span};
use crate::testing::{self, Case, plain};
use crate::{Engine, Method, Phrase, Slp, SquareKind, U256};

/// By position: the length of the longest substring there that also starts earlier.
fn longest_earlier(text: &[char]) -> Vec<usize> {
    let mut longest = vec![0; text.len()];
    for shift in 1..text.len() {
        let mut agreed = 0;
        for at in (shift..text.len()).rev() {
            agreed = if text[at] == text[at - shift] { agreed + 1 } else { 0 };
            longest[at] = longest[at].max(agreed);
        }
    }
    longest
}

fn check_phrases(slp: &Slp, text: &[char], random: &mut Rng, context: &str) {
    let longest = longest_earlier(text);
    let phrases: Vec<Phrase> = slp.lz77(..).unwrap().collect();
    let mut start = 0;
    for phrase in &phrases {
        let length = longest[start].max(1);
        assert_eq!((phrase.start, phrase.length), (start as u128, length as u128), "{context}");
        assert_eq!(phrase.source.is_some(), longest[start] > 0, "{context}");
        if let Some(source) = phrase.source.map(|source| source as usize) {
            assert_eq!(source, plain::occurrences(text, &text[start..][..length])[0], "{context}");
        }
        start += length;
    }
    assert_eq!(start, text.len(), "{context}");
    assert_eq!(slp.count_lz77(), Ok(phrases.len() as u128), "{context}");

    let window = testing::random_span(random, text.len() as Pos);
    let range = window.start as u128..window.end as u128;
    let inside = phrases.iter().copied().filter(|phrase| range.contains(&phrase.start));
    assert!(slp.lz77(range.clone()).unwrap().eq(inside), "{context}");
}

fn check_complexity(slp: &Slp, text: &[char], context: &str) {
    let distinct = |length| text.windows(length).collect::<BTreeSet<_>>().len() as u128;
    let counts: Vec<(u128, u128)> = (1..=text.len()).map(|k| (k as u128, distinct(k))).collect();
    let outside = [(0, 0), (text.len() as u128 + 1, 0), (u128::MAX, 0)];
    for &(length, count) in counts.iter().chain(&outside) {
        assert_eq!(slp.count_distinct_substrings(Some(length)).unwrap(), count, "{context}");
    }
    let total: u128 = counts.iter().map(|&(_, count)| count).sum();
    assert_eq!(slp.count_distinct_substrings(None).unwrap(), total, "{context}");

    let best = counts.into_iter().reduce(|a, b| if b.1 * a.0 > a.1 * b.0 { b } else { a });
    assert_eq!(slp.delta().map(|delta| (delta.length, delta.count)).ok(), best, "{context}");
}

fn check_squares_and_palindromes(slp: &Slp, text: &[char], context: &str) {
    for kind in [SquareKind::Primitive, SquareKind::Any] {
        let all = plain::squares(text, kind == SquareKind::Primitive);
        let distinct: BTreeSet<_> = all.iter().map(|mark| testing::part(text, mark.span)).collect();
        assert_eq!(slp.count_distinct_squares(kind), Ok(distinct.len() as u128), "{context}");
    }
    let substrings = (1..=text.len()).flat_map(|length| text.windows(length));
    let palindromes: BTreeSet<_> =
        substrings.filter(|word| word.iter().eq(word.iter().rev())).collect();
    assert_eq!(slp.count_distinct_palindromes(), Ok(palindromes.len() as u128), "{context}");
}

fn check_all(slp: &Slp, text: &[char], random: &mut Rng, context: &str) {
    check_phrases(slp, text, random, context);
    check_complexity(slp, text, context);
    check_squares_and_palindromes(slp, text, context);
}

#[test]
fn measures_match_their_definitions() {
    for Case { seed, grammar, text, mut random } in testing::cases(150, 200) {
        for slp in testing::on_each_engine(&grammar) {
            check_all(&slp, &text, &mut random, &format!("{:?}, seed {seed}", slp.engine()));
        }
    }
}

/// Checks the longest repeat at every position, which decides all measures.
fn check_staircase(slp: &Slp, text: &[char], context: &str) {
    let staircase = &slp.measures().unwrap().staircase;
    for (at, &longest) in longest_earlier(text).iter().enumerate() {
        let end = staircase.step_at(at as Pos).repeat_end();
        assert_eq!(end, (at + longest) as Pos, "position {at}, {context}");
    }
}

#[test]
fn the_staircase_is_the_same_for_every_grammar_of_a_text() {
    for Case { seed, grammar, text, mut random } in testing::cases(300, 1500) {
        let word: String = text.iter().collect();
        let method = [Method::RePair, Method::Lz78, Method::Lz77][random.usize(..3)];
        let grammars = [
            testing::slp(grammar, Engine::default()),
            testing::slp(testing::regrouped(&text, &mut random), Engine::default()),
            Slp::from_text(&word, method).unwrap(),
        ];
        for (number, slp) in grammars.iter().enumerate() {
            check_staircase(slp, &text, &format!("grammar {number}, seed {seed}"));
        }
    }
}

#[test]
fn the_symbols_between_records_count_like_any_other() {
    let file = b">one\nACCAGT\n>two\nTGACCA\n>three\nACCAGT\n";
    let slp = Slp::from_files(&[("three.fa", file)]).unwrap();
    let text: Vec<char> = slp.extract(..).unwrap().chars().collect();
    assert_eq!(text.len(), 20);
    check_all(&slp, &text, &mut Rng::with_seed(0), "three records");
}

fn huge_grammars(count: u64) -> impl Iterator<Item = (u64, Grammar)> {
    let grammar = |seed| testing::random_grammar(&mut Rng::with_seed(seed), 1 << 119);
    (0..testing::scaled(count)).map(move |seed| (seed, grammar(seed)))
}

/// Each step is a repeat. No repeat is missing if, from the last position of each tread, one more
/// symbol makes a first occurrence.
#[test]
fn pattern_matching_confirms_the_staircase_of_huge_texts() {
    for (seed, grammar) in huge_grammars(15) {
        let slp = testing::slp(grammar, Engine::default());
        let first_occurrence = |range: Range<u128>| {
            let pattern = slp.slice(range).unwrap();
            slp.occurrences(&pattern, ..).unwrap().next()
        };
        let staircase = &slp.measures().unwrap().staircase;
        for step in staircase.steps() {
            let Phrase { start, length, source } = Phrase::of(step.piece, staircase);
            if source.is_some() {
                assert!(source < Some(start), "seed {seed}");
                assert_eq!(first_occurrence(start..start + length), source, "seed {seed}");
            }
            let new = step.tread.end as u128 - 1..step.repeat_end() as u128 + 1;
            if new.end <= slp.length() {
                assert_eq!(first_occurrence(new.clone()), Some(new.start), "seed {seed}");
            }
        }
    }
}

/// The reversed text has other first occurrences, and as many.
#[test]
fn distinct_counts_of_huge_texts_do_not_depend_on_the_direction_of_reading() {
    let counts = |slp: &Slp| {
        let corners = slp.measures().unwrap().complexity.corners().to_vec();
        let kinds = [SquareKind::Primitive, SquareKind::Any];
        let squares = kinds.map(|kind| slp.count_distinct_squares(kind).unwrap());
        let palindromes = slp.count_distinct_palindromes().unwrap();
        (corners, slp.count_distinct_substrings(None).unwrap(), squares, palindromes)
    };
    for (seed, grammar) in huge_grammars(10) {
        let slp = testing::slp(grammar, Engine::default());
        assert_eq!(counts(&slp), counts(&slp.reverse()), "seed {seed}");
    }
}

#[test]
fn delta_is_at_most_z_which_bounds_the_size() {
    let small = testing::cases(100, 100).map(|case| (case.seed, case.grammar));
    for (seed, grammar) in small.chain(huge_grammars(10)) {
        let slp = testing::slp(grammar, Engine::default());
        let delta = slp.delta().unwrap();
        let z = slp.count_lz77().unwrap();
        assert!(U256::new(delta.count) <= U256::new(z) * delta.length, "seed {seed}");
        assert!(slp.measures().unwrap().least_size() <= slp.size(), "seed {seed}");
    }
}

fn word(family: &str, size: u128) -> Slp {
    Slp::generate(family, size, &[]).unwrap()
}

/// Fraenkel and Simpson count the squares. A Sturmian word has k + 1 substrings of length k, and
/// is rich (Droubay, Justin and Pirillo).
#[test]
fn fibonacci_words_have_the_published_values() {
    for k in [7, 20, 100, 170] {
        let slp = word("fibonacci", k);
        let squares = 2 * (word("fibonacci", k - 2).length() - 1);
        assert_eq!(slp.count_distinct_squares(SquareKind::Any), Ok(squares));
        assert_eq!(slp.count_distinct_squares(SquareKind::Primitive), Ok(squares));
        assert_eq!(slp.count_distinct_palindromes(), Ok(slp.length()));
        let length = slp.length() / 3;
        assert_eq!(slp.count_distinct_substrings(Some(length)).unwrap(), length + 1);
        assert_eq!(slp.measures().unwrap().least_size(), slp.size());
    }
}

#[test]
fn thue_morse_words_have_the_published_values() {
    for k in [2, 10, 80] {
        assert_eq!(word("thue-morse", k).count_lz77(), Ok(2 * k));
    }
    // δ tends to 10/3 from below.
    let delta = word("thue-morse", 80).delta().unwrap();
    let shortfall = 10 * delta.length - 3 * delta.count;
    assert!(shortfall > 0 && shortfall < delta.length >> 70);
}

#[test]
fn distinct_substrings_pass_128_bits() {
    let half = 1u128 << 110;
    let slp = Slp::parse(&format!("S = a^{half} b^{half}")).unwrap();
    let choices = U256::new(half + 1);
    assert_eq!(slp.count_distinct_substrings(None), Ok(choices * choices - 1));
}

#[test]
fn a_grammar_as_high_as_it_is_large_is_measured() {
    // a b aa b aaa b …, with a rule for each block and for each prefix that ends with one.
    let blocks = 10_000;
    let mut builder = Builder::default();
    let [a, b] = ['a', 'b'].map(|symbol| builder.terminal(symbol));
    let mut block = b;
    let mut text = b;
    for _ in 0..blocks {
        block = builder.pair(a, block);
        text = builder.pair(text, block);
    }
    let grammar = builder.finish(text);
    let slp = testing::slp(grammar.slice(Span::new(1, grammar.len())), Engine::default());
    assert!(slp.height() > blocks);
    // The phrases are a, b, a, then abaa, abaaa and so on, and a last ab.
    let blocks = blocks as u128;
    assert_eq!(slp.count_lz77(), Ok(blocks + 2));
    // Beside aa, each inner block of m letters "a" is the middle of m squares.
    let squares = 1 + (2..blocks).sum::<u128>();
    assert_eq!(slp.count_distinct_squares(SquareKind::Primitive), Ok(squares));
}
