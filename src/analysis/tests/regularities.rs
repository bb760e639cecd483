//! Runs, squares and palindromes against their definitions on the expanded text.

use fastrand::Rng;

use super::range;
use crate::analysis::page::{Drawn, explain_palindrome, explain_run};
use crate::analysis::palindromes::{self, Shape};
use crate::analysis::runs::RunFilter;
use crate::analysis::squares::SquareFilter;
use crate::analysis::trace::Step;
use crate::analysis::{Boundary, Count, Group, Mark, Results, Score, Selection};
use crate::grammar::{Builder, Grammar};
use crate::index::Engine;
use crate::span::{Direction, Pos, Span};
use crate::testing::{self, Case, plain};
use crate::{PalindromeKind, Slp, SquareKind};

fn compare(score: Score, a: Mark, b: Mark) -> std::cmp::Ordering {
    match score {
        Score::Length => a.span.len().cmp(&b.span.len()),
        Score::Unit => a.unit.cmp(&b.unit),
        Score::Exponent => (a.span.len() * b.unit).cmp(&(b.span.len() * a.unit)),
    }
}

/// Checks the counts, orders and steps of `results` against the list of all of them, in order.
pub(super) fn check<S: Selection<Group: Drawn>>(
    results: &Results<'_, S>,
    all: &[Mark],
    random: &mut Rng,
    context: &str,
) {
    let text = results.grammar.span();
    let anchor = |mark: &Mark| S::Group::anchor(*mark);
    let count = |window: Span| {
        Count::new(all.iter().filter(|m| window.contains(anchor(m))).count() as u128)
    };
    assert_eq!(results.in_order(text, Some).collect::<Vec<_>>(), all, "{context}");
    assert_eq!(
        results.longest(),
        all.iter().copied().min_by_key(|m| (-m.span.len(), m.span.start)),
        "{context}"
    );

    let mut edges: Vec<Pos> = (0..5).map(|_| random.i128(0..=text.end)).collect();
    edges.sort();
    let want: Vec<_> = edges.windows(2).map(|pair| count(Span::new(pair[0], pair[1]))).collect();
    assert_eq!(results.density(&edges), want, "{context}");
    let window = testing::random_span(random, text.end);
    assert_eq!(results.count_anchored(window), count(window), "{context}");

    for score in [Score::Length, Score::Unit, Score::Exponent] {
        let mut ranked = all.to_vec();
        ranked.retain(|mark| window.contains(anchor(mark)));
        ranked.sort_by(|a, b| compare(score, *b, *a).then(a.span.cmp(&b.span)));
        let got: Vec<_> =
            results.highest_first(score, text, move |group| group.anchored_in(window)).collect();
        assert_eq!(got, ranked, "{score:?}, {context}");

        for window in [text, window] {
            let rows: Vec<_> =
                results.highest_first(score, window, move |group| group.in_view(window)).collect();
            let step = |from, direction| results.ranked_neighbour(score, window, from, direction);
            check_neighbours(&rows, step, random, &format!("{score:?}, {window:?}, {context}"));
            assert_eq!(step(Span::at(0, 0), Direction::Left), rows.first().copied(), "{context}");
        }
    }

    let step = |from, direction| results.neighbour(from, direction);
    check_neighbours(all, step, random, context);
    if all.iter().all(|mark| mark.span != window) {
        let (before, after) = all.split_at(all.partition_point(|m| anchor(m) < window.start));
        assert_eq!(step(window, Direction::Right), after.first().copied(), "{context}");
        assert_eq!(step(window, Direction::Left), before.last().copied(), "{context}");
    }
}

/// Checks that a step from some of the rows leads to the next row, or to the one before.
fn check_neighbours(
    rows: &[Mark],
    step: impl Fn(Span, Direction) -> Option<Mark>,
    random: &mut Rng,
    context: &str,
) {
    for k in (0..rows.len().min(4)).map(|_| random.usize(..rows.len())) {
        let from = rows[k].span;
        assert_eq!(step(from, Direction::Right), rows.get(k + 1).copied(), "{context}");
        assert_eq!(step(from, Direction::Left), k.checked_sub(1).map(|k| rows[k]), "{context}");
    }
}

#[test]
fn runs_match_the_definition() {
    for Case { seed, grammar, text, mut random } in testing::cases(250, 700) {
        let all = plain::runs(&text);
        for slp in testing::on_each_engine(&grammar) {
            let context = format!("{:?}, seed {seed}", slp.engine());
            check(&slp.run_results(RunFilter::default()).unwrap(), &all, &mut random, &context);
            assert_eq!(slp.is_square_free(), Ok(all.is_empty()));
            assert_eq!(slp.is_cube_free(), Ok(all.iter().all(|run| run.span.len() < 3 * run.unit)));
            for _ in 0..3 {
                let (window, least) =
                    (testing::random_span(&mut random, grammar.len()), random.i128(0..30));
                let in_slice = plain::runs(testing::part(&text, window)).len();
                assert_eq!(slp.count_runs(range(window)), Ok(in_slice as u128), "{context}");
                let want =
                    all.iter().filter(|run| run.span.meets(window) && run.span.len() >= least);
                let got =
                    slp.runs(range(window), least as u128).unwrap().map(|run| run.start..run.end);
                assert!(got.eq(want.map(|run| range(run.span))), "{context}");

                let passes = |span: Span| span.start < window.start && span.end > window.end;
                let want =
                    all.iter().filter(|run| run.span.meets(window) && !passes(run.span)).count();
                let results = slp.run_results(RunFilter::default()).unwrap();
                assert_eq!(
                    results.count(window, |runs| runs.in_view(window)),
                    want as u128,
                    "{context}"
                );
            }
        }
    }
}

#[test]
fn squares_match_the_definition() {
    for Case { seed, grammar, text, mut random } in testing::cases(200, 300) {
        let slp = testing::slp(grammar, Engine::Recompression);
        for kind in [SquareKind::Primitive, SquareKind::Any] {
            let context = format!("{kind:?}, seed {seed}");
            let any_root = SquareFilter::any_root(kind == SquareKind::Primitive);
            let all = plain::squares(&text, any_root.primitive);
            check(&slp.square_results(any_root).unwrap(), &all, &mut random, &context);

            let filter = SquareFilter {
                min_root: random.i128(1..9),
                max_root: random.i128(4..40),
                ..any_root
            };
            let mut some = all.clone();
            some.retain(|square| (filter.min_root..=filter.max_root).contains(&square.unit));
            check(&slp.square_results(filter).unwrap(), &some, &mut random, &context);

            for root in [None, random.choice(&all).map(|square| square.unit as u128)] {
                let window = testing::random_span(&mut random, text.len() as Pos);
                let chosen = || {
                    all.iter().filter(|square| root.is_none_or(|root| square.unit as u128 == root))
                };
                let inside = chosen().filter(|square| window.covers(square.span)).count();
                assert_eq!(
                    slp.count_squares(range(window), kind, root).unwrap(),
                    inside as u128,
                    "{context}"
                );
                let want = chosen().filter(|square| window.contains(square.span.start));
                let got = slp
                    .squares(range(window), kind, root)
                    .unwrap()
                    .map(|s| s.start..s.start + 2 * s.root);
                assert!(got.eq(want.map(|square| range(square.span))), "{context}");
            }
        }
    }
}

fn random_kind(random: &mut Rng) -> PalindromeKind {
    let gap = [0, 1, random.u128(2..6), random.u128(0..90)][random.usize(..4)];
    if random.u8(..3) == 0 { PalindromeKind::complement(gap) } else { PalindromeKind::plain(gap) }
}

/// Every step that claims something about the text is true of it.
fn check_steps<F>(steps: &[Step<F>], text: &[char]) {
    assert!(matches!(steps[0], Step::Seed { .. } | Step::Gap { .. }));
    assert!(matches!(steps[steps.len() - 1], Step::Found(_)));
    for step in steps {
        match step {
            Step::Extension { spans, directions } => {
                let [first, mut second] = spans.map(|span| testing::part(text, span).to_vec());
                if directions[0] != directions[1] {
                    second.reverse();
                }
                assert_eq!(first, second);
            }
            Step::Stretches { seed, hits, period } => {
                for part in [seed, hits].map(|&span| testing::part(text, span)) {
                    assert!(part.starts_with(&part[*period as usize..]));
                }
            }
            _ => {}
        }
    }
}

fn sample(mut marks: Vec<Mark>, random: &mut Rng) -> Vec<Mark> {
    random.shuffle(&mut marks);
    marks.truncate(12);
    marks
}

#[test]
fn every_result_has_a_true_trace_at_its_owner() {
    for Case { grammar, text, mut random, .. } in testing::cases(150, 400) {
        let slp = testing::slp(grammar.clone(), Engine::Recompression);
        for run in sample(plain::runs(&text), &mut random) {
            let owner = Boundary::owning(&grammar, run.span);
            check_steps(&explain_run(&owner, slp.index().unwrap(), run).unwrap(), &text);
            assert_eq!(
                explain_run(&owner, slp.index().unwrap(), Mark { unit: 2 * run.unit, ..run }),
                None
            );
        }
        let gap = random.usize(0..4);
        let stems = plain::stems(&text, gap..=gap + 4, |a, b| a == b);
        for palindrome in sample(stems, &mut random) {
            let owner = Boundary::owning(&grammar, palindrome.span);
            let steps = slp.with_mirrored_index(&palindromes::Pairing::Equal, |index| {
                explain_palindrome(&owner, index, grammar.len(), palindrome)
            });
            check_steps(&steps.unwrap().unwrap(), &text);
        }
    }
}

/// The Fibonacci word of length F(k), and the numbers F(0) to F(k).
fn fibonacci(k: usize) -> (Grammar, Vec<u128>) {
    let mut builder = Builder::default();
    let mut rules = vec![builder.terminal('b'), builder.terminal('a')];
    let mut numbers = vec![0, 1, 1];
    for i in 2..k {
        rules.push(builder.pair(rules[i - 1], rules[i - 2]));
        numbers.push(numbers[i] + numbers[i - 1]);
    }
    (builder.finish(rules[k - 1]), numbers)
}

/// Kolpakov and Kucherov's count.
#[test]
fn the_fibonacci_word_has_the_published_number_of_runs() {
    for k in [6, 10, 30, 100, 174] {
        let (grammar, f) = fibonacci(k);
        let slp = testing::slp(grammar, Engine::Recompression);
        assert_eq!((slp.length(), slp.count_runs(..)), (f[k], Ok(2 * f[k - 2] - 3)));
    }
}

#[test]
fn counts_on_huge_texts_do_not_depend_on_the_grammar() {
    for seed in 0..testing::scaled(25) {
        let mut random = Rng::with_seed(seed);
        let slp =
            testing::slp(testing::random_grammar(&mut random, 1 << 119), Engine::Recompression);
        let window = range(testing::random_span(&mut random, slp.length() as Pos));
        let kind = random_kind(&mut random);
        let counts = |slp: &Slp, range: std::ops::Range<u128>| {
            let squares = [SquareKind::Primitive, SquareKind::Any]
                .map(|kind| slp.count_squares(range.clone(), kind, None));
            (slp.count_runs(range.clone()), squares, slp.count_palindromes(range, kind, 2))
        };
        let other = slp.slice(window.clone()).unwrap().reverse();
        assert_eq!(counts(&slp, window), counts(&other, 0..other.length()), "seed {seed}");
    }
}

#[test]
fn results_in_equal_steps_are_one_family_however_short() {
    for k in [6, 30, 1u128 << 100] {
        let slp = Slp::parse(&format!("A = x (ab)^{k}; B = (ba)^{k} y; S = A B")).unwrap();
        let catalog = slp.run_catalog().unwrap();
        let mut sizes: Vec<_> =
            catalog.of_rule(slp.grammar().root()).map(|runs| runs.periods.count).collect();
        sizes.sort();
        // The two powers end at the boundary, and the family lies across it.
        assert_eq!(sizes, [1, 1, k as Pos]);
        let slp = Slp::parse(&format!("A = x a^{k}; B = a^{k} y; S = A B")).unwrap();
        let catalog = slp.palindrome_catalog(&Shape::plain(0, 0)).unwrap();
        assert_eq!(catalog.of_rule(slp.grammar().root()).count(), 2);
    }
}

#[test]
fn a_unary_text_has_more_squares_than_128_bits_count() {
    let mut builder = Builder::default();
    let a = builder.terminal('a');
    let root = builder.power(a, 1 << 119);
    let slp = testing::slp(builder.finish(root), Engine::Recompression);
    assert_eq!(slp.count_squares(.., SquareKind::Any, None), Ok(Count::ONE << 236));
    assert_eq!(slp.count_palindromes(.., PalindromeKind::plain(0), 1), Ok((1 << 119) - 1));
}

#[test]
fn symbols_that_share_a_cached_byte_stay_different() {
    let alphabet: Vec<char> = ('一'..).take(600).collect();
    let mut random = Rng::with_seed(1);
    let alike = (0..900).map(|_| alphabet[256 * random.usize(..3)]);
    let text: Vec<char> = alphabet.iter().copied().chain(alike).collect();
    let mut builder = Builder::default();
    let root = builder.word(&text.iter().collect::<String>());
    let slp = testing::slp(builder.finish(root), Engine::Recompression);
    check(
        &slp.run_results(RunFilter::default()).unwrap(),
        &plain::runs(&text),
        &mut random,
        "runs",
    );
    check(
        &slp.palindrome_results(&Shape::plain(1, 1), Default::default()).unwrap(),
        &plain::palindromes(&text, 1),
        &mut random,
        "palindromes",
    );
}

#[test]
fn chains_of_either_lean_need_no_recursion() {
    let mut builder = Builder::default();
    let [a, b] = ['a', 'b'].map(|symbol| builder.terminal(symbol));
    let root = (1..60_000).fold(b, |chain, k| builder.pair(chain, if k % 3 == 0 { b } else { a }));
    let slp = testing::slp(builder.finish(root), Engine::Recompression);
    for slp in [slp.reverse(), slp] {
        assert_eq!(slp.count_runs(..), Ok(20_001));
        assert_eq!(slp.longest_palindrome(PalindromeKind::plain(0)).unwrap().unwrap().arm, 29_999);
    }
}
