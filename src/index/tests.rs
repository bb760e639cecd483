//! One table of checks for both engines, against the expanded text.

use std::sync::Arc;

use super::recompression::nodes::longest_nodes;
use super::{Deferred, Engine};
use crate::span::{Direction, Pos, Span};
use crate::testing::{self, Case};

#[test]
fn extension_matches_the_expanded_text() {
    for Case { seed, grammar, text, mut random } in testing::cases(300, 600) {
        let n = text.len();
        for engine in Engine::ALL {
            let index = engine.index(Arc::new(grammar.clone())).unwrap();
            let build = || Ok(index.as_ref());
            let mut deferred = Deferred::new(&grammar, &build);
            for _ in 0..60 {
                let (i, j) = (random.usize(..=n), random.usize(..=n));
                let right = text[i..].iter().zip(&text[j..]);
                let left = text[..i].iter().rev().zip(text[..j].iter().rev());
                for (direction, room, agree) in [
                    (Direction::Right, n - i.max(j), right.take_while(|(a, b)| a == b).count()),
                    (Direction::Left, i.min(j), left.take_while(|(a, b)| a == b).count()),
                ] {
                    let limit = if random.bool() { room } else { random.usize(..=room) };
                    let got = index.extend(i as Pos, j as Pos, direction, limit as Pos);
                    assert_eq!(got, agree.min(limit) as Pos, "{engine:?}, seed {seed}: {i}, {j}");
                    let from = [i as Pos, j as Pos];
                    assert_eq!(deferred.extend(None, from, direction, limit as Pos), Ok(got));
                }
            }
        }
    }
}

#[test]
fn search_matches_the_expanded_text() {
    let mut hits = Vec::new();
    for Case { seed, grammar, text, mut random } in testing::cases(300, 600) {
        for engine in Engine::ALL {
            let index = engine.index(Arc::new(grammar.clone())).unwrap();
            for direction in [Direction::Right, Direction::Left].repeat(3) {
                let span = testing::random_span(&mut random, grammar.len());
                let origin = if direction == Direction::Right { span.start } else { span.end };
                let mut seeds = index.seeds(span, direction);
                let lengths = seeds.lengths().to_vec();
                assert_eq!((lengths[0], lengths[lengths.len() - 1]), (1, span.len()));
                assert!(lengths.is_sorted_by(|a, b| a < b));
                for length in lengths.repeat(4) {
                    let pattern = testing::part(&text, direction.span(origin, length));
                    let from = random.i128(-length..grammar.len());
                    let starts = Span::at(from, random.i128(0..=4 * length));
                    seeds.search(length, starts, &mut hits);
                    let want: Vec<Pos> = (starts.start.max(0)..starts.end.min(grammar.len()))
                        .filter(|&at| text[at as usize..].starts_with(pattern))
                        .collect();
                    let got: Vec<Pos> = hits.iter().flat_map(|hit| hit.terms()).collect();
                    assert_eq!(got, want, "{engine:?}, seed {seed}: {span:?}, {length}");
                    assert!(hits.iter().all(|hit| hit.count == 1 || hit.step <= length));
                }
            }
        }
    }
}

#[test]
fn each_level_of_the_parse_tiles_the_window_and_equal_symbols_are_equal_text() {
    for Case { grammar, text, mut random, .. } in testing::cases(60, 200) {
        let window = testing::random_span(&mut random, grammar.len());
        let index = Engine::Recompression.index(Arc::new(grammar)).unwrap();
        let nodes = longest_nodes(&*index, window, usize::MAX).unwrap();
        for level in 0..nodes[0].levels.end {
            let on_level = nodes.iter().filter(|node| node.levels.contains(&level));
            assert_eq!(
                on_level.map(|node| node.span.intersect(window).len()).sum::<Pos>(),
                window.len()
            );
        }
        for node in &nodes {
            let first = nodes.iter().find(|other| other.symbol == node.symbol).unwrap();
            let letters = testing::part(&text, node.span);
            assert_eq!(letters, testing::part(&text, first.span));
            let repeats = |period: usize| letters.chunks(period).all(|it| *it == letters[..period]);
            assert!(!node.is_block || (1..=letters.len() / 2).any(repeats));
        }
    }
}
