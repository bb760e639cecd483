use fastrand::Rng;

use super::*;
use crate::compress::compress;
use crate::compress::tests::texts;

fn text_of(grammar: &Grammar) -> String {
    grammar.symbols(grammar.span()).collect()
}

fn height(grammar: &Grammar) -> u32 {
    grammar.heights()[grammar.root().index()]
}

fn separator(record: usize) -> char {
    char::from_u32(0xf0000 + record as u32).unwrap()
}

/// Compresses records as a long text is, given in blocks of up to `longest` bytes.
fn in_blocks(records: &[String], random: &mut Rng, longest: usize) -> Grammar {
    let mut levels = Levels::default();
    for (number, record) in records.iter().enumerate() {
        if number > 0 {
            levels.separator(separator(number)).unwrap();
        }
        let mut rest = record.as_bytes();
        while !rest.is_empty() {
            let (block, later) = rest.split_at(random.usize(..=longest.min(rest.len())));
            levels.push(block).unwrap();
            rest = later;
        }
    }
    levels.finish().unwrap()
}

fn joined(records: &[String]) -> String {
    let mut text = records[0].clone();
    for (number, record) in records.iter().enumerate().skip(1) {
        text.push(separator(number));
        text.push_str(record);
    }
    text
}

/// Each record is an earlier one with a few symbols changed, added or dropped.
fn relatives(random: &mut Rng, alphabet: &str, length: usize, count: usize) -> Vec<String> {
    let alphabet: Vec<char> = alphabet.chars().collect();
    let letter = |random: &mut Rng| alphabet[random.usize(..alphabet.len())];
    let mut records: Vec<Vec<char>> = vec![(0..length).map(|_| letter(random)).collect()];
    while records.len() < count {
        let mut record = records[random.usize(..records.len())].clone();
        for _ in 0..random.usize(..4) {
            let at = random.usize(..record.len());
            match random.usize(..4) {
                0 => record.insert(at, letter(random)),
                1 => drop(record.remove(at)),
                _ => record[at] = letter(random),
            }
        }
        records.push(record);
    }
    records.into_iter().map(String::from_iter).collect()
}

#[test]
fn the_grammar_derives_the_text_wherever_the_blocks_break() {
    let mut cases: Vec<_> = texts().map(|(_, text)| vec![String::from_iter(text)]).collect();
    let mut random = Rng::with_seed(1);
    for alphabet in ["a", "ab", "ACGT", "aé€🧬", "🧬🦠", "\0\u{1}"] {
        for length in [40, 259, 260, 261, 5000] {
            let mut records = relatives(&mut random, alphabet, length, 8);
            records[random.usize(..8)].clear();
            cases.push(records);
        }
    }
    for (number, records) in cases.iter().enumerate() {
        let grammar = in_blocks(records, &mut random, usize::MAX);
        assert_eq!(text_of(&grammar), joined(records), "case {number}");
        for longest in [1, 40, 700] {
            assert!(in_blocks(records, &mut random, longest) == grammar, "case {number}");
        }
    }
}

#[test]
fn a_collection_takes_few_more_rules_than_repair_and_stays_low() {
    let mut random = Rng::with_seed(2);
    for alphabet in ["ab", "ACGT", "🧬🦠", "abcdefghijklmnopqrstuvwxyz"] {
        let records = relatives(&mut random, alphabet, 3000, 60);
        for records in [vec![records.concat()], records] {
            let grammar = in_blocks(&records, &mut random, 1000);
            let best = compress(joined(&records).chars(), Method::RePair).unwrap();
            let sizes = (grammar.size(), best.size());
            assert!(2 * sizes.0 <= 3 * sizes.1, "{alphabet}: {sizes:?}");
            assert!(height(&grammar) <= 2 * grammar.len().ilog2(), "{alphabet}");
        }
    }
}

#[test]
fn a_text_with_few_different_windows_compresses_too() {
    let mut fibonacci = ("a".to_string(), "ab".to_string());
    while fibonacci.1.len() < 1_000_000 {
        fibonacci = (fibonacci.1.clone(), fibonacci.1 + &fibonacci.0);
    }
    for text in [fibonacci.1, "N".repeat(1_000_000), "abc".repeat(333_333)] {
        let grammar = in_blocks(&[text], &mut Rng::with_seed(3), 100_000);
        assert!(grammar.size() < 1000 && height(&grammar) < 40, "{} rules", grammar.size());
    }
}

#[test]
fn phrases_with_one_hash_are_told_apart() {
    let mut random = Rng::with_seed(4);
    let mut seen = rustc_hash::FxHashMap::default();
    let (one, other) = std::iter::repeat_with(|| random.u128(..).to_le_bytes())
        .find_map(|phrase| Some((seen.insert(phrases::hash(&phrase), phrase)?, phrase)))
        .unwrap();
    let mut table = Phrases::default();
    assert_eq!(table.rule(&one, || RuleId(1)), RuleId(1));
    assert_eq!(table.rule(&one, || RuleId(2)), RuleId(1));
    assert_eq!(table.rule(&other, || RuleId(3)), RuleId(3));
}

#[test]
fn only_a_long_text_leaves_repair() {
    let mut random = Rng::with_seed(5);
    // The symbol that makes the text long is a letter, a separator, or does not come.
    for (first, second) in [(SHORT - 9, 9), (SHORT, 0), (SHORT - 9, 8)] {
        let records = ["é".repeat(first), "b".repeat(second)];
        let mut stream = Stream::default();
        stream.bytes(&vec![0xe9; first]).unwrap();
        stream.separator(separator(1)).unwrap();
        stream.text(&records[1]).unwrap();
        let expected = match first + 1 + second {
            ..=SHORT => compress(joined(&records).chars(), Method::RePair).unwrap(),
            _ => in_blocks(&records, &mut random, 5000),
        };
        assert!(stream.finish().unwrap() == expected, "{first} and {second}");
    }
}
