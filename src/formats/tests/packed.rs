use fastrand::Rng;

use crate::formats::packed::{read, seal, write};
use crate::syntax::Annotations;
use crate::testing::random_grammar;
use crate::{ErrorKind, Slp};

const TERMINAL: u32 = u32::MAX;

/// `>é`, `AA`, `>` and `A` as version 1 has them. Every later release must read these bytes.
const VERSION_1: &[u8] = b"\x89SLPB\r\n\x1a\x01\0\0\0\x05\0\0\0\x02\0\0\0\x04\0\0\0\
    \xff\xff\xff\xffA\0\0\0\xff\xff\xff\xff\0\0\x0f\0\0\0\0\0\0\0\0\0\x02\0\0\0\x01\0\0\0\
    \x03\0\0\0\0\0\0\0\xc3\xa9\n\n\x3c\x6b\xd7\x81";

fn file(rules: &[[u32; 2]], records: u32, names: &[u8]) -> Vec<u8> {
    let rules: Vec<u8> = rules.as_flattened().iter().flat_map(|n| n.to_le_bytes()).collect();
    seal(&rules, records, names)
}

fn refusal(bytes: &[u8]) -> String {
    let error = Slp::from_files(&[("saved.slpb", bytes)]).unwrap_err();
    assert!(matches!(error.kind(), ErrorKind::Format | ErrorKind::Limit), "{error}");
    error.to_string()
}

#[test]
fn a_grammar_comes_back_rule_for_rule() {
    for seed in 0..200 {
        let longest = [100, 1 << 110][seed as usize % 2];
        let grammar = random_grammar(&mut Rng::with_seed(seed), longest);
        assert_eq!(read(&write(&grammar, &Annotations::default())).unwrap().0, grammar);
    }
}

#[test]
fn version_1_opens_under_any_name_with_its_records() {
    for name in ["saved.slpb", "saved", "saved.txt", "saved.slp"] {
        let slp = Slp::from_files(&[(name, VERSION_1)]).unwrap();
        assert_eq!(slp.extract(..).unwrap(), "AA\u{f0000}A");
        assert_eq!(slp.format(), Some("grammar-binary"));
        let records: Vec<_> = slp.records().into_iter().map(|r| (r.name, r.start, r.end)).collect();
        assert_eq!(records, [("é".into(), 0, 2), (String::new(), 3, 4)]);
        assert_eq!(write(slp.grammar(), slp.annotations()), VERSION_1);
    }
}

#[test]
fn every_cut_and_every_changed_bit_is_refused() {
    for len in 1..VERSION_1.len() {
        let message = refusal(&VERSION_1[..len]);
        assert!(message.contains("cut short"), "{len}: {message}");
    }
    for bit in 0..8 * VERSION_1.len() {
        let mut bytes = VERSION_1.to_vec();
        bytes[bit / 8] ^= 1 << (bit % 8);
        refusal(&bytes);
    }
    assert!(refusal(&[VERSION_1, b"\n"].concat()).contains("damaged"));
}

#[test]
fn a_whole_file_with_wrong_content_is_refused_with_the_cause() {
    let a = [TERMINAL, 97];
    let doubling: Vec<_> = [a].into_iter().chain((0..130).map(|rule| [rule, rule])).collect();
    let mut newer = VERSION_1.to_vec();
    newer[8] = 2;
    for (bytes, cause) in [
        (newer, "newer release"),
        (file(&[], 0, b""), "no rules"),
        (file(&[a, [0, 1]], 0, b""), "rule 1 uses one that does not come before it"),
        (file(&[[TERMINAL, 0xd800]], 0, b""), "no Unicode symbol"),
        (file(&doubling, 0, b""), "length limit"),
        (file(&[a], 2, b"one\ntwo\n"), "2 records do not fit its 0 separators"),
        (file(&[[TERMINAL, 0xf0000], [0, 0]], 2, b"a\nb\n"), "do not fit its 2 separators"),
        (file(&[a], 2, b"one\n"), "do not fit their names"),
        (file(&[a], 1, b"\xff\n"), "not UTF-8"),
        (file(&[a], 1, b"one\rS = b\n"), "line end"),
    ] {
        assert!(refusal(&bytes).contains(cause), "{cause}: {}", refusal(&bytes));
    }
}

#[test]
fn a_name_is_what_grammar_text_would_keep_of_it() {
    let (_, annotations) = read(&file(&[[TERMINAL, 97]], 1, b" one more\x0c\n")).unwrap();
    assert_eq!(annotations.record_names(), ["one more"]);
}
