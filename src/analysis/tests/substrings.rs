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

fn terms(progressions: Vec<Progression>) -> Vec<usize> {
    progressions
        .iter()
        .flat_map(|p| (0..p.count).map(|k| (p.first + k * p.step) as usize))
        .collect()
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
            assert_eq!(terms(slp.periods().unwrap()), periods, "seed {seed}");
            assert_eq!(terms(slp.covers().unwrap()), covers, "seed {seed}");
            assert_eq!(terms(whole.overlaps(&slp).unwrap()), overlaps, "seed {seed}");
        }
    }
}

/// The length of a match, after checking that it is one.
fn verified(found: Option<Match>, a: &[char], b: &[char]) -> usize {
    let Some(Match { first, second, length }) = found else { return 0 };
    assert!(length > 0);
    assert_eq!(a[first as usize..][..length as usize], b[second as usize..][..length as usize]);
    length as usize
}

fn check_repeats(slp: &Slp, text: &[char], context: &str) {
    for overlap in [Overlap::Allowed, Overlap::Forbidden] {
        let apart = |shift| if overlap == Overlap::Allowed { usize::MAX } else { shift };
        let want = (1..text.len())
            .map(|shift| plain::longest_agreement(text, text, shift).min(apart(shift)))
            .max();
        let found = slp.longest_repeat(overlap).unwrap();
        assert_eq!(verified(found, text, text), want.unwrap_or(0), "{overlap:?}, {context}");
        assert!(found.is_none_or(
            |m| m.first < m.second && m.length as usize <= apart((m.second - m.first) as usize)
        ));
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
            let longest = |a, b: &[char]| {
                (0..b.len()).map(|shift| plain::longest_agreement(a, b, shift)).max()
            };
            let want = longest(&text, &other_text).max(longest(&other_text, &text)).unwrap();
            let other = testing::slp(other, Engine::default());
            for slp in testing::on_each_engine(&grammar) {
                let found = slp.longest_common_substring(&other).unwrap();
                assert_eq!(
                    verified(found, &text, &other_text),
                    want,
                    "{:?}, seed {seed}",
                    slp.engine()
                );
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
                let results = slp
                    .occurrence_results(&Pattern::DisjointDouble(taken(pair)[0] as Pos))
                    .unwrap();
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
