//! Plain text that holds numbers, or that resembles something else.

use super::*;

#[test]
fn terms_of_one_digit_are_symbols() {
    for file in [
        "0, 1, 0, 0, 1, 0, 1, 0",
        "0,1,0,0,\r\n1,0,1,0, ...\r\n",
        "[0, 1, 0, 0, 1, 0, 1, 0]\n",
        "0 1 0 0 1 0 1 0",
        "A003849 ,0,1,0,0,1,0,1,0,",
        "%S A003849 0,1,0,0,\n%T A003849 1,0,1,0\n",
        "The Fibonacci word\n0, 1, 0, 0, 1, 0, 1, 0 (list; graph; refs)",
        "# A003849\n0 0\n1 1\n2 0\n3 0\n4 1\n5 0\n6 1\n7 0\n\n",
        "n\ta(n)\n7\t0\n8\t1\n9\t0\n10\t0\n11\t1\n12\t0\n13\t1\n14\t0\n",
    ] {
        assert_eq!(one("f.txt", file), Ok((Terms, "01001010".into())), "{file}");
        assert!(warnings("f.txt", file)[0].contains("each term is a symbol"));
        let as_text = Choice { format: Some(Text), encoding: None };
        assert_eq!(opened(&[("f.txt", file.as_bytes())], as_text), Ok((Text, file.into())));
    }
}

#[test]
fn other_terms_are_refused_with_their_line() {
    let as_terms = |file: &str| {
        opened(&[("f", file.as_bytes())], Choice { format: Some(Terms), encoding: None })
    };
    assert_refused(as_terms("1, 1, 2, 3, 5,\n8, 13"), "line 2 has \"13\"");
    assert_refused(as_terms("0 1\n1 -1\n"), "line 2 has \"-1\"");
    assert_refused(as_terms("0 1\n1 0\n3 1\n"), "line 3 is not the next index");
    assert_refused(as_terms("# nothing"), "no terms");
}

#[test]
fn text_is_told_what_it_resembles() {
    for (file, resemblance) in [
        ("1, 1, 2, 3, 5, 8, 13, 21", "a list of numbers"),
        ("0 1\n1 -1\n2 -1\n3 1\n", "a b-file"),
        ("rating\n5\n4\n3\n5\n1\n2\n4\n4\n", "a list of numbers"),
        ("id,score\n1,5\n2,4\n3,4\n4,1\n", "a list of numbers"),
        ("see Z here\n{'Z': 'uno', 'Y': 'dos'}", "lists that a program has printed"),
        ("0 1 1\n1 0 1\n1 1 0\n", "a list of numbers"),
        ("[(0, 0, 'u'), (1, 1, 'v'), (2, 2, 'w')]", "lists that a program has printed"),
        ("((('u', 'v'), 'w'), ('u', 'v'))", "lists that a program has printed"),
        ("{'one': 'uno', 'two': 'dos'}", "lists that a program has printed"),
        ("S: A w A\nA: u v\n", "rules"),
        ("| S -> A A |\n| A -> u v |\n", "rules"),
    ] {
        assert_eq!(one("f.txt", file), Ok((Text, file.into())));
        assert!(warnings("f.txt", file).concat().contains(resemblance), "{file}");
    }
}

#[test]
fn prose_settings_and_words_get_no_warning() {
    for file in [
        "We went up -> then down, and rested.\nIt was late.\n",
        "Q: What is an SLP?\nA: A grammar of one string.\n",
        "In 1977 and 1978, 2 authors wrote 2 papers (of 7 and 7 pages).",
        "[server]\nhost = example\nport = 80\n",
        r#"{"name": "demo", "ports": [80, 443], "debug": true}"#,
        "(()(()))()",
        "N: 100\nK: 5\nT: 0.5\n",
        "a,b,c,d,e,f,g,h\n1,0,0,1,1,0,1,0\n",
        "EA:8D:99:DD\nDB:45:3D:1B\n",
        "3.14159265358979",
        "1, 2, 3",
    ] {
        assert_eq!(one("f.txt", file), Ok((Text, file.into())));
        assert_eq!(warnings("f.txt", file), [""; 0], "{file}");
    }
}
