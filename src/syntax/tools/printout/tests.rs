use crate::{ErrorKind, Reading, Slp};

/// What programs print, each with its text.
const READABLE: &[(&str, &str)] = &[
    // Dicts.
    ("{'S': ['A', 'w', 'A'], 'A': ('u', 'v')}", "uvwuv"),
    ("{'A': ('u',\n       \"'\"),\n 'S': ('A',\n       'A')}", "u'u'"),
    ("defaultdict(<class 'list'>, {0: [1, '1', 1], 1: ['u', ' ']})", "u 1u "),
    ("OrderedDict([('S', ['R1', 'R1']), ('R1', (b'u', b'\\xe9'))])", "uéué"),
    ("{'S': ['A', 'A'], 'A': ('\\U0001f600', '\\ud83e\\uddec')}", "😀🧬😀🧬"),
    ("{'X1': 'u', 'X2': '(', 'X3': ('X1', 'X2'), 'X4': ('X3', 'X1')}", "u(u"),
    ("{'S': 'A wA', 'A': 'uv'}", "uv wuv"),
    ("{'S': 'R1   R1', 'R1': 'u v'}", "uv uv"),
    ("{'S': 'AuA'\n      'vA',\n 'A': 'xy'}", "xyuxyvxy"),
    ("rules = {-1: Pair(left='u', right='v')}\nseq = [-1, 'w', -1]", "uvwuv"),
    ("(['R1', 'R1'], {'R1': ('u', 'v')})", "uvuv"),
    ("('Z Z', {'Z': 'uv'})", "uv uv"),
    (r#"{"sequence": ["R1", "R1"], "rules": {"R1": ["u", "v"]}}"#, "uvuv"),
    (">>> print(rules)\nInput: uvwuv\nCompressed: ZwZ\nTable: {'Z': 'uv'}\nOK (1 rule)", "uvwuv"),
    ("{‘S’: [‘A’, ‘A’], ‘A’: (“u”, “v”)}", "uvuv"),
    ("Compressed: Z (Z) w\n{'Z': 'uv'}", "uv (uv) w"),
    ("Y, Z (Y)\n{'Z': 'uv', 'Y': 'wx'}", "wx, uv (wx)"),
    ("[('Z', 'uv'), ('Y', 'Zw')]\nYZ", "uvwuv"),
    ("('S', ['R1', 'R1'])\n('R1', ('u', 'v'))", "uvuv"),
    // A rule a line.
    ("1. S -> ['A', 'A'] (2 items)\n2. A -> ('u', 'B') 2 uses\nB = ('v', 'w')", "uvwuvw"),
    ("S -> ['R1', 'w', 'R1']\nR1 -> ('u', 'v')", "uvwuv"),
    ("Rule 0: [1, 1]\nRule 1: ['u', '->']\nSize: 4", "u->u->"),
    ("X1 = '('\nX2 = '->'\nX3 = ('X1', 'X2')", "(->"),
    ("R1 -> (u, v)  # twice\nResult: ['R1', 'R1']\nLength: 117 -> 2", "uvuv"),
    ("Sequence: ['R1', 'w', 'R1']\nR1 -> u  ", "u wu "),
    ("256 -> 117 118\n257 -> 256 119\nS -> 257 256", "uvwuv"),
    ("257 256\n256 -> 117 118\n257 -> 256 119", "uvwuv"),
    ("S = [104, 105]", "hi"),
    ("Z -> u v\nY -> Z Z\nCompressed: Y w Y", "uvuvwuvuv"),
    // Merges.
    ("{('u', 'v'): 0, (0, 'w'): 1}\n[1, 0]", "uvwuv"),
    ("{('u', 'v'): 0, ('uv', 'w'): 1}\n['uvw', 'uv']", "uvwuv"),
    ("((117, 118), 256)\n((256, 119), 257)\n[257, 256]", "uvwuv"),
    ("{(117, 118): 256, (256, 119): 257}\n[257, 256]", "uvwuv"),
    (
        "[117, 118, 117, 118]\nCounter({(117, 118): 2, (118, 117): 1})\n{(117, 118): 256}\n[256, 256]",
        "uvuv",
    ),
    ("[(117, 118), (256, 119), (120, 121)]\n[np.int64(257), np.int64(33)]", "uvw!"),
    ("merging (117, 118) into a new token 256\ntokens: [256, 256]", "uvuv"),
    ("merge 1/1: (117, 118) -> 256 (b'uv') had 2 occurrences\n[256, 256]", "uvuv"),
    ("117 + 118 = 256\nEncoded: [256, 256]", "uvuv"),
    ("Merges: [('u', 'v'), ('uv', 'w')]\nTokens: ['uvw', 'uv']", "uvwuv"),
    ("{117: b'u', 118: b'v', 12: b'\\x0c', 256: b'12'}\ntokens: [256, 117]", "12u"),
    ("{'uv': 'X', 'Xw': 'Y'}\nYX", "uvwuv"),
    ("{(117, 118): 256}\n[256 119 256]", "uvwuv"),
    // Lists.
    ("rules = [['u', 'v'], [0, 'and', 0]]", "uvanduv"),
    ("[[1, 'w', 1], ['u', 'v']]", "uvwuv"),
];

/// Each with a part of the message.
const REFUSED: &[(&str, &str)] = &[
    ("{(117, 118): 256, (256, 119): 257}", "merges alone derive no text"),
    ("(117, 118) -> 256\n(256, 119) -> 257", "merges alone derive no text"),
    ("256 -> 117 118\n257 -> 119 120", "merges alone derive no text"),
    ("{(117, 118): 256}\n[256, 257]", "257 is not defined"),
    ("257 -> 256 119\n258 -> 257 257", "256 is not defined"),
    ("{(117, 118): 256}\n[256, 25", "a comma or ]"),
    ("0 -> [1, 2]\n1 -> ['u', 'v']", "2 is not defined"),
    ("S -> ['R1', 'R2']\nR1 -> ('u', 'v')", "R2 is not defined"),
    ("S -> (A, B)\nA -> (u, v)", "B is not defined"),
    ("S -> ['A', 'A']\nA -> (u,  )", "in quotes"),
    ("S -> ['A', 'A']\nA -> ('u', 'A')", "uses itself"),
    ("S -> ['A', 'A']\nA -> ('\\U00110000', 'v')", "a whole string"),
    // Grammar text with a slip keeps its own error.
    ("Q = [\"size\", 94]\na = 72", "[ has no meaning"),
    ("1 -> 2 3\n2 -> 'u' 'v'", "3 is not defined; add a rule for it, or quote"),
    ("S -> (u, v) A\nA -> w", "parentheses only group"),
    ("S -> A^3 B\nA -> ('u', 'v')", "parentheses only group"),
];

fn as_file(source: &str) -> crate::Result<Slp> {
    Slp::from_files(&[("out.txt", source.as_bytes())])
}

#[test]
fn files_and_pasted_text_read_alike() {
    for &(source, text) in READABLE {
        for source in [source.to_owned(), source.replace('\n', "\r\n") + "\r\n"] {
            let file = as_file(&source).expect(&source);
            let again = Slp::parse(&file.to_string()).expect(&source);
            for slp in [file, again, Slp::parse(&source).expect(&source)] {
                assert_eq!(slp.extract(..).unwrap(), text, "{source}");
            }
        }
    }
}

#[test]
fn what_derives_no_text_is_refused_with_its_cause() {
    for &(source, cause) in REFUSED {
        for error in [as_file(source), Slp::parse(source)].map(|it| it.expect_err(source)) {
            assert!(error.cause().contains(cause), "{source}: {error}");
        }
    }
}

#[test]
fn other_nested_lists_are_named() {
    let (tree, phrases) = ("[[['u', 'v'], 'w'], ['u', 'v']]", "[(0, 'u'), (1, 'v'), (0, 'v')]");
    for lists in [tree, phrases] {
        assert!(Slp::parse(lists).unwrap_err().cause().contains("these lists are no rules"));
        assert!(as_file(lists).unwrap().warnings()[0].contains("resembles lists"));
    }
}

#[test]
fn only_json_may_be_longer_than_the_limit() {
    let padding = " ".repeat(16 << 20);
    let check = |source: &str| super::check_size(&source.replace('_', &padding));
    assert!(check(r#"{"S": ["A", 1],_"A": [["u"]]}"#).is_ok());
    for source in [r#"{"S": "_"}"#, r#"{"S": ["u"]} a_a"#] {
        assert_eq!(check(source).unwrap_err().kind(), ErrorKind::Limit, "{source}");
    }
    let error = as_file(&format!("{{(117, 118): 256}}\n[256, 256]\n{padding}")).unwrap_err();
    assert!(error.cause().contains("bytes of a printout"), "{error}");
}

#[test]
fn guesses_are_warnings() {
    for (source, remark) in [
        ("{(117, 118): 256}\n[256, 256]", "Line 2: this is taken as the start sequence"),
        ("{(195, 169): 256}\n[256, 256]", "bytes of UTF-8"),
        ("256 -> 117 118\n257 -> 256 119", "merges alone derive no text"),
        ("{'S': 'A A', 'A': 'u v'}", "taken as a separator"),
        ("{'S': 'A A', 'A': 'uv'}", "taken as a terminal"),
        (
            "S -> ['u', 'v']\nDone in 2 s\nBye",
            "Line 2: this is no rule, and is skipped with 1 more",
        ),
        ("{'S': ['A', 'B'], 'A': ('u', 'v')}", "a capital that names no rule"),
        ("R1 -> 117 118\nS -> R1 119 R1", "read as digits"),
    ] {
        let warnings = Slp::parse(source).expect(source).warnings();
        assert!(warnings.concat().contains(remark), "{source}: {warnings:?}");
    }
    assert_eq!(Slp::parse(READABLE[0].0).unwrap().warnings(), [""; 0]);
}

#[test]
fn lists_in_titles_leave_grammar_text_as_it_is() {
    for title in ["Terminals: ['u', 'v']", "[1] Rytter, 2003", "Lengths [2, 4]"] {
        let source = format!("{title}\nX1 = u v\nX2 = X1 X1");
        assert_eq!(Slp::parse(&source).expect(title).extract(..).unwrap(), "uvuv");
    }
}

#[test]
fn data_and_settings_are_text() {
    for source in [
        r#"{"A": "Adenine", "C": "Cytosine"}"#,
        r#"{"Q": "A question", "A": "yes"}"#,
        r#"{"Alanine": "A", "Cysteine": "C"}"#,
        r#"{"x": "y axis", "y": "height"}"#,
        "{'u': 'uv', 'v': 'u'}",
        "{(0, 1): 5, (1, 2): 7}",
        "[(1, 2), (3, 4)]",
        "[(0, 'u'), (1, 'v'), (2, 'w')]",
        "X = [1, 2]\nY = [3, 4]\naxes = [\"X\", \"Y\"]\n",
        "A: [name, y]\ntest: [B, build]\nB: build\n",
        "build: path\nmain: [user, build]\n",
        "[test]\nbuild = 1\ntest = a\n",
    ] {
        assert_eq!(as_file(source).expect(source).format(), Some("text"), "{source}");
    }
}

#[test]
fn rules_stay_tied_to_their_lines() {
    let slp = Slp::parse("seq = ['R2', 'R1']\n\n{'R1': ('u', 'v'),\n 'R2': ('R1', 'w')}").unwrap();
    let written = slp.annotations().written().unwrap();
    let rules: Vec<_> =
        written.ids().map(|id| (written.name(id), written.location(id).line)).collect();
    assert_eq!(rules, [("S", 1), ("R1", 3), ("R2", 4)]);
}

#[test]
fn no_cut_or_nesting_breaks_the_reader() {
    let as_python = |source: &str| {
        Slp::from_files_with(&[("f", source.as_bytes())], &Reading::default().format("python"))
    };
    for &(source, _) in READABLE {
        for (end, _) in source.char_indices().skip(1) {
            if let Err(error) = as_python(&source[..end]) {
                assert_eq!(error.kind(), ErrorKind::Format, "{source}");
            }
        }
    }
    for opening in ["[", "(", "{1: ", "f(", "x=", "S -> ["] {
        assert!(as_python(&format!("[{}", opening.repeat(100_000))).is_err());
    }
}
