use super::*;
use crate::{ErrorKind, Slp};

fn generated(id: &str, size: u128, parameter: Option<&str>) -> Slp {
    let slp = Slp::parse(&Generator::named(id).unwrap().source(size, parameter).unwrap()).unwrap();
    assert_eq!(slp.annotations().written().unwrap().warnings, [], "{id} {size}");
    slp
}

#[test]
fn families_give_their_words() {
    for (id, size, parameter, word) in [
        ("fibonacci", 1, None, "b"),
        ("fibonacci", 2, None, "a"),
        ("fibonacci", 7, None, "abaababaabaab"),
        ("tribonacci", 5, None, "abacabaabacab"),
        ("thue-morse", 4, None, "abbabaabbaababba"),
        ("period-doubling", 4, None, "abaaabababaaabaa"),
        ("square-free", 3, None, "abcacbabcbac"),
        ("power", 3, Some("S '\n"), "S '\nS '\nS '\n"),
        ("sturmian", 3, Some("(2, 1)"), "aabaaabaaab"),
        ("morphism", 2, Some("0 ↦ 0 1 A; 1 = A\nA → 10"), "01AA10"),
        // Seeds are kept by users, so this word may never change.
        ("random", 8, Some("7"), "aaaaabbaaaaaabaaaaaa"),
    ] {
        assert_eq!(generated(id, size, parameter).extract(..).unwrap(), word, "{id}");
    }
    assert_eq!(generated("fibonacci", 100, None).length(), 354_224_848_179_261_915_075);
}

#[test]
fn the_largest_size_is_the_last_that_fits() {
    for generator in GENERATORS.iter().filter(|generator| generator.id != "random") {
        let largest = generator.largest(None).unwrap();
        generated(generator.id, largest, None);
        assert_eq!(generator.source(largest + 1, None).unwrap_err().kind(), ErrorKind::Limit);
        let beyond = generator.with(None).unwrap().rules(largest + 1);
        assert_eq!(Slp::parse(&beyond).unwrap_err().kind(), ErrorKind::Limit, "{}", generator.id);
    }
    assert_eq!(Generator::named("morphism").unwrap().largest(Some("a -> ab, b -> b")), Ok(666_666));
}

#[test]
fn random_grammars_use_every_rule() {
    for (seed, size) in (0..200).map(|seed| (seed, 1 + seed % 30)).chain([(0, 50_000)]) {
        assert_eq!(generated("random", size, Some(&seed.to_string())).size() as u128, size + 2);
    }
}

#[test]
fn bad_parameters_are_named() {
    for (id, parameter, cause) in [
        ("morphism", "a -> ab", "b has no image"),
        ("morphism", "a -> a, a -> aa", "two images"),
        ("morphism", "ab -> a", "one letter"),
        ("morphism", "a ->", "is empty"),
        ("sturmian", "1, 0", "\"0\""),
        ("power", "", "empty"),
        ("random", "-1", "seed"),
    ] {
        let error = Generator::named(id).unwrap().source(2, Some(parameter)).unwrap_err();
        assert!(error.cause().contains(cause), "{error}");
    }
}
