//! Matching, periods and repeats.

use fastrand::Rng;

use super::range;
use super::regularities::check;
use crate::analysis::Mark;
use crate::grammar::Grammar;
use crate::slp::Pattern;
use crate::span::Direction::{Left, Right};
use crate::span::{Pos, Span};
use crate::testing::{self, Case, plain, regrouped};
use crate::{Engine, Match, Overlap, Progression, Slp};

fn text_of(grammar: &Grammar) -> Vec<char> {
    grammar.symbols(grammar.span()).collect()
}

/// A short part of the text, a long one, and an unrelated text.
fn patterns(grammar: &Grammar, random: &mut Rng) -> [Grammar; 3] {
    let span = testing::random_span(random, grammar.len());
    let short = span.intersect(Span::at(span.start, random.i128(1..5)));
    [grammar.slice(short), grammar.slice(span), testing::random_grammar(random, 60)]
}

/// Ascending terms as progressions, each of which takes as many as it can.
fn grouped(terms: &[usize]) -> Vec<Progression> {
    let mut groups: Vec<Progression> = Vec::new();
    for term in terms.iter().map(|&term| term as u128) {
        match groups.last_mut() {
            Some(last) if last.count == 1 => (last.step, last.count) = (term - last.first, 2),
            Some(last) if term == last.first + last.count * last.step => last.count += 1,
            _ => groups.push(Progression { first: term, step: 1, count: 1 }),
        }
    }
    groups
}

fn marks(starts: impl IntoIterator<Item = usize>, length: usize) -> Vec<Mark> {
    starts
        .into_iter()
        .map(|at| Mark { span: Span::at(at as Pos, length as Pos), unit: length as Pos })
        .collect()
}

#[test]
fn extensions_in_four_directions_match_the_definition() {
    for Case { seed, grammar, text, mut random } in testing::cases(60, 300) {
        let read = |(at, way): (u128, _)| -> Vec<&char> {
            let (before, after) = text.split_at(at as usize);
            if way == Right { after.iter().collect() } else { before.iter().rev().collect() }
        };
        for slp in testing::on_each_engine(&grammar) {
            for _ in 0..30 {
                let [a, b] = [(); 2].map(|()| {
                    (random.u128(..=slp.length()), if random.bool() { Left } else { Right })
                });
                let want = read(a).into_iter().zip(read(b)).take_while(|(a, b)| a == b).count();
                assert_eq!(slp.lce(a, b), Ok(want as u128), "seed {seed}");
            }
            assert!(slp.lce((0, Right), (slp.length() + 1, Left)).is_err());
        }
    }
}

#[test]
fn occurrences_and_representatives_match_the_definition() {
    for Case { seed, grammar, text, mut random } in testing::cases(120, 400) {
        for slp in testing::on_each_engine(&grammar) {
            for pattern in patterns(&grammar, &mut random) {
                let context = format!("{:?}, seed {seed}", slp.engine());
                let (length, all) =
                    (pattern.len() as usize, plain::occurrences(&text, &text_of(&pattern)));
                let pattern = testing::slp(pattern, Engine::default());
                let results = slp.occurrence_results(&Pattern::of(&pattern)).unwrap();
                check(&results, &marks(all.iter().copied(), length), &mut random, &context);
                assert_eq!(slp.count_occurrences(&pattern), Ok(all.len() as u128), "{context}");
                let window = range(testing::random_span(&mut random, grammar.len()));
                let want = all.iter().map(|&at| at as u128).filter(|at| window.contains(at));
                assert!(slp.occurrences(&pattern, window.clone()).unwrap().eq(want), "{context}");

                let symbol = |at: usize, offset: isize| text.get(at.checked_add_signed(offset)?);
                let shared = |offset: &isize| {
                    all.iter().all(|&at| {
                        symbol(at, *offset).is_some_and(|s| Some(s) == symbol(all[0], *offset))
                    })
                };
                let want = all.first().map(|&at| {
                    let before = (1..).map(|k: isize| -k).take_while(shared).count();
                    (at - before) as u128..(at + (0..).take_while(shared).count()) as u128
                });
                assert_eq!(slp.representative(&pattern), Ok(want), "{context}");
            }
        }
    }
}

#[test]
fn periods_covers_and_overlaps_match_the_definition() {
    for Case { seed, grammar, text: whole, mut random } in testing::cases(200, 500) {
        // Cutting a text where its own start recurs gives it borders.
        let start = random.usize(..whole.len());
        let border =
            &whole[start..][..random.usize(1..=whole.len() - start).min(random.usize(1..40))];
        let end = plain::occurrences(&whole, border).last().unwrap() + border.len();
        let (part, text) = (grammar.slice(Span::new(start as Pos, end as Pos)), &whole[start..end]);
        let periods: Vec<_> = (1..=text.len()).filter(|&p| plain::has_period(text, p)).collect();
        let tiles =
            |k: usize| plain::occurrences(text, &text[..k]).windows(2).all(|at| at[1] - at[0] <= k);
        let covers: Vec<_> =
            (1..=text.len()).filter(|&k| text.ends_with(&text[..k]) && tiles(k)).collect();
        let overlaps: Vec<_> = (1..=text.len()).filter(|&k| whole.ends_with(&text[..k])).collect();
        for (slp, whole) in testing::on_each_engine(&part).zip(testing::on_each_engine(&grammar)) {
            assert_eq!(slp.periods(), Ok(grouped(&periods)), "seed {seed}");
            assert_eq!(slp.covers(), Ok(grouped(&covers)), "seed {seed}");
            assert_eq!(whole.overlaps(&slp), Ok(grouped(&overlaps)), "seed {seed}");
        }
    }
}

/// The longest copies, one in each text, and of those the earliest. `room` says how long the copies
/// from two starts may be.
fn first_longest(a: &[char], b: &[char], room: fn(usize, usize) -> usize) -> Option<Match> {
    let mut best = Match { first: 0, second: 0, length: 0 };
    // By start in `b`: how far it agrees with `a` from `first`.
    let mut agreements = vec![0; b.len() + 1];
    for first in (0..a.len()).rev() {
        let agreement = |at: usize| if a[first] == b[at] { agreements[at + 1] + 1 } else { 0 };
        agreements = (0..b.len()).map(agreement).chain([0]).collect();
        for second in (0..b.len()).rev() {
            let length = agreements[second].min(room(first, second)) as u128;
            if length >= best.length {
                best = Match { first: first as u128, second: second as u128, length };
            }
        }
    }
    Some(best).filter(|best| best.length > 0)
}

fn check_repeats(slp: &Slp, text: &[char], context: &str) {
    let later = |first, second| if first < second { usize::MAX } else { 0 };
    let apart = |first, second: usize| second.saturating_sub(first);
    let overlapping = slp.longest_repeat(Overlap::Allowed);
    assert_eq!(overlapping, Ok(first_longest(text, text, later)), "{context}");
    let disjoint = slp.longest_repeat(Overlap::Forbidden);
    assert_eq!(disjoint, Ok(first_longest(text, text, apart)), "disjoint, {context}");
}

#[test]
fn ties_among_short_repeats_go_to_the_earliest() {
    for seed in 0..testing::scaled(400) {
        let random = &mut Rng::with_seed(seed);
        let last_letter = random.char('b'..='h');
        let [text, other]: [Vec<char>; 2] = [(); 2]
            .map(|()| (0..random.usize(1..30)).map(|_| random.char('a'..=last_letter)).collect());
        let common = first_longest(&text, &other, |_, _| usize::MAX);
        let other = testing::slp(regrouped(&other, random), Engine::default());
        for slp in testing::on_each_engine(&regrouped(&text, random)) {
            let context = format!("{:?}, seed {seed}", slp.engine());
            check_repeats(&slp, &text, &context);
            assert_eq!(slp.longest_common_substring(&other), Ok(common), "{context}");
        }
    }
}

#[test]
fn longest_repeats_match_the_definition() {
    for Case { seed, grammar, text, mut random } in testing::cases(300, 400) {
        for slp in testing::on_each_engine(&grammar) {
            check_repeats(&slp, &text, &format!("{:?}, seed {seed}", slp.engine()));
        }
        // No rule occurs twice here, so the anchors do all the work.
        let engine = if text.len() < 40 { Engine::ApTable } else { Engine::Recompression };
        check_repeats(
            &testing::slp(regrouped(&text, &mut random), engine),
            &text,
            &format!("regrouped, seed {seed}"),
        );
    }
}

#[test]
fn longest_common_substrings_match_the_definition() {
    for Case { seed, grammar, text, mut random } in testing::cases(200, 300) {
        let part = testing::part(&text, testing::random_span(&mut random, grammar.len()));
        let related = [
            text_of(&testing::random_grammar(&mut random, 20)),
            part[..part.len().min(30)].to_vec(),
        ]
        .concat();
        for other in [
            testing::random_grammar(&mut random, 300),
            grammar.reverse(),
            regrouped(&related, &mut random),
        ] {
            let other_text = text_of(&other);
            let want = first_longest(&text, &other_text, |_, _| usize::MAX);
            let other = testing::slp(other, Engine::default());
            for slp in testing::on_each_engine(&grammar) {
                let found = slp.longest_common_substring(&other);
                assert_eq!(found, Ok(want), "{:?}, seed {seed}", slp.engine());
            }
        }
    }
}

#[test]
fn most_frequent_pairs_match_the_definition() {
    for Case { seed, grammar, text, mut random } in testing::cases(200, 300) {
        let slp = testing::slp(grammar, Engine::default());
        for overlap in [Overlap::Allowed, Overlap::Forbidden] {
            let taken = |pair: &[char]| {
                let mut starts = plain::occurrences(&text, pair);
                starts.dedup_by(|next, kept| overlap == Overlap::Forbidden && *next < *kept + 2);
                starts
            };
            let want =
                text.windows(2).min_by_key(|pair| (std::cmp::Reverse(taken(pair).len()), *pair));
            let got = slp.most_frequent(overlap).map(|found| (found.text, found.count as usize));
            assert_eq!(
                got,
                want.map(|pair| (pair.iter().collect(), taken(pair).len())),
                "seed {seed}"
            );
            if let Some(pair) =
                want.filter(|pair| overlap == Overlap::Forbidden && pair[0] == pair[1])
            {
                let results = slp.disjoint_doubles(taken(pair)[0] as Pos).unwrap();
                check(&results, &marks(taken(pair), 2), &mut random, &format!("seed {seed}"));
            }
        }
    }
}

#[test]
fn answers_on_huge_texts_do_not_depend_on_the_direction_of_reading() {
    for seed in 0..testing::scaled(20) {
        let slp = testing::slp(
            testing::random_grammar(&mut Rng::with_seed(seed), 1 << 119),
            Engine::default(),
        );
        let answers = |slp: &Slp| {
            let repeats = [Overlap::Allowed, Overlap::Forbidden]
                .map(|overlap| slp.longest_repeat(overlap).unwrap());
            for Match { first, second, length } in repeats.into_iter().flatten() {
                assert!(slp.lce((first, Right), (second, Right)).unwrap() >= length);
            }
            let totals = [slp.periods().unwrap(), slp.covers().unwrap()]
                .map(|all| all.iter().map(|p| p.count).sum::<u128>());
            (repeats.map(|found| found.map(|found| found.length)), totals)
        };
        assert_eq!(answers(&slp), answers(&slp.reverse()), "seed {seed}");
    }
}
