//! Surveys against the definitions on expanded texts, and against the counts of huge ones.

use fastrand::Rng;

use super::columns::SLACK;
use super::{BandTotals, Resolution, Survey};
use crate::analysis::page::Drawn;
use crate::analysis::palindromes::{PalindromeFilter, Shape};
use crate::analysis::runs::RunFilter;
use crate::analysis::squares::SquareFilter;
use crate::analysis::{Count, Group, Mark, Results, Selection};
use crate::span::{Pos, Span};
use crate::testing::{self, Case, plain};
use crate::{Engine, Slp};

fn random_resolution(random: &mut Rng, window: Span) -> Resolution {
    Resolution {
        step: window.len() / random.i128(1..40) + 1,
        rows: random.usize(1..9),
        marks: [0, 3, 20, 100][random.usize(..4)],
        least_length: random.i128(0..12),
    }
}

/// Makes `results` count with a table of a random budget, so that every plan is used.
fn use_a_random_budget<S: Selection<Group: Drawn>>(results: &Results<'_, S>, random: &mut Rng) {
    let budget = [0, 4, 30, 10_000][random.usize(..4)];
    results.summary.by_band.get_or_init(|| BandTotals::new(results, budget));
}

/// Checks surveys of some windows against `all` results, of which `is_in_view` picks those in view.
fn check<S: Selection<Group: Drawn>>(
    results: &Results<'_, S>,
    all: &[Mark],
    is_in_view: fn(Mark, Span) -> bool,
    random: &mut Rng,
    seed: u64,
) {
    use_a_random_budget(results, random);
    let text = results.grammar.span();
    for window in [text, testing::random_span(random, text.end)] {
        let resolution = random_resolution(random, window);
        let context = format!("seed {seed}, {window:?}, {resolution:?}");
        let in_view: Vec<Mark> = all.iter().copied().filter(|&it| is_in_view(it, window)).collect();
        let survey = results.survey(window, resolution);
        assert_eq!(survey.in_view, in_view.len() as u128, "{context}");
        check_marks(&survey, &in_view, resolution, &context);

        check_edges(&survey, window, resolution.step, &context);
        let column_of = |mark: Mark| {
            let anchor = S::Group::anchor(mark).max(window.start);
            survey.edges.iter().rposition(|&edge| edge <= anchor).unwrap()
        };
        check_rows(&survey, &in_view, column_of, &context);
        assert!(survey.rows.len() <= resolution.rows, "{context}");
    }
}

/// The columns tile the window, and each but the first and the last is about a step wide.
fn check_edges(survey: &Survey, window: Span, step: Pos, context: &str) {
    let widths: Vec<Pos> = survey.edges.windows(2).map(|pair| pair[1] - pair[0]).collect();
    assert_eq!(survey.edges[0], window.start, "{context}");
    assert_eq!(widths.iter().sum::<Pos>(), window.len(), "{context}");
    for (column, &width) in widths.iter().enumerate() {
        let is_outermost = column == 0 || column == widths.len() - 1;
        let least = if is_outermost { 1 } else { step - step / SLACK };
        assert!((least..=step + step / SLACK).contains(&width), "{context}");
    }
}

/// The marks are all results from the threshold up, and no lower threshold would do.
fn check_marks(survey: &Survey, in_view: &[Mark], resolution: Resolution, context: &str) {
    let at_least = |length: Pos| {
        let mut marks = in_view.to_vec();
        marks.retain(|mark| mark.span.len() >= length);
        marks.sort();
        marks
    };
    let mut marks = survey.marks.clone();
    marks.sort();
    assert_eq!(marks, at_least(survey.threshold), "{context}");
    assert!(marks.len() <= resolution.marks, "{context}");
    if in_view.len() <= resolution.marks {
        assert_eq!(marks.len(), in_view.len(), "{context}");
    } else if survey.threshold > resolution.least_length.max(1) {
        assert!(at_least(survey.threshold - 1).len() > resolution.marks, "{context}");
    }
}

/// Each result has one row, and each cell counts the results in it that are not marks.
fn check_rows(survey: &Survey, in_view: &[Mark], column_of: impl Fn(Mark) -> usize, context: &str) {
    assert!(survey.rows.windows(2).all(|pair| pair[0].most + 1 == pair[1].least), "{context}");
    let mut want: Vec<_> = survey.rows.iter().map(|row| vec![0; row.counts.len()]).collect();
    for &mark in in_view {
        let row = survey.rows.iter().position(|row| (row.least..=row.most).contains(&mark.unit));
        let row = row.expect(context);
        if mark.span.len() < survey.threshold {
            want[row][column_of(mark)] += 1;
        }
    }
    for (row, want) in survey.rows.iter().zip(want) {
        assert_eq!(row.counts, want.into_iter().map(Count::new).collect::<Vec<_>>(), "{context}");
    }
}

#[test]
fn a_survey_accounts_for_each_result_once() {
    let has_an_end_in = |run: Mark, window: Span| {
        run.span.meets(window) && (run.span.start >= window.start || run.span.end <= window.end)
    };
    let lies_in = |square: Mark, window: Span| window.covers(square.span);
    let is_centred_in = |it: Mark, window: Span| window.contains(it.span.start + it.unit - 1);
    for Case { seed, grammar, text, mut random } in testing::cases(300, 400) {
        let slp = testing::slp(grammar, Engine::Recompression);
        let runs = slp.run_results(RunFilter::default()).unwrap();
        check(&runs, &plain::runs(&text), has_an_end_in, &mut random, seed);

        let primitive = random.bool();
        let squares = slp.square_results(SquareFilter::any_root(primitive)).unwrap();
        check(&squares, &plain::squares(&text, primitive), lies_in, &mut random, seed);

        let gap = random.usize(0..4);
        let shape = Shape::plain(gap as i32, gap as i32 + 3);
        let palindromes = slp.palindrome_results(&shape, PalindromeFilter::default()).unwrap();
        check(
            &palindromes,
            &plain::stems(&text, gap..=gap + 3, |a, b| a == b),
            is_centred_in,
            &mut random,
            seed,
        );
    }
}

/// In each column of the whole text, the marks and the cells add up to the count of anchors.
fn check_sums<S: Selection<Group: Drawn>>(results: &Results<'_, S>, random: &mut Rng, seed: u64) {
    use_a_random_budget(results, random);
    let text = results.grammar.span();
    let resolution = random_resolution(random, text);
    let survey = results.survey(text, resolution);
    check_edges(&survey, text, resolution.step, &format!("seed {seed}"));
    for (column, pair) in survey.edges.windows(2).enumerate() {
        let part = Span::new(pair[0], pair[1]);
        let listed = survey.marks.iter().filter(|&&mark| part.contains(S::Group::anchor(mark)));
        let cells = survey.rows.iter().filter_map(|row| row.counts.get(column));
        let sum = cells.sum::<Count>() + listed.count() as u128;
        assert_eq!(sum, results.count_anchored(part), "seed {seed}");
    }
}

#[test]
fn a_survey_of_a_huge_text_adds_up() {
    for seed in 0..testing::scaled(25) {
        let mut random = Rng::with_seed(seed);
        let grammar = testing::random_grammar(&mut random, 1 << 119);
        let slp = testing::slp(grammar, Engine::Recompression);
        check_sums(&slp.run_results(RunFilter::default()).unwrap(), &mut random, seed);
        check_sums(&slp.square_results(SquareFilter::any_root(false)).unwrap(), &mut random, seed);
        let shape = Shape::plain(0, 1);
        check_sums(
            &slp.palindrome_results(&shape, PalindromeFilter::default()).unwrap(),
            &mut random,
            seed,
        );
    }
}

#[test]
fn results_of_one_length_are_listed_together_or_not_at_all() {
    let slp = Slp::parse("S = (aab)^50 cccc").unwrap();
    let runs = slp.run_results(RunFilter::default()).unwrap();
    let resolution = Resolution { step: 30, rows: 8, marks: 20, least_length: 0 };
    let survey = runs.survey(runs.grammar.span(), resolution);
    assert_eq!((survey.marks.len(), survey.threshold), (2, 3));
    assert_eq!(survey.rows[0].counts, [10, 10, 10, 10, 10, 0].map(Count::new));
}
