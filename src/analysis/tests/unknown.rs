//! Leaving out the results of only `N` and `-`, against the definition.

use super::range;
use super::regularities::check;
use crate::analysis::Mark;
use crate::analysis::squares::SquareFilter;
use crate::analysis::unknown::is_unknown;
use crate::index::Engine;
use crate::testing::{self, Case, plain};
use crate::{PalindromeFilter, Query, RunFilter, RunRank, Slp};

/// The results of a text that hold some known letter.
fn known(text: &[char], find: impl Fn(&[char]) -> Vec<Mark>) -> Vec<Mark> {
    let mut all = find(text);
    all.retain(|mark| !testing::part(text, mark.span).iter().copied().all(is_unknown));
    all
}

#[test]
fn skipping_unknown_letters_matches_the_definition() {
    for Case { seed, grammar, mut random, .. } in testing::cases(300, 400) {
        let [of_a, of_b] = [(); 2].map(|()| ['N', '-', 'x'][random.usize(..3)]);
        let grammar = grammar.map_symbols(|symbol| match symbol {
            'a' | 'A' => of_a,
            'b' | 'T' => of_b,
            other => other,
        });
        let text: Vec<char> = grammar.symbols(grammar.span()).collect();
        let window = testing::random_span(&mut random, grammar.len());
        let part = testing::part(&text, window);
        let slp = testing::slp(grammar, Engine::ALL[seed as usize % 2]);
        let context = format!("seed {seed}");

        let runs = RunFilter::default().skip_unknown(true);
        let results = slp.run_results(slp.run_filter(runs).unwrap()).unwrap();
        let all = known(&text, plain::runs);
        check(&results, &all, &mut random, &context);
        assert_eq!(slp.top_runs(runs, RunRank::Length).unwrap().count(), all.len(), "{context}");
        let counted = slp.count(Query::new(runs).range(range(window)));
        assert_eq!(counted, Ok(known(part, plain::runs).len() as u128), "{context}");

        let squares = SquareFilter { skip_unknown: true, ..SquareFilter::any_root(random.bool()) };
        let all = known(&text, |text| plain::squares(text, squares.primitive));
        check(&slp.square_results(squares).unwrap(), &all, &mut random, &context);

        let least = random.usize(0..3);
        let most = least + random.usize(0..4);
        let stems = |text: &[char]| plain::stems(text, least..=most, |a, b| a == b);
        let filter = PalindromeFilter::default().gaps(least as u128..=most as u128);
        let filter = filter.skip_unknown(true);
        let results = slp.filtered_palindromes(&filter, 0).unwrap();
        check(&results, &known(&text, stems), &mut random, &context);
        let counted = slp.count(Query::new(&filter).range(range(window)));
        assert_eq!(counted, Ok(known(part, stems).len() as u128), "{window:?}, {context}");
    }
}

#[test]
fn of_a_huge_gap_only_the_palindrome_around_it_is_left() {
    let slp = Slp::parse("S = 'GA' 'N'^{2^100} 'AC'").unwrap();
    let filter = PalindromeFilter::default().skip_unknown(true);
    let found: Vec<_> = slp.find(&filter).unwrap().map(|it| (it.start, it.end)).collect();
    assert_eq!(found, [(1, slp.length() - 1)]);
    assert_eq!(slp.count(Query::new(&filter).range(2..)), Ok(0));
    assert_eq!(slp.count(PalindromeFilter::default()), Ok((1 << 100) - 1));
}
