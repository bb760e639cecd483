use super::*;
use crate::{ErrorKind, Slp};

/// A word whose first parameter, if given, has this value.
fn generate(id: &str, size: u128, value: Option<&str>) -> Result<Slp> {
    let names = Generator::named(id)?.parameters.iter().map(|parameter| parameter.name);
    Slp::generate(id, size, &names.zip(value).collect::<Vec<_>>())
}

fn generated(id: &str, size: u128, value: Option<&str>) -> Slp {
    let slp = generate(id, size, value).unwrap();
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
        let largest = generator.largest_size(&[]).unwrap();
        generated(generator.id, largest, None);
        assert_eq!(generator.source(largest + 1, &[]).unwrap_err().kind(), ErrorKind::Limit);
        let family = (generator.family)(&generator.values(&[]).unwrap()).unwrap();
        let beyond = family.rules(largest + 1).unwrap();
        assert_eq!(Slp::parse(&beyond).unwrap_err().kind(), ErrorKind::Limit, "{}", generator.id);
    }
    let slow = [("morphism", "a -> ab, b -> b")];
    assert_eq!(Generator::named("morphism").unwrap().largest_size(&slow), Ok(666_665));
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
        ("morphism", "ab -> a", "one letter"),
        ("sturmian", "1, 0", "\"0\""),
        ("power", "", "empty"),
        ("random", "-1", "seed"),
    ] {
        let error = generate(id, 2, Some(parameter)).unwrap_err();
        assert!(error.cause().contains(cause), "{error}");
    }
    let unknown = Slp::generate("power", 2, &[("seed", "1")]).unwrap_err();
    assert_eq!(unknown.cause(), "unknown parameter \"seed\"; power takes word");
}
