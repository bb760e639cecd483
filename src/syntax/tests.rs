use super::*;
use crate::span::Span;

fn read(source: &str) -> (Grammar, Annotations) {
    parse(source, Engine::default()).unwrap()
}

#[test]
fn printed_grammars_read_back_rule_for_rule() {
    for case in crate::testing::cases(200, 500) {
        let source = Printed(&case.grammar, &Annotations::default()).to_string();
        assert_eq!(read(&source).0, case.grammar, "seed {}", case.seed);
    }
}

#[test]
fn written_rules_are_tied_to_the_normal_form() {
    let (grammar, annotations) = read("S = B^3 'xyz' A\n  B = A; A = uv\nU = S1\nS1 = w");
    let written = annotations.written().unwrap();
    let [s, b, a, u] = [0, 1, 2, 3].map(WrittenId);
    assert_eq!((written.start, written.rule(s), written.rule(u)), (s, Some(grammar.root()), None));
    assert_eq!(
        (written.name(a), written.location(a).line, written.location(a).column),
        ("A", 2, 10)
    );
    assert_eq!(written.owner(written.rule(b).unwrap()), Some(a));
    assert_eq!(grammar.rules().filter_map(|(id, _)| written.owner(id)).count(), 2);
    let items: Vec<_> = written
        .items(s)
        .iter()
        .map(|item| (item.base, item.form, grammar.len_of(item.rule)))
        .collect();
    let expected = [
        (Base::Written(b), Form::Power, 6),
        (Base::Terminals(3), Form::Plain, 3),
        (Base::Written(a), Form::Plain, 2),
    ];
    assert_eq!(items, expected);
    assert_eq!(
        written.warnings.iter().map(|warning| warning.location.line).collect::<Vec<_>>(),
        [3, 4]
    );
}

#[test]
fn an_overlapping_start_keeps_its_left_rule_whole() {
    let (_, annotations) = read("P = xyz, Q = yzw, S = P^[2] Q");
    let Overlap { untrimmed, length } = annotations.written().unwrap().overlap.as_ref().unwrap();
    assert_eq!(
        (untrimmed.symbols(untrimmed.span()).collect::<String>().as_str(), *length),
        ("xyzyzw", 2)
    );
}

#[test]
fn records_need_their_separators() {
    let rules = "S = xy '\\u{f0001}' z '\\u{f0000}' xx";
    let (_, annotations) = read(&format!("#> one\n#> two\n#> three\n{rules}"));
    assert_eq!(annotations.record_breaks(), [2, 4]);
    let tail = annotations.of_slice(Span::new(3, 7)).of_reverse(4);
    assert_eq!(
        (tail.record_names().join(" ").as_str(), tail.record_breaks()),
        ("three two", &[2][..])
    );

    let (_, annotations) = read(&format!("#> one\n#> two\n{rules}"));
    assert!(annotations.record_breaks().is_empty());
    assert_eq!(annotations.written().unwrap().warnings.len(), 1);
}
