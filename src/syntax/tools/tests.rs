use crate::syntax::choice;
use crate::{ErrorKind, Reading, Slp};

const SATCOMP: &str = r#"{"algo": "slp-sat", "factors": "((0, 5, None), {(0, 1, 117): None, (1, 2, 118): None, (0, 2, None): ((0, 1, 117), (1, 2, 118)), (2, 3, 33): None, (0, 3, None): ((0, 2, None), (2, 3, 33)), (3, 5, 0): None, (0, 5, None): ((0, 3, None), (3, 5, 0))})"}"#;

/// Each tool's output with its format and its text.
const READABLE: &[(&str, &str, &str)] = &[
    ("0 -> 1 , 1 # \n1 -> u v \n", "sequitur", "uv,uv#"),
    ("0 -> 1 2 1 \n1 -> 2 \\7 \tu_\\7\n2 -> u _ \tu_\n", "sequitur", "u 7u u 7"),
    ("0 -> 1 1 \n1 -> u v \t2\n5 symbols, 2 rules 99 total space\n", "sequitur", "uvuv"),
    ("0 -> 1 1 \n1 -> \\( \\2 \t2\t(2)\t\\(\\2\n", "sequitur", "(2(2"),
    (
        "0 -> 1 2 1 \n1 -> 2 [9] \t[300] [7] [9] \n2 -> [300] [7] \t[300] [7] \n",
        "sequitur",
        "Ĭ\x07\tĬ\x07Ĭ\x07\t",
    ),
    ("0 -> [55296] [65] \n", "sequitur", "\u{e000}A"),
    ("0 -> 1 \\u200b 1\n1 -> \\x0d é\n", "sequitur", "\ré\u{200b}\ré"),
    ("0 → 1 1 \n1 → u ⇥ ↵ \u{a0}\u{a0}\u{a0}u⇥↵\n", "sequitur", "u\t\nu\t\n"),
    ("0 → 1 2 1\n1 → 2 w uvw\n2 → u v uv", "sequitur", "uvwuvuvw"),
    ("0 -> 1 7 1\n1 -> u 0 \\          u0\\", "sequitur", "u0\\7u0\\"),
    ("0 -> 1 2 1 2\n1 -> u 2     u2\n2 -> v w     vw", "sequitur", "u2vwu2vw"),
    ("0 -> 1 0 1\n1 -> 1 0     10", "sequitur", "10010"),
    (r#"{"0": [1, "1", 1], "1": ["u", "0"]}"#, "json", "u01u0"),
    ("R0 -> R1 R1 \n \nR1 -> u v \n", "tudocomp", "uvuv\n"),
    ("R0 -> R1 u R1 \nR1 -> \n   \n", "tudocomp", "\n u\n "),
    ("R0 -> R1 \r R1 \rR1 -> u   \r", "tudocomp", "u \nu "),
    ("0 -> 1 end 1\n1 -> to go          togo", "sequitur", "togoendtogo"),
    ("0 --(0)--> 1 w 1 \n1 --(2)--> u v      uv\n", "sequitur", "uvwuv"),
    ("Usage\tRule\n 0\tR0 -> R1 1 R \\n R1 \n 2\tR1 -> \t _ \\ \n", "sequitur", "\t \\1R\n\t \\"),
    ("R0 -> R1 \n R1 _ \nR1 ->   , R \n", "tudocomp", " ,R\n ,R_"),
    ("seq(coder=text())%R0 -> u _ \nR1 -> R0 \\n R0 \n", "tudocomp", "u \nu "),
    (r#"{"top": ["half", "\n", "half"], "half": ["\ud83e\uddec", "\""]}"#, "json", "🧬\"\n🧬\""),
    (r#"{"<s>": [["<a>", "<a>"]], "<a>": [["u", "v"]]}"#, "json", "uvuv"),
    ("{256: [117, 118], 257: [256, 'and', 256]}", "json", "uvanduv"),
    (r#"{"S": ["u", "v"]}"#, "json", "uv"),
    ("[\"u\", \"v\",\n [0, 1], [2, 0]]\n", "json", "uvu"),
    ("```json\n// two\n{\"S\": [\"A\", \"A\"], \"A\": [\"u\"]}\n```", "json", "uu"),
    ("0 -> u v \n2 symbols, 1 rules 99 total space\n", "sequitur", "uv"),
    ("0 -> 1 2 1 2 \n1 -> 2 v \tu\rv\n2 -> u \r \tu\r\n", "sequitur", "u\rvu\ru\rvu\r"),
    ("Usage\tRule\r 0\tR0 -> R1 R1 \t\r 2\tR1 -> u v \t\r", "sequitur", "uvuv"),
    (SATCOMP, "satcomp", "uv!uv"),
    // These only look like a tool's output.
    ("0 -> 1 1\n1 -> u v uv\n", "grammar", "uvuvuvuv"),
    ("0 -> 1 1\n1 -> u v     xy\n", "grammar", "uvxyuvxy"),
    ("0 -> 1 1\n1 -> uv é\t\n", "grammar", "uvéuvé"),
    ("R0 -> R1   R1\nR1 -> uv\n", "grammar", "uvuv"),
    ("R0 -> R1 w R1 , R1 -> u v \n", "grammar", "uvwuv"),
    ("R0 -> R1 w\n  1, R1 -> u v", "grammar", "uvw1"),
];

/// Each with a part of the message.
const REFUSED: &[(&str, &str)] = &[
    ("0 -> 1 1 \n1 -> u v \tu", "is not its text"),
    ("0 -> 1 2 1 2 \n1 -> u v \t2\n2 -> w x", "lacks the column"),
    ("0 → 1 2 1 2\n1 → u v     uv\n", "rule 2 is missing"),
    ("0 -> 1 _ 1 \n1 -> u", "breaks off"),
    ("0 -> 1 u 1 v 1\n1 -> w 7     w7", "this 1 can be a rule or a digit"),
    ("0 -> 1 2 1 2\n1 -> w 7     w7", "this 2 can be a rule or a digit"),
    ("0 -> 1 2 1 2\n1 -> u 7     u8\n2 -> v w     vw", "rule 7 is missing"),
    ("0 -> 1 2 1 2\n1 -> u v     u8\n2 -> v w     vw", "digits cannot be told"),
    ("R0 -> R1   R1   \nR1 -> u v   \n", "an editor added them"),
    ("R0 -> R1   R1 \nR1 -> u v \n   \n", "an editor added them"),
    ("R0 -> R1   R1  \nR1 -> u v  \n", "spaces have been added"),
    ("R0 -> R1   R1 \t\nR1 -> u v \n", "spaces have been added"),
    ("R0 -> R1 w R1  \nR1 ->   u  \n", "spaces have been added"),
    ("R0 -> R1 \n , R1  \nR1 -> u v  \n", "spaces have been added"),
    ("  R0 -> R1 , R1 \n  R1 -> u v \n", "spaces have been added"),
    ("Usage,Rule\n0,R0 -> R1 _ R1 \n2,R1 -> u v \n", "spreadsheet"),
    ("0;R0 -> R1 _ R1 \n2;\"R1 -> u ; \"\n", "spreadsheet"),
    ("Usage\tRule\n 0\t\"R0 -> R1 \"\" R1 \"\n 2\tR1 -> u v \n", "spreadsheet"),
    ("Rule\tUsage\nR0 -> R1 R1 \t0\nR1 -> u v \t2\n", "spreadsheet"),
    ("0 -> 1 2 1 2 ,\n1 -> u v ,2\n2 -> w x ,2\n", "spreadsheet"),
    ("\"0 -> 1 , 1 \",\n1 -> u v ,uv\n", "spreadsheet"),
    ("Usage\tRule\n 0\tR0 -> R1 R1 \n 2\tR1 -> uv \n", "neither a rule nor"),
    ("R0 -> R1   R2 \nR1 -> u v \n", "rule 2 is missing"),
    ("R0 -> R1   R1 \nR1 -> u v \nR", "not a rule such as R2"),
    (r#"{"A": ["u"], "B": ["A", "A""#, "a comma or ]"),
    (r#"{"A1": ["u"], "A2": ["A1", "A3"]}"#, "A3 is not defined"),
    (r#"{"A": ["B", "u"], "B": ["A"]}"#, "uses itself"),
    (r#"["u", [0, 0], [1, 2]]"#, "uses itself"),
    ("S → u^1v^1\n1 → wx\n", "writes rules as ^1"),
    ("start : P_1 u P_1.\nP_1 : v w.\n", "start : P1"),
    ("Number\tName\tLevel\tRule str\n0\tR0\t0\tu v\n", "jMotif"),
];

fn as_file(source: &str) -> crate::Result<Slp> {
    Slp::from_files(&[("f.txt", source.as_bytes())])
}

#[test]
fn files_and_pasted_text_read_alike() {
    for &(source, format, text) in READABLE {
        for source in [source.to_owned(), source.replace('\n', "\r\n")] {
            let file = as_file(&source).expect(&source);
            assert_eq!(file.format(), Some(format), "{source}");
            let again = Slp::parse(&file.to_string()).expect(&source);
            for slp in [file, again, Slp::parse(&source).expect(&source)] {
                assert_eq!(slp.extract(..).unwrap(), text, "{source}");
            }
        }
    }
}

#[test]
fn damage_is_refused_with_its_cause() {
    let cut = (&SATCOMP[..SATCOMP.len() - 9], "should come here");
    let moved = SATCOMP.replace("(3, 5, 0)", "(3, 5, 1)");
    for &(source, cause) in REFUSED.iter().chain([&cut, &(&moved, "has no text")]) {
        let [file, pasted] = [as_file(source), Slp::parse(source)].map(|it| it.expect_err(source));
        assert!(file.cause().contains(cause), "{source}: {file}");
        assert!(pasted.cause().contains(cause), "{source}: {pasted}");
        assert_eq!((file.kind(), pasted.kind()), (ErrorKind::Format, ErrorKind::Syntax));
    }
}

#[test]
fn other_json_is_text() {
    for source in [
        r#"{"x": [1, 2], "y": [3, 4]}"#,
        r#"{"tags": ["u", "v"]}"#,
        r#"{"build": ["compile"], "compile": ["gcc"]}"#,
        r#"{"a": ["b"], "b": ["c"], "port": 80}"#,
        r#"{"A": ["B"], "B": []}"#,
        r#"["u", "v"]"#,
        r#"{"algo": "attractor", "factors": [1, 2]}"#,
    ] {
        assert_eq!(as_file(source).unwrap().format(), Some("text"), "{source}");
    }
}

#[test]
fn what_could_be_either_stays_grammar_text_with_a_warning() {
    for (source, text, remark) in [
        ("0 -> 1 , 1\n1 -> u · v", "uvuv", "if it is Sequitur's output"),
        ("R0 -> R1   R1\nR1 -> u v", "uvuv", "if it is tudocomp's output"),
        ("R0 -> R1 R1 \n   \nR1 -> u v \n", "uvuv", "if it is tudocomp's output"),
        ("R0 -> R1 R1   \nR1 -> u v   \n", "uvuv", "if it is tudocomp's output"),
        ("R0 -> R1 R1  \nR1 -> u v    \n", "uvuv", "if it is tudocomp's output"),
        ("0 -> 1 1\n1 -> u v uv", "uvuvuvuv", "repeats the text"),
    ] {
        let slp = Slp::parse(source).unwrap();
        assert_eq!(slp.extract(..).unwrap(), text);
        assert!(slp.warnings()[0].contains(remark), "{:?}", slp.warnings());
    }
    assert_eq!(Slp::parse("0 -> 1 1\n1 -> u v").unwrap().warnings(), [""; 0]);
}

#[test]
fn choosing_tudocomp_keeps_every_space() {
    let file = [("f.txt", "R0 -> R1 R1 \n   \nR1 -> u v \n".as_bytes())];
    let slp = Slp::from_files_with(&file, &Reading::default().format("tudocomp")).unwrap();
    assert_eq!(slp.extract(..).unwrap(), "uvuv\n ");
    assert!(slp.warnings().concat().contains("Line 2: this line of spaces"));
}

/// Rules as scikit-sequitur lays them out: each but the first with its expansion.
fn padded(start: &str, others: &[(&str, &str)]) -> String {
    let line = |(number, (items, text))| format!("\n{:50}{text}", format!("{number} -> {items}"));
    format!("0 -> {start}") + &(1..).zip(others.iter().copied()).map(line).collect::<String>()
}

#[test]
fn digits_are_told_from_rules_by_the_order_and_the_uses_of_numbers() {
    let two = [("a 2", "a2"), ("b c", "bc")];
    let plain = [("a b", "ab"), ("c d", "cd")];
    for (source, text, is_assumed) in [
        (padded("2 1 x 1 2 2", &two), "2a2xa2bcbc", false),
        (padded("1 2 1", &plain[..1]), "ab2ab", false),
        (padded("1 x 1", &plain[..1]), "abxab", false),
        (padded("1 x 1 y 1", &plain[..1]), "abxabyab", true),
        // Not in Sequitur's order, and rule 2 cannot spare a use.
        (padded("2 1 x 1 2", &plain), "cdabxabcd", false),
    ] {
        let slp = as_file(&source).expect(&source);
        assert_eq!(slp.extract(..).unwrap(), text);
        assert_eq!(slp.warnings().concat().contains("taken as a rule"), is_assumed, "{source}");
    }
    let cut_off = as_file(&padded("1 2 1 x 2", &plain[..1])).unwrap_err();
    assert!(cut_off.cause().contains("rule 2 is missing"), "{cut_off}");
}

#[test]
fn pasted_rules_stay_tied_to_their_lines() {
    let source = "\n0 → 1 _ 1\n1 → u v     uv";
    let slp = Slp::parse(source).unwrap();
    let written = slp.annotations().written().unwrap();
    let rules: Vec<_> =
        written.ids().map(|id| (written.name(id), written.location(id).line)).collect();
    assert_eq!(rules, [("0", 2), ("1", 3)]);
    assert_eq!(slp.to_string(), source);
}

/// Texts in a tool's shape, each with its text as grammar text and, unless that is refused, as output.
const TWO_READINGS: &[(&str, &str, Option<&str>)] = &[
    ("R0 -> R1 , R1 \nR1 -> u v \n", "uvuv", Some("uv,uv")),
    ("R0 -> R1   R1 \r\nR1 -> u v \r\n", "uvuv", Some("uv uv")),
    ("0 -> 1 · 1 \n1 -> u v \n", "uvuv", Some("uv·uv")),
    ("R0 -> R1 , R1  \nR1 -> u v  \n", "uvuv", None),
];

fn text_of(source: &str) -> Option<String> {
    Slp::parse(source).ok().map(|slp| slp.extract(..).unwrap())
}

#[test]
fn restored_text_opens_as_it_did_and_has_the_other_reading() {
    for &(source, as_grammar, as_output) in TWO_READINGS {
        assert_eq!(text_of(source).as_deref(), as_output, "{source}");
        let of_first_release = choice::as_it_opened(source, true).expect(source);
        assert_eq!(text_of(&of_first_release).as_deref(), Some(as_grammar));
        assert_eq!(as_file(&of_first_release).unwrap().extract(..).unwrap(), as_grammar);
        assert_eq!(choice::as_it_opened(&of_first_release, true), None);
        assert_eq!(choice::as_it_opened(source, false).is_some(), as_output.is_none(), "{source}");

        assert_eq!(choice::other_reading(source).expect(source).1, of_first_release);
        assert_eq!(choice::other_reading(&of_first_release).expect(source).1, source);
    }
}

#[test]
fn a_first_line_chooses_the_tool() {
    for (source, title, text) in [
        ("0 -> 1 , 1\n1 -> u v", "Sequitur's output", "uv,uv"),
        ("R0 -> R1   R1\nR1 -> u v", "tudocomp's output", "uv uv"),
    ] {
        let (offered, declared) = choice::other_reading(source).expect(source);
        assert_eq!((&*offered, text_of(&declared).as_deref()), (title, Some(text)));
        assert_eq!(Slp::parse(&declared).unwrap().to_string(), declared);
        assert_eq!(choice::other_reading(&declared).expect(source).1, source);
    }
}

#[test]
fn text_with_one_reading_stays_as_it_is() {
    for source in ["S = u v", "0 -> 1 _ 1 \n1 -> u v \n", "R0 -> R1 R1 \nR1 -> u v \n", "S = A", ""]
    {
        assert_eq!(choice::as_it_opened(source, true), None, "{source}");
        assert_eq!(choice::other_reading(source), None, "{source}");
    }
}
