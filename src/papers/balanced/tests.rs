//! The paper's examples, then each lemma against the expanded text and the general analysis.

use fastrand::Rng;

use super::table::Table;
use super::*;
use crate::Slp;
use crate::grammar::{Builder, RuleId};
use crate::index::Engine;
use crate::progression::Progression;
use crate::span::Direction;

const KINDS: [BalancedKind; 3] =
    [BalancedKind::SquareFree, BalancedKind::PlantedSquare, BalancedKind::Random];

/// The text as two complete trees of these lengths, its prefix and its suffix.
fn covering(text: &str, left: usize, right: usize) -> Balanced {
    let mut builder = Builder::default();
    let sides = [&text[..left], &text[text.len() - right..]].map(|side| builder.word(side));
    let last = builder.sequence(&sides);
    Balanced::recognise(&builder.finish(last), (left + right - text.len()) as Pos).unwrap()
}

/// The text of each rule.
fn texts(slp: &Balanced) -> Vec<String> {
    slp.grammar.fold(String::from, |rule, left: &String, right: &String| {
        let overlap = if rule == slp.grammar.root() { slp.overlap as usize } else { 0 };
        format!("{left}{}", &right[overlap..])
    })
}

fn rule_for(slp: &Balanced, text: &str) -> RuleId {
    RuleId(texts(slp).iter().position(|own| own == text).unwrap() as u32)
}

fn common_prefix(a: &str, b: &str) -> Pos {
    a.bytes().zip(b.bytes()).take_while(|(a, b)| a == b).count() as Pos
}

fn is_square(text: &str, start: usize, root: usize) -> bool {
    text[start + root..].starts_with(&text[start..start + root])
}

/// Generated SLPs, and texts that are periodic or square-free but for a few changes, under every
/// kind of overlap.
fn small_slps() -> impl Iterator<Item = Balanced> {
    (0..450).flat_map(|seed| {
        let mut random = Rng::with_seed(seed);
        let generated = generate(KINDS[seed as usize % 3], random.u128(1..=6), seed).unwrap();
        let mut text = texts(&generated).pop().unwrap();
        let len = text.len();
        if seed % 5 == 0 {
            text = text[..random.usize(1..=len.min(4))].repeat(len)[..len].into();
        }
        let at = random.usize(..len);
        text.replace_range(at..=at, ["a", "b", "z"][random.usize(..3)]);
        let long = len.next_power_of_two() / 2;
        let short = 1 << random.u32((len - long).next_power_of_two().ilog2()..=long.ilog2());
        [generated, covering(&text, long, short), covering(&text, short, long)]
    })
}

#[test]
fn example_1_is_one_progression() {
    // The occurrences of x = ababa that touch or cover position 7. The paper counts from 1.
    let mut builder = Builder::default();
    let w = builder.word("aaababababab");
    let index = Engine::ApTable.index(builder.finish(w).into()).unwrap();
    let mut hits = Vec::new();
    index.seeds(Span::at(2, 5), Direction::Right).search(5, Span::new(2, 8), &mut hits);
    let from_one: Vec<_> = hits.iter().map(|hit| hit.shift(1)).collect();
    assert_eq!(from_one, [Progression { first: 3, step: 2, count: 3 }]);
}

#[test]
fn example_2_is_balanced_with_an_overlap() {
    let source = "X1 = a, X2 = b, X3 = X1 X2, X4 = X1 X1, X5 = X3 X3, X6 = X3 X4, X7 = X4 X3, \
                  X8 = X5 X6, X9 = X7 X6, X10 = X8^[2] X9";
    let slp = Slp::parse(source).unwrap().balanced().unwrap();
    assert_eq!((slp.grammar.size(), slp.overlap), (10, 2));
    assert_eq!(texts(&slp)[9], "abababaaababaa");
    let found = SquareTest::new(&slp).unwrap().first_square();
    assert_eq!(found, Some((rule_for(&slp, "aa"), HingedSquare { start: 6, root: 1 })));
}

#[test]
fn example_3_has_five_symbols_in_common() {
    // X = aaabbabba and Y = abbaba, each filled up to a complete tree. The paper says 6.
    let (x, y) = ("aaabbabba.......", "abbaba!!");
    let slp = covering(&format!("{x}{y}"), 16, 8);
    assert_eq!(Table::new(&slp).first_mismatch(rule_for(&slp, x), rule_for(&slp, y), 2), 5);
}

#[test]
fn cells_hold_the_touching_occurrences() {
    for slp in small_slps() {
        let (table, texts) = (Table::new(&slp), texts(&slp));
        for seam in slp.grammar.rules().filter_map(|(rule, _)| table.seam(rule)) {
            let text = &texts[seam.rule.index()];
            for ((pattern, _), word) in slp.grammar.rules().zip(&texts[..texts.len() - 1]) {
                let want: Vec<Pos> = ((seam.boundary - word.len() as Pos).max(0)..=seam.boundary)
                    .filter(|&at| text[at as usize..].starts_with(word))
                    .collect();
                let cell = table.cell(seam.rule, pattern);
                let got: Vec<Pos> = cell.iter().flat_map(|hits| hits.terms()).collect();
                assert_eq!(got, want, "{word} in {text}");
            }
        }
    }
}

#[test]
fn fm_and_extension_match_the_expanded_text() {
    let mut random = Rng::with_seed(1);
    for slp in small_slps() {
        let (table, texts) = (Table::new(&slp), texts(&slp));
        let (text, trees) = texts.split_last().unwrap();
        let seam = table.seam(slp.grammar.root()).unwrap();
        for _ in 0..40 {
            let [x, y] = [(); 2].map(|()| random.usize(..trees.len()));
            let from = random.usize(..trees[x].len());
            let got = table.first_mismatch(RuleId(x as u32), RuleId(y as u32), from as Pos);
            assert_eq!(got, common_prefix(&trees[x][from..], &trees[y]), "{slp}");

            let j = random.usize(1..=text.len());
            let i = random.usize(..j);
            let got = table.extend(seam, i as Pos, j as Pos, Pos::MAX);
            assert_eq!(got, common_prefix(&text[i..], &text[j..]), "{slp}");
        }
    }
}

#[test]
fn the_verdict_matches_the_expanded_text() {
    for slp in small_slps() {
        let text = &texts(&slp).pop().unwrap();
        let test = SquareTest::new(&slp).unwrap();
        let has_square = (1..=text.len() / 2)
            .any(|root| (0..=text.len() - 2 * root).any(|start| is_square(text, start, root)));
        let found = test.first_square();
        assert_eq!(found.is_some(), has_square, "{text}");
        if let Some((_, HingedSquare { start, root })) = found {
            let square = &text[start as usize..][..2 * root as usize];
            assert_eq!(
                square[1..].find(&square[..root as usize]),
                Some(root as usize - 1),
                "{text}"
            );
        }
        let blocks = slp.grammar.rules().flat_map(|(rule, _)| test.blocks(rule));
        for HingedSquare { start, root } in blocks.filter_map(|block| block.square) {
            assert!(is_square(text, start as usize, root as usize), "{text}");
        }
    }
}

#[test]
fn the_verdict_matches_the_runs_up_to_2_to_the_60() {
    for (seed, levels) in (1..=60).enumerate().filter(|(_, levels)| levels % 6 == 0 || *levels < 6)
    {
        for kind in KINDS {
            let source = generate(kind, levels, seed as u64).unwrap().to_string();
            let slp = Slp::parse(&source).unwrap();
            assert_eq!(slp.length().next_power_of_two(), 1 << levels);
            let found = SquareTest::new(&slp.balanced().unwrap()).unwrap().first_square();
            assert_eq!(found.is_none(), slp.is_square_free().unwrap(), "{source}");
            if kind != BalancedKind::Random {
                assert_eq!(found.is_none(), kind == BalancedKind::SquareFree, "{source}");
            }
            if let Some((_, HingedSquare { start, root })) = found {
                assert_eq!(
                    slp.index().unwrap().extend(start, start + root, Direction::Right, root),
                    root
                );
                assert!(kind == BalancedKind::Random || root << 5 > 1 << levels, "{source}");
            }
        }
    }
}

#[test]
fn a_square_far_below_the_last_rule_is_found() {
    // Algorithm 5 as printed tests only the last rule and its two children.
    let slp = covering("aabcdefghijklmnopqrstuvwxyz01234", 16, 16);
    let found = SquareTest::new(&slp).unwrap().first_square();
    assert_eq!(found, Some((rule_for(&slp, "aa"), HingedSquare { start: 0, root: 1 })));
}

#[test]
fn a_grammar_that_is_not_balanced_says_why() {
    let refusal = |text: &str| {
        let mut builder = Builder::default();
        let last = builder.word(text);
        Balanced::recognise(&builder.finish(last), 0).err()
    };
    assert_eq!(refusal("a"), Some(Unbalanced::OneSymbol));
    assert_eq!(refusal("aaa"), None);
    let uneven = Unbalanced::Uneven { span: Span::new(0, 3), left: 2 };
    assert_eq!(refusal("aaaaa"), Some(uneven));
    assert!(uneven.to_string().contains("position 0 joins texts of lengths 2 and 1"));
}
