use fastrand::Rng;

use super::notation;
use crate::{ErrorKind, Slp};

/// The rules as `a:ab b:a`.
fn read(text: &str) -> String {
    let read = notation::read("morphism", text).unwrap_or_else(|error| panic!("{text}: {error}"));
    let rules: Vec<_> =
        read.0.images.iter().map(|(letter, image)| format!("{letter}:{image}")).collect();
    rules.join(" ")
}

#[test]
fn every_notation_gives_the_same_rules() {
    for text in [
        "0 -> 01, 1 -> 0",
        "0->01,1->0",
        "\u{feff}0 -> 0\u{200b}1, 1 -> 0",
        "```text\n# The Fibonacci word: f\n0 -> 01\n1 -> 0\n```",
        "Fixed point of the morphism 0->01, 1->0.",
        "0->01 1->0",
        "morphism fib \"0->01 1->0\";",
        "morphism fib \"0->[0][ 1] 1->[0]\";",
        "0->[0,1], 1->[0]",
        "0 → 0 1\r\n1 ⟼ 0\r\n",
        "0 |-> 01 | 1 |-> 0",
        "0 => 01; 1 ::= 0;",
        "0 -> 01 and 1 -> 0.",
        "0 -> 0,1; 1 -> 0",
        "0->0,1, 1->0",
        "0 -> 0, 1, and 1 -> 0",
        "0 -> (0,1), 1 -> (0)",
        "{0 -> {0, 1}, 1 -> {0}}",
        "(0 → 01), (1 → 0)",
        "rules : (0 → 01), (1 → 0)",
        "h(0) = 01; h(1) = 0",
        "mu (0) := 01 mu ( 1 ) := 0",
        "φ: 0 ↦ 01, 1 ↦ 0",
        "Fibonacci morphism:\n  0 -> 01\n  1 -> 0",
        "{'0': '01', '1': '0'}",
        "{0: [0, 1], 1: [0]}",
        "{0: (0, 1), 1: (0,)}",
        "h = {\n \"0\": [\n  \"0\",\n  \"1\"\n ],\n \"1\": [\"0\"],\n}",
        "{\"rules\": {\"0\": \"01\", \"1\": \"0\"}}",
        "h = WordMorphism('0->01,1->0')",
        "WordMorphism: 0->01, 1->0",
        "sage: h = WordMorphism({0: [0, 1],\n....:   1: [0]})",
        ">>> h = {'0': '01', '1': '0'}",
        "sage: d = {0: [0, 1], 1: [0]}\nsage: WordMorphism(d)",
        "0 -> 01, where 1 -> 0",
        "p1: 0 → 01\np2: 1 → 0",
        "[\"0 -> 01\", \"1 -> 0\"]",
        "{“0”: “01”, ‘1’: ‘0’}",
        "`0 -> 01`, `1 -> 0`",
        r"0 \mapsto 01, \quad 1 \mapsto 0",
        r"$0\to01$ and $1\to0$.",
        "$h(0) = 01$, $h(1) = 0$",
        r"\[ \varphi(\mathtt{0}) = \mathtt{01} \text{ and } \varphi(\mathtt 1) = \texttt{0} \]",
        r"\sigma \colon \begin{cases} 0 &\mapsto 0\,1 \\ 1 &\mapsto 0 \end{cases}",
        r"\tau_1 = \left\{ \begin{array}{lcl} 0 & \to & 01 \\ 1 & \to & 0 \end{array} \right.",
    ] {
        assert_eq!(read(text), "0:01 1:0", "{text}");
        assert_eq!(warnings(text), [""; 0], "{text}");
    }
}

fn warnings(text: &str) -> Vec<String> {
    Slp::morphic(text, 1, None, None).unwrap().warnings()
}

#[test]
fn what_is_skipped_or_guessed_is_a_warning() {
    for (text, rules, warning) in [
        ("0->01 1-0", "0:01 1:0", "\"-\" after 1 is taken as a mistyped arrow"),
        ("0 > 01, 1 → 0", "0:01 1:0", "mistyped arrow"),
        ("0 -> 01\n1 - > 0", "0:01 1:0", "mistyped arrow"),
        ("0 -> 01; 1 ➔ 0", "0:01 1:0", "mistyped arrow"),
        ("0 -> 01, 1 -> 0 (Fibonacci).", "0:01 1:0", "\"(Fibonacci)\" is skipped"),
        ("0 -> 01 [see page 3, top], 1 -> 0", "0:01 1:0", "skipped as a remark"),
        ("0 -> 01, 1 -> 0 (A003849)", "0:01 1:0", "skipped as a remark"),
        ("0 -> 01 # Here's why: 0 -> 1\n1 -> 0", "0:01 1:0", "skipped as a remark"),
        ("0 -> 01\n1 -> 0 // shrinks", "0:01 1:0", "skipped as a remark"),
        ("0 → 01，1 → 0。", "0:01 1:0", "full-width"),
        ("0 -> 0，11，0", "0:0，11，0", "read as letters here"),
        ("0 -> 0，1\n1 -> 0", "0:0，1 1:0", "read as letters here"),
        ("0 -> 0，1 1 -> 0", "0:0，1 1:0", "read as letters here"),
        ("0 → 01， 1 → 0", "0:01 1:0", "its ASCII form"),
        ("w = 10\n0 -> 01", "0:01", "w is taken to name the start word"),
        ("a -> a (cd)", "a:a(cd)", "only sign"),
        ("h（0）＝01；h（1）＝0", "0:01 1:0", "full-width"),
        ("sage: WordMorphism('0->01,1->0', domain=Words('01'))", "0:01 1:0", "not \"domain="),
        ("sage: h = WordMorphism('0->01,1->0')\nsage: h('1')", "0:01 1:0", "only the rules"),
        ("0 -> 01, 1 ->> 0", "0:01 1:>0", "the > in \"> 0\" is read as a letter"),
        ("0 -> 01. 1 -> 0.", "0:01. 1:0.", "only sign"),
        ("0 -> 01, 1 -> 0 (1)", "0:01 1:0(1)", "only sign"),
        ("F -> F+G G-F", "F:F+GG-F", "put an arrow after G"),
        ("a -> ab, b -> a TM", "a:ab b:aTM", "none of them has an image"),
        ("F -> F+F (angle 60°)", "F:F+F", "is skipped"),
        ("0->01 1 0", "0:0110", "put an arrow after 1"),
    ] {
        assert_eq!(read(text), rules, "{text}");
        let found = warnings(text);
        assert!(found.len() == 1 && found[0].contains(warning), "{text}: {found:?}");
    }
    let coded = Slp::morphic("a -> ab", 1, None, Some("a -> 0 (zero)")).unwrap();
    assert!(coded.warnings()[0].starts_with("Coding: "));
}

#[test]
fn signs_that_are_plainly_letters_have_no_warning() {
    for (text, rules) in [
        ("F -> F+F", "F:F+F"),
        ("F -> F+G F-G", "F:F+GF-G"),
        ("a -> a#b#", "a:a#b#"),
        ("a -> a#b, b -> a", "a:a#b b:a"),
        ("a -> ab$", "a:ab$"),
        ("a -> a[xyz]b, b -> a[xyz]", "a:a[xyz]b b:a[xyz]"),
        ("a -> 'a-b', b -> +", "a:a-b b:+"),
        ("a -> a # a, # -> b", "a:a#a #:b"),
        ("a -> a '，' b", "a:a，b"),
        ("。 -> a。", "。:a。"),
        ("w = wn, n = 1", "w:wn n:1"),
        ("w: a -> ab", "a:ab"),
    ] {
        assert_eq!((read(text).as_str(), warnings(text)), (rules, vec![]), "{text}");
    }
}

#[test]
fn an_l_system_starts_from_its_axiom() {
    for text in [
        "variables : F G\nconstants : + -\nstart : G-F\nrules : (F → F+G), (G → GG)\nangle : 120°",
        "Start symbol: G-F\nRule 1: F -> F+G\nRule 2: G -> GG\nTurning angle: 120",
        "Axiom: G-F, Rules: F -> F+G, G -> GG, Angle: 120",
        "n = 4, δ = 22.5°\nω : G-F\np1 : F → F+G\np2 : G → GG",
        "Triangle {\n  Angle 3\n  Axiom G-F\n  F=F+G\n  G=GG\n}",
        r#"{"angle": 120, "rules": {"F": "F+G", "G": "GG"}, "axiom": "G-F"}"#,
        "axiom = 'G-F'\nrules = {'F': 'F+G', 'G': 'GG'}\nangle = 120",
    ] {
        let slp =
            Slp::morphic(text, 1, None, None).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(slp.extract(..).unwrap(), "GG-F+G", "{text}");
        let is_of_setting = |it: &String| it.contains("is skipped") || it.contains("start word");
        assert!(slp.warnings().iter().all(is_of_setting), "{text}");
        let other = Slp::morphic(text, 1, Some("F"), None).unwrap();
        assert_eq!(other.extract(..).unwrap(), "F+G", "{text}");
        assert!(other.warnings().last().unwrap().contains("in place of the axiom"), "{text}");
    }
}

#[test]
fn line_ends_and_blanks_around_the_rules_change_nothing() {
    for (text, rules) in [
        ("# Fibonacci word\n0 -> 01\n% the last rule\n1 -> 0", "0:01 1:0"),
        ("$h(0) = 01$,\n$h(1) = 0$.", "0:01 1:0"),
        ("$ -> a$", "$:a$"),
        ("$ ↦ a$", "$:a$"),
    ] {
        for line_end in ["\n", "\r\n", "\r"] {
            for blank in ["", " ", "\t", "\u{a0}", "\u{feff}", line_end] {
                let text = format!("{blank}{}{blank}", text.replace('\n', line_end));
                assert_eq!(read(&text), rules, "{text:?}");
            }
        }
    }
}

#[test]
fn images_hold_constants_powers_and_nothing() {
    for (text, rules) in [
        ("X -> F+[[X]-X]-F[-FX]+X, F -> FF", "X:F+[[X]-X]-F[-FX]+X F:FF"),
        ("(1 → 11), (0 → 1[0]0)", "1:11 0:1[0]0"),
        ("0 -> '1[0]0', 1 -> 11", "0:1[0]0 1:11"),
        ("0 -> 1[0]+0", "0:1[0]+0"),
        ("X -> [X]", "X:[X]"),
        (r"A -> B-F&^F\|$, - -> +", r"A:B-F&^F\|$ -:+"),
        ("( -> ((), ) -> ())", "(:(() ):())"),
        ("a -> a.b, b -> b.", "a:a.b b:b."),
        ("# -> #a\n% = a", "#:#a %:a"),
        ("$ -> a$", "$:a$"),
        ("{'a': 'a, b=c', ' ': \"'\"}", "a:a, b=c  :'"),
        ("dict(a='ab', b='')", "a:ab b:"),
        ("a -> , b -> ε, c -> λ; d -> eps; e -> ''; f ->", "a: b: c: d: e: f:"),
        ("0-> 1->10", "0: 1:10"),
        ("{0: [0, 1], 1: []}", "0:01 1:"),
        (r"\alpha \to \alpha\beta, \beta \to \varepsilon", "α:αβ β:"),
        ("δ -> ε, ε -> δε", "δ:ε ε:δε"),
        ("a -> a^2b, b -> (a(ab)²)^{2} a^0", "a:aab b:aababaabab"),
        (r"0 \to 0^21, 1 \to 1^{10}", "0:001 1:1111111111"),
        (r"a \xrightarrow{h} \Phi\#\|b \label{eq:1.2} \cr b \longmapsto \emptyset", "a:Φ#b b:"),
        (r"\begin{cases}{a} \to \color{red} b \end{cases}", "a:b"),
        (r"a \to a\hspace*{1em}b", "a:ab"),
        (r"a \to a\textcolor[HTML]{FF0000}{b}", "a:ab"),
        (r"\begin{array}{r|l} a \to b \end{array}", "a:b"),
        (r"F -> F\item\&F", r"F:F\item\&F"),
        ("🧬 -> 🧬語", "🧬:🧬語"),
    ] {
        assert_eq!(read(text), rules, "{text}");
    }
}

#[test]
fn what_would_be_misread_is_refused() {
    for (text, cause) in [
        (" ", "it is empty"),
        ("abaab", "has no arrow"),
        ("a -> ab; b", "\"b\" has no arrow"),
        ("a -> ab, b", "lacks an arrow"),
        ("a -> a, a -> aa", "a has two images"),
        ("-> a", "no letter before it"),
        ("ab -> a", "\"ab\" is not one letter"),
        ("a b -> a", "\"a b\" is not one letter"),
        ("0->011->10", "\"011\" is not one letter"),
        ("1 -> 1,-1; -1 -> -1,1", "\"-1\" is not one letter"),
        ("1 -> 1,10", "single letters"),
        ("0->0[1] 1->[1]0", "[1] is one letter to Walnut"),
        ("The morphism 0 -> [1], 1 -> 10.", "[1] is one letter to Walnut"),
        ("morphism h \"0->[1][- 1]\";", "number in brackets"),
        ("0->0[10] 1->[-1]", "number in brackets"),
        ("0 -> 01, 1 -> 0 starting with 0", "\"starting\" looks like a remark"),
        ("a -> ab, b -> a Fibonacci", "\"Fibonacci\" looks like a remark"),
        ("a -> ab, b -> ba Thue-Morse", "\"Thue-Morse\" looks like a remark"),
        ("axiom: F\nstart: G\nF -> FG", "two axioms"),
        ("Koch curve\nF -> F+F", "put # before a title"),
        ("axiom:\nF -> FG", "axiom is empty"),
        ("h(a) = ab, g(b) = a", "two morphisms"),
        ("a -> b=c", "in quotes"),
        ("a -> 'ab", "not closed"),
        (r"a \to a\bar{a}", r"\bar is not known"),
        (r"a \to a\underline{a}", r"\underline is not known"),
        (r"a \to a^k b", "not a number"),
        ("a -> a^n b", "not a number"),
        ("0 -> 0^21", "in braces"),
        ("a -> a^99999999999999999999999", "limit"),
    ] {
        let error = Slp::morphic(text, 2, None, None).unwrap_err();
        assert!(error.cause().starts_with("morphism: "), "{text}: {error}");
        assert!(error.cause().contains(cause), "{text}: {error}");
    }
}

#[test]
fn words_follow_the_definition() {
    const LETTERS: [char; 6] = ['a', 's', 'S', '0', '+', '#'];
    let word = |random: &mut Rng, least| -> String {
        (0..random.usize(least..4)).map(|_| LETTERS[random.usize(..6)]).collect()
    };
    let apply = |rules: &[(char, String)], word: &str| -> String {
        let image = |symbol| rules.iter().find(|rule| rule.0 == symbol).map(|rule| rule.1.clone());
        word.chars().map(|symbol| image(symbol).unwrap_or(symbol.into())).collect()
    };
    let write = |rules: &[(char, String)]| -> String {
        rules.iter().map(|(letter, image)| format!("{letter} -> {image}\n")).collect()
    };
    for seed in 0..500 {
        let random = &mut Rng::with_seed(seed);
        let [images, codes] = [1, 0].map(|least| {
            let letters = &LETTERS[..random.usize(least..=6)];
            letters.iter().map(|&letter| (letter, word(random, 0))).collect::<Vec<_>>()
        });
        let (start, k) = (word(random, 1), random.u128(..6));
        let want = apply(&codes, &(0..k).fold(start.clone(), |word, _| apply(&images, &word)));
        match Slp::morphic(&write(&images), k, Some(&start), Some(&write(&codes))) {
            Ok(slp) => assert_eq!(slp.extract(..).unwrap(), want, "seed {seed}"),
            Err(error) => {
                assert!(want.is_empty() && error.cause().contains("empty"), "seed {seed}: {error}")
            }
        }
    }
}

#[test]
fn limits_follow_the_start_word_and_the_coding() {
    let length =
        |k, start, coding| Slp::morphic("a -> aa", k, start, coding).map(|slp| slp.length());
    assert_eq!(length(119, None, None), Ok(1 << 119));
    for refused in [
        length(119, Some("aa"), None),
        length(119, None, Some("a -> 01")),
        length(u128::MAX, None, None),
    ] {
        assert_eq!(refused.unwrap_err().kind(), ErrorKind::Limit);
    }
    assert!(length(1, Some(""), None).unwrap_err().cause().starts_with("start: "));
    assert!(length(1, None, Some("a")).unwrap_err().cause().starts_with("coding: "));
    // The image of b is far past the limit, but the coding erases it.
    let erased = Slp::morphic("a -> abc, b -> bb", 500, None, Some("b -> ε")).unwrap();
    assert_eq!(erased.length(), 501);
}

#[test]
fn any_text_is_read_or_refused() {
    let pieces: Vec<_> = r#"a b 0 1 -> = : , ; ( ) [ ] { } ' " ^ ² . $ \ \to \begin and h( é - # ， axiom WordMorphism("#
        .split(' ')
        .chain([" ", "\n", "a->"])
        .collect();
    let mut accepted = 0;
    for seed in 0..30_000 {
        let mut random = Rng::with_seed(seed);
        let mut text = String::from(if random.bool() { "a->" } else { "" });
        text.extend((0..random.usize(..12)).map(|_| pieces[random.usize(..pieces.len())]));
        accepted += usize::from(notation::read("morphism", &text).is_ok());
    }
    assert!(accepted > 1000, "{accepted}");
}
