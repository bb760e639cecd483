//! Filters on runs, and palindromes of any gaps and pairing, against their definitions.

use std::ops::RangeInclusive;

use fastrand::Rng;

use super::range;
use super::regularities::check;
use crate::analysis::palindromes::{self, Shape};
use crate::analysis::{Mark, Results, Summary};
use crate::grammar::Builder;
use crate::index::Engine;
use crate::span::Pos;
use crate::testing::{self, Case, plain};
use crate::{ErrorKind, PalindromeFilter, PalindromeKind, Result, RunFilter, RunRank, Slp};

/// A filter, and its definition.
fn random_run_filter(random: &mut Rng) -> (RunFilter, impl Fn(&Mark) -> bool + use<>) {
    let mut sometimes = |values: RangeInclusive<Pos>, default| {
        if random.bool() { random.i128(values) } else { default }
    };
    let min_length = sometimes(2..=40, 0);
    let min_period = sometimes(1..=7, 0);
    let max_period = sometimes(7..=30, 1 << 125);
    let denominator = sometimes(2..=12, 1);
    let numerator = 2 * denominator + sometimes(1..=4, 0);
    let filter = RunFilter::default()
        .min_length(min_length as u128)
        .min_period(min_period as u128)
        .max_period(max_period as u128)
        .min_exponent(numerator as f64 / denominator as f64);
    let passes = move |run: &Mark| {
        run.span.len() >= min_length
            && (min_period..=max_period).contains(&run.unit)
            && run.span.len() * denominator >= numerator * run.unit
    };
    (filter, passes)
}

#[test]
fn filtered_runs_match_the_definition() {
    for Case { seed, grammar, text, mut random } in testing::cases(200, 500) {
        let slp = testing::slp(grammar, Engine::ALL[seed as usize % 2]);
        let all = plain::runs(&text);
        for _ in 0..4 {
            let (filter, passes) = random_run_filter(&mut random);
            let context = format!("{filter:?}, seed {seed}");
            let kept: Vec<_> = all.iter().copied().filter(&passes).collect();
            let results = slp.run_results(slp.run_filter(filter).unwrap()).unwrap();
            check(&results, &kept, &mut random, &context);

            let window = testing::random_span(&mut random, text.len() as Pos);
            let in_slice = plain::runs(testing::part(&text, window)).into_iter().filter(&passes);
            let counted = slp.count_runs_with(range(window), filter);
            assert_eq!(counted, Ok(in_slice.count() as u128), "{window:?}, {context}");
        }
    }
}

/// The members of this family have the periods 5, 9, 13, ... and the exponents 2 + 1 / period.
fn family_with_a_core(copies: u128) -> Slp {
    Slp::parse(&format!("A = x (abcc)^{copies}; B = (cabc)^{copies} y; S = A B")).unwrap()
}

#[test]
fn an_exponent_cuts_a_huge_family_at_the_exact_period() {
    let count = |slp: &Slp, exponent: f64| {
        let filter = RunFilter::default().min_period(5).min_exponent(exponent);
        slp.count_runs_with(.., filter).unwrap()
    };
    let small = family_with_a_core(100);
    let text: Vec<char> = small.extract(..).unwrap().chars().collect();
    let long_ones = plain::runs(&text).into_iter().filter(|run| run.unit >= 5);
    let mut periods: Vec<_> = long_ones.map(|run| (run.unit, run.span.len())).collect();
    periods.sort();
    assert_eq!(periods[..3], [(5, 11), (9, 19), (13, 27)]);

    let huge = family_with_a_core(1 << 116);
    for bits in [4, 30, 51] {
        // The periods up to 2^bits pass.
        assert_eq!(count(&huge, 2.0 + 0.5f64.powi(bits)), (1 << (bits - 2)) - 1);
    }
    assert_eq!(count(&huge, 2.2), 1);
    // No float lies between these two exponents, which the period 2^100 + 1 just has and just lacks.
    for (period, passing) in [((1 << 100) + 1, 1 << 98), (1 << 100, (1 << 98) - 1)] {
        let filter =
            RunFilter::default().min_period(5).min_exponent_fraction(2 * period + 1, period);
        assert_eq!(huge.count(filter), Ok(passing));
    }
}

#[test]
fn exponents_that_no_float_tells_apart_are_ranked_and_filtered_exactly() {
    let half = 1u128 << 115;
    // Both runs have the period 2 · half. The first is one symbol short of 2.5 periods.
    let source =
        format!("U = a^{0} b; V = c^{0} d; S = U U a^{1} x V V c^{half}", 2 * half - 1, half - 1);
    let slp = Slp::parse(&source).unwrap();
    let long = RunFilter::default().min_period(2);
    let ranked = slp.top_runs(long, RunRank::Exponent).unwrap();
    assert_eq!(ranked.map(|run| run.end - run.start).collect::<Vec<_>>(), [5 * half, 5 * half - 1]);
    assert_eq!(slp.count_runs_with(.., long.min_exponent(2.5)), Ok(1));
    assert_eq!(slp.count_runs_with(..slp.length() - 1, long.min_exponent(2.5)), Ok(0));
}

const PAIRS: [(char, char); 5] = [('a', 'b'), ('A', 'T'), ('c', 'c'), ('C', 'C'), ('t', 'N')];

type Pair = fn(char, char) -> bool;

/// A filter, with its gaps and the definition of its pairing.
fn random_shape(random: &mut Rng) -> (PalindromeFilter, RangeInclusive<usize>, Pair) {
    let least = [0, 1, random.usize(2..6), random.usize(0..90)][random.usize(..4)];
    let most = least + [0, 0, 1, random.usize(2..7), random.usize(7..40)][random.usize(..5)];
    let plain = PalindromeFilter::default().gaps(least as u128..=most as u128);
    let (filter, pair): (_, Pair) = match random.u8(..4) {
        0 => (plain.complement(), plain::are_complements),
        1 => (plain.pairs(PAIRS), |a, b| PAIRS.contains(&(a, b)) || PAIRS.contains(&(b, a))),
        _ => (plain, |a, b| a == b),
    };
    (filter, least..=most, pair)
}

#[test]
fn palindromes_match_the_definition() {
    for Case { seed, grammar, text, mut random } in testing::cases(250, 700) {
        for slp in testing::on_each_engine(&grammar) {
            for _ in 0..3 {
                let (filter, gaps, pair) = random_shape(&mut random);
                let min_arm = random.i128(1..4).pow(2);
                let filter = filter.min_arm(min_arm as u128);
                let context = format!("{:?}, {filter:?}, seed {seed}", slp.engine());
                let long_ones = |text| {
                    let mut all = plain::stems(text, gaps.clone(), pair);
                    all.retain(|palindrome| palindrome.unit >= min_arm);
                    all
                };
                let min_length = [0, random.i128(0..40)][random.usize(..2)];
                let mut all = long_ones(&text);
                all.retain(|palindrome| palindrome.span.len() >= min_length);
                let results = slp.filtered_palindromes(&filter, min_length as u128).unwrap();
                check(&results, &all, &mut random, &context);

                let window = testing::random_span(&mut random, grammar.len());
                let in_slice = long_ones(testing::part(&text, window)).len() as u128;
                let counted = slp.count_palindromes_with(range(window), &filter);
                assert_eq!(counted, Ok(in_slice), "{context}");
            }
        }
    }
}

/// A palindrome that is left out is one with a gap two shorter and a longer arm, less one pair.
#[test]
fn stems_of_huge_texts_follow_from_the_single_gaps() {
    for seed in 0..testing::scaled(20) {
        let mut random = Rng::with_seed(seed);
        let grammar = testing::random_grammar(&mut random, 1 << 110);
        let slp = testing::slp(grammar, Engine::Recompression);
        let least = random.u128(0..5);
        let most = least + random.u128(1..6);
        let arm = random.u128(1..40);
        let single = |gap, arm| slp.count_palindromes(.., PalindromeKind::plain(gap), arm).unwrap();
        let all: u128 = (least..=most).map(|gap| single(gap, arm)).sum();
        let left_out: u128 = (least + 2..=most).map(|gap| single(gap - 2, arm + 1)).sum();
        let filter = PalindromeFilter::default().gaps(least..=most).min_arm(arm);
        assert_eq!(slp.count_palindromes_with(.., &filter), Ok(all - left_out), "seed {seed}");
    }
}

#[test]
fn no_gap_holds_a_break() {
    for Case { seed, grammar, text, mut random } in testing::cases(100, 200) {
        let mut builder = Builder::from(grammar.clone());
        let parts = ['1', '2'].map(|symbol| [builder.terminal(symbol), grammar.root()]);
        let root = builder.sequence(&[&[grammar.root()], parts.as_flattened()].concat());
        let grammar = builder.finish(root);
        let breaks = [text.len() as Pos, 2 * text.len() as Pos + 1];
        let least = random.usize(0..8);
        let most = least + random.usize(0..6);
        let shape = Shape::plain(least as i32, most as i32);
        let mirrored = palindromes::with_mirror_image(&grammar, &shape.pairing);
        let index = Engine::Recompression.index(mirrored.into()).unwrap();
        let catalog =
            palindromes::catalog(&grammar, &|| Ok(index.as_ref()), &shape, &breaks, true).unwrap();
        let selection = palindromes::PalindromeFilter::default();
        let summary = Summary::new(&grammar, &catalog, selection).into();
        let results = Results { grammar: &grammar, catalog: catalog.into(), summary, selection };
        let joined: Vec<char> = grammar.symbols(grammar.span()).collect();
        let mut want = plain::stems(&joined, least..=most, |a, b| a == b);
        want.retain(|palindrome| !breaks.iter().any(|&at| palindrome.span.contains(at)));
        assert_eq!(results.in_order(grammar.span(), Some).collect::<Vec<_>>(), want, "seed {seed}");
    }
}

#[test]
fn pairs_that_share_a_cached_byte_stay_different() {
    let alphabet: Vec<char> = ('一'..).take(400).collect();
    let pairs: Vec<_> = alphabet.chunks(2).map(|pair| (pair[0], pair[1])).collect();
    let mut random = Rng::with_seed(1);
    let text: Vec<char> =
        (0..900).map(|_| alphabet[128 * random.usize(..3) + random.usize(..2)]).collect();
    let slp = Slp::from_text(&text.iter().collect::<String>(), Default::default()).unwrap();
    let filter = PalindromeFilter::default().gaps(0..=3).pairs(pairs.clone());
    let want = plain::stems(&text, 0..=3, |a, b| pairs.contains(&(a.min(b), a.max(b))));
    check(&slp.filtered_palindromes(&filter, 0).unwrap(), &want, &mut random, "many pairs");
}

#[test]
fn bad_filters_are_refused_by_name() {
    let slp = Slp::parse("#> one\n#> two\nS = a^9000 '\u{f0000}' b").unwrap();
    let runs = |filter| slp.count_runs_with(.., filter);
    let palindromes = |filter| slp.count_palindromes_with(.., &filter);
    let gaps = |least, most| PalindromeFilter::default().gaps(least..=most);
    let cases: [(Result<u128>, ErrorKind, &str); 8] = [
        (
            runs(RunFilter::default().min_period(3).max_period(2)),
            ErrorKind::Argument,
            "min_period 3 is above max_period 2",
        ),
        (runs(RunFilter::default().min_exponent(f64::NAN)), ErrorKind::Argument, "min_exponent"),
        (
            runs(RunFilter::default().min_exponent_fraction(7, 0)),
            ErrorKind::Argument,
            "denominator",
        ),
        (runs(RunFilter::default().min_exponent(-1.0)), ErrorKind::Argument, "min_exponent"),
        (palindromes(gaps(3, 2)), ErrorKind::Argument, "gaps: the range 3..=2 is empty"),
        (palindromes(gaps(0, u128::MAX)), ErrorKind::Limit, "narrow the range"),
        (
            palindromes(gaps(0, 0).pairs([('a', 'b'), ('c', 'a')])),
            ErrorKind::Argument,
            "two partners",
        ),
        (palindromes(gaps(0, 0).pairs([('a', '\u{f0000}')])), ErrorKind::Argument, "records"),
    ];
    for (result, kind, words) in cases {
        let error = result.unwrap_err();
        assert!(error.kind() == kind && error.cause().contains(words), "{error}");
    }
    assert_eq!(palindromes(gaps(u128::MAX, u128::MAX)), Ok(0));
    assert_eq!(palindromes(gaps(0, 0).pairs([('a', 'a'), ('a', 'a')])), Ok(8999));
}

#[test]
fn palindromes_come_by_start_for_bed() {
    for Case { seed, grammar, text, mut random } in testing::cases(150, 400) {
        let slp = testing::slp(grammar, Engine::Recompression);
        let (filter, gaps, pair) = random_shape(&mut random);
        let window = testing::random_span(&mut random, text.len() as Pos);
        let mut sorted = plain::stems(&text, gaps, pair);
        sorted.retain(|it| window.contains(it.span.start + it.unit - 1));
        sorted.sort_by_key(|it| (it.span.start + it.unit, it.span.len() - 2 * it.unit));
        let limit = random.bool().then(|| random.usize(..sorted.len() + 2));
        sorted.truncate(limit.unwrap_or(usize::MAX));
        sorted.sort();
        let results = slp.filtered_palindromes(&filter, 0).unwrap();
        let found = results.by_start(window, limit.map(|limit| limit as u128));
        assert_eq!(found.collect::<Vec<_>>(), sorted, "seed {seed}");
    }
}
