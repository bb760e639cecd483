//! Grammar text, through the public API.

use slp_playground::{ErrorKind, Slp};

/// Each source with its text.
const READABLE: &[(&str, &str)] = &[
    ("P = x\nQ = y\nR = Q P Q", "yxy"),
    ("N1 -> 'p'; N2 → “q”; N3 ::= N2N1; N4 := N3 ⋅ N3.", "qpqp"),
    ("Y_{12} = Y₁Y_2Y₁, Y1 = u, and Y2 = v", "uvu"),
    ("Y1 = u\rY11 = v\rY2 = Y11Y1Y11", "vuv"),
    ("Y1 = u\nY2 = Y_{1}0Y₁1", "u0u1"),
    ("$Y_1 \\to \\texttt{uv}$ and $\\mathit{Y}_2 \\rightarrow Y_1^{2} \\cdot \\$$.", "uvuv$"),
    ("\\begin{align*}\nY_1 &= u \\\\\nY_2 &\\to Y_1 \\, Y_1\n\\end{align*}", "uu"),
    ("\\begin{array}{rcl} Y_1 &=& u \\end{array}", "u"),
    ("{ Y1 = u, Y2 = Y1 Y1 }", "uu"),
    ("S = banana$", "banana$"),
    ("S -> 0T1T\nT -> xy", "0xy1xy"),
    ("S' -> S S'' c\nS -> a\nS'' -> SS", "aaac"),
    ("P = x\nQ = P'y'P", "xyx"),
    ("P = 'x'\nQ = P'=' P", "x=x"),
    ("<top rule> ::= <leaf><leaf> '!'\n<leaf> ::= \"x\"", "xx!"),
    ("head = xy\ntail = head z\nboth = headtail", "xyxyz"),
    ("text = abracadabra", "abracadabra"),
    ("u = ab\nv = u u", "abab"),
    ("f0 = b, f1 = a, f2 = f1 f0 a", "aba"),
    ("0 = 1, 1\n1 = x y", "xyxy"),
    ("Y1 = G\nY2 = Y1 TTA\nS = Y2 Y1", "GTTAG"),
    ("Y1 = +\nY2 = Y1 Y1", "++"),
    ("S = xy^3 (xy)^2 'xy'^2 z²", "xyyyxyxyxyxyzz"),
    ("S = ((x)^2 y)^{2} z^{2^2}", "xxyxxyzzzz"),
    ("S = \\mathtt{xy}^2", "xyxy"),
    ("P = xyz\nQ = yzw\nR = zwv\nS = P^{[2]} Q^[2] R", "xyzwv"),
    ("P = xy\nQ = xyz\nS = P^[2] Q^[0] P", "xyzxy"),
    ("S = '\\u{1F600}\\u00e9\\x41\\'\\r' `x' ``y''", "😀éA'\rxy"),
    ("\u{feff}Y1\u{a0}=\u{a0}u\u{200b}\n% note\nY2 = Y1 // twice\n  Y1", "uu"),
    ("Ann's grammar (n = 2)\n=======\n\nY1 = u\nY2 = Y1 Y1", "uu"),
    ("A short example\nS -> A A\nA -> u", "uu"),
    ("Example 3: S -> A A, A -> u", "uu"),
    ("1. Y1 = u\n2. Y2 = v\n(3) Y3 = Y1 Y2\n- Y4 = Y3 Y1", "uvu"),
    ("```\nS = u\n```", "u"),
    ("P = x\nS = P P\nQ = y", "xx"),
    ("S = x\nT = S S", "xx"),
    ("T1 = xy\nzw\nT2 = T1\nT1\n  GT", "xyzwxyzwGT"),
    ("PzPy\nP=Qx\nQ=uv", "uvxzuvxy"),
    ("Byte pairs\nResult: zP\nP = uv", "zuv"),
    ("P z P\nP = uv", "uvzuv"),
    ("Pairs\nP = uv", "uv"),
    ("TEST\nT = uv", "uv"),
    ("w = zY_1wY_1\nY_1 \\to uv", "zuvwuv"),
    ("Y1 = uv, t = Y1 z", "uvz"),
    ("-- a heading\nS --> P z -- twice = no\nP = uv", "uvz"),
    ("1. `S → P P`\n2. `P` → `u` ` ` `v`", "u vu v"),
    ("Grammar with 2 productions (start state = T)\n  T -> 'u'\n  S -> 'v'", "u"),
    ("S = \\textcolor[rgb]{1,0,0}{P} {\\color{red!50} z}, P = u", "uz"),
    (r"\item S \coloneqq \underline{u} \circ \hspace{-1em} \# \tag{1} \label{eq:s}", "u#"),
    (r"S \mapsto \color u \left( v \right)^2", "uvv"),
    (r"S \to u \hspace*{1em} v", "uv"),
    ("\\Phi \\colon \\bigl( Fibonacci \\bigr)\nS = u", "u"),
    ("S = uvuv {uv, vu}\n", "uvuv"),
    ("S = P Q\nP = Q z      uvz\nQ = u v\tuv", "uvzuv"),
    ("S = P P\nP = uv  uv", "uvuvuvuv"),
    (r"S = '\U0001F9EC'", "🧬"),
    // Links between rules.
    ("S = TzT, where\nT = uv", "uvzuv"),
    ("S = TzT with T = U U, and where U = u", "uuzuu"),
    ("S = TzT.\nWhere:\n  T = uv", "uvzuv"),
    (r"S \to T T \text{ where } T \to u", "uu"),
    ("TzT where\nT = uv", "uvzuv"),
    ("TzT,\nwith T = UU, U = u", "uuzuu"),
    ("T z T where T = uv", "uvzuv"),
    ("RePair with k = 2\nS = uv", "uv"),
    ("S = T with\nwith = u\nT = v", "vu"),
    ("T = come\nS = T with\nU = S S", "comewithcomewith"),
    ("T = come, with\nS = T, T", "comewithcomewith"),
    ("TU with\nU = Tab\nT = u", "uuab"),
    ("TU where U = TT, T = u", "uuu"),
    ("1. <all> = <u> <u>\n2. <u> = u", "uu"),
    // Full-width punctuation.
    ("S = TzT，T = U、U；U = u。", "uuzuu"),
    ("S＝（T z）＾2\nT－＞u", "uzuz"),
    ("S = T '，' T，\nT = u", "u，u"),
    ("T = ，\nS = u T v。", "u，v"),
    ("S = 你好，世界。", "你好，世界。"),
    ("S = T，T\nT = u", "u，u"),
    ("S = T ， T ，\nT = u", "u，u，"),
    ("S = T T，\nT = u", "uu"),
    ("S = T T， where T = u", "uu"),
    ("S = u＃v", "u＃v"),
    // A textbook's definition.
    ("R = {S → TzT, T → uv}", "uvzuv"),
    ("P = [S → TzT, T → uv]", "uvzuv"),
    ("P = (S → T^[1] T, T → (uu)^2)", "uuuuuuu"),
    ("P = {(S → TzT), (T → (uv)^2)}", "uvuvzuvuv"),
    ("P = {\n  S = P P,\n  P = u\n}", "uu"),
    ("G = (V, Σ, P, S)\nV = {S, T}\nΣ = {u, z}\nP = {S → TzT, T → u}", "uzu"),
    ("Let G = (N, T, P, S), where N = {S, T}, T = {u}, and P = {S → TT, T → u}.", "uu"),
    ("G = ({S, T}, {u}, {S → TT, T → u}, S)", "uu"),
    ("G = ⟨V, Σ, T, P⟩ with\nP = {T → uv, U → TT}, where V = {T, U}", "uv"),
    (r"$G = (V, \Sigma, P, S)$, $\Sigma = \{u\}$, $P = \{S \to TT, T \to u\}$", "uu"),
    ("V = {S, T}\nS → TT\nT → u", "uu"),
    ("S → T T\nT = {u, v}", "uvuv"),
    ("G = (U, V, U, V)\nU = u\nV = v", "uvuv"),
    ("G = ({S → TT, T → u}, S, {u}, {S, T})", "uu"),
    ("G = (u, v, u, w)^2", "uvuwuvuw"),
    // Merges with the name last.
    ("UzU\nuv → T\nTT → U", "uvuvzuvuv"),
    ("1. (u, v) -> R1\n2. R1 + ' ' -> R2\nResult: R2 R2 R1", "uv uv uv"),
    ("uvzuvz\nuv → T\nTzTz\nTz → U\nUU", "uvzuvz"),
    ("uv → T, Tz → U\nS = UT", "uvzuv"),
    ("uv → T\nTT → U", "uvuv"),
    ("up -> U\ndo -> up up", "UU"),
];

/// Each source with the line, the underlined text and a part of the message.
const REFUSED: &[(&str, usize, &str, &str)] = &[
    ("Y1 = u\nY2 = Y1Y13", 2, "Y13", "Y13 is not defined"),
    ("Y1 = u\r\nY2 = y1 Y1", 2, "y1", "write Y1"),
    ("Y1 = u\rY2 = Y1 Z1", 2, "Z1", "quote it as 'Z1'"),
    ("Y1 = u\nY2 = Y 1 Y 1", 2, "Y", "not defined"),
    ("Y1 = u\nY2 = Y1 Yl", 2, "Yl", "not defined"),
    ("Y1 = u\nS = Y1 Q", 2, "Q", "not defined"),
    ("S = é a_1", 1, "a_1", "a1 is not defined"),
    ("S -> xPyQ\nP -> x", 1, "Q", "not defined"),
    ("P = x\nP1 = y\nS = P1 P2", 3, "P2", "not defined"),
    ("1 = x\n2 = 1 11", 2, "11", "not defined"),
    ("head = xy\nboth = haed", 2, "haed", "write head"),
    ("head = xy\nboth = head tail", 2, "tail", "not defined"),
    ("head = xy\nboth = heads head", 2, "heads", "not defined"),
    ("up = x\ngo = up on", 2, "on", "not defined"),
    ("Y1 = u\nY2 = Y1 1Y", 2, "1Y", "not defined"),
    ("Y1 = u\nY2 = Y1 Y1\n\n17\n", 4, "17", "not a rule"),
    ("<a> ::= <b> x", 1, "<b>", "not defined"),
    ("Y1 = u\nY2 = v\nY3 Y1 Y2", 3, "Y3", "sign after Y3 is missing"),
    ("Y1 = u\nY2 = Y1\n  Y3 Y1", 3, "Y3", "not defined"),
    ("S P Q\nP = x\nQ = y", 1, "S", "sign after S is missing"),
    ("S - PQ\nP = x\nQ = y", 1, "-", "sign after S is mistyped"),
    ("S=PQ\nP=x\nQy", 3, "Q", "sign after Q is missing"),
    ("Px\nS=PP", 1, "P", "sign after P is missing"),
    ("P = x\n  Q P P\nS = Q Q", 2, "Q", "sign after Q is missing"),
    ("P = x, Q y, S = P Q", 1, "Q", "sign after Q is missing"),
    ("1. P = x\n2. Q y\n3. S = P Q", 2, "Q", "sign after Q is missing"),
    ("head xy\nboth = head head 'z'", 1, "head", "sign after head is missing"),
    ("GATTACA", 1, "GATTACA", "seems to be a plain text"),
    ("A rose is\na rose", 1, "A rose is", "seems to be a plain text"),
    ("u -> uv\nv -> u", 1, "u", "seems to be a morphism"),
    ("0->01 1->10", 1, "01", "seems to be a morphism"),
    ("F -> F+F-F", 1, "+", "seems to be a morphism"),
    ("S = P Q\nP = Q Q\nQ = P P", 2, "P", "P → Q → P"),
    ("S -> uSv", 1, "S", "uses itself"),
    ("P = {S → T U, T → u}", 1, "U", "not defined"),
    ("S = T U， T = u", 1, "U", "not defined"),
    (r"S = '\U00110000'", 1, r"\U", "escape"),
    ("Y1 = u\nthat was all", 2, "that was", "not a rule"),
    ("P = Q x\nQ = (R)^2\nR = P", 1, "P", "P → Q → R → P"),
    ("Y1 = u\nY_1 = v", 2, "Y_1", "already defined on line 1"),
    ("S = x | y", 1, "|", "alternatives"),
    ("S = x ... y", 1, "...", "dots"),
    ("S = 3.14", 1, ".", "full stop"),
    ("S = x + y", 1, "+", "quotes"),
    ("S = ε", 1, "ε", "empty"),
    ("S = x ''", 1, "''", "empty"),
    ("S = x = = y", 1, "S", "empty right side"),
    ("S = 'x' = y", 1, "=", "needs a name"),
    ("S = \"x\\qy\"", 1, "\\q", "escape"),
    ("S = '\\u{d800}'", 1, "\\u", "escape"),
    ("S = 'xy\nT = S", 1, "'xy", "not closed"),
    ("S = \\alpha", 1, "\\alpha", "LaTeX"),
    ("S = u \\varepsilon", 1, "\\varepsilon", "empty"),
    ("S = u \\| v", 1, "\\", "no meaning"),
    ("S = x^0", 1, "^0", "empty"),
    ("S = x^y", 1, "^", "whole number"),
    ("S = x^1,000", 1, "^1", "plain digits"),
    ("S = x^2^3", 1, "^3", "ambiguous"),
    ("S = ^2", 1, "^2", "follows nothing"),
    ("S = x (1)", 1, "(1)", "parentheses"),
    ("S = (x", 1, "(", "not closed"),
    ("P = xy\nS = P^[3] P", 2, "^[3]", "longer"),
    ("P = xy\nS = P^[2] x", 2, "^[2]", "longer"),
    ("P = xy\nS = P^[1]", 2, "^[1]", "after it"),
    ("P = x^{2^99} y\nQ = x^{2^100}\nS = P^[1000] Q", 3, "^[1000]", "symbol 1000 is 'y'"),
    ("thePcat Pin aP\nP = uv", 1, "thePcat Pin aP", "start sequence"),
    ("PzPQ\nP = uv", 1, "Q", "not defined"),
    ("Y1 = Y2 u, Y2 = t Y3, Y3 = 0, t = Y1 0", 1, "u", "not defined"),
    (
        "Grammar with 2 productions (start state = S)\nS -> 'u'",
        1,
        "Grammar with 2 productions (start state = S)",
        "cut off",
    ),
    ("S = x^{2^120}", 1, "^{2^120}", "limit"),
    ("P = x^{2^119}\nS = P P", 2, "S", "limit"),
];

#[test]
fn sources_give_their_texts() {
    for &(source, text) in READABLE {
        assert_eq!(
            Slp::parse(source).and_then(|slp| slp.extract(..)).as_deref(),
            Ok(text),
            "{source}"
        );
    }
}

#[test]
fn errors_point_at_their_cause() {
    for &(source, line, underlined, message) in REFUSED {
        let error = Slp::parse(source).expect_err(source);
        let place = error.location().expect(source);
        let lines = source.replace("\r\n", "\n");
        let text = lines.split(['\n', '\r']).nth(place.line - 1).unwrap();
        let found: String = text.chars().skip(place.column - 1).take(place.width).collect();
        assert_eq!((place.line, found.as_str()), (line, underlined), "{source}: {error}");
        assert!(error.cause().contains(message), "{source}: {error}");
        assert_eq!(error.kind() == ErrorKind::Limit, message == "limit", "{source}");
    }
}

#[test]
fn every_independent_mistake_is_listed() {
    let lines = |source: &str| {
        let error = Slp::parse(source).unwrap_err();
        assert!(error.mistakes().iter().any(|it| it.to_string() == error.to_string()));
        Vec::from_iter(error.mistakes().iter().map(|it| it.location().unwrap().line))
    };
    let five = "Y1 = Y9 Y9\nY2 = 'u\nY3 = Y1 | Y2\nY1 = v\nY4 = Y5 Y3\nY5 = Y4 Y9 Y4";
    assert_eq!(lines(five), [1, 2, 3, 4, 5]);
    assert_eq!(Slp::parse(five).unwrap_err().location().unwrap().line, 2);
    assert_eq!(lines("Y1 = Y1 u\nY2 = Y2 v"), [1, 2]);
    // What a mistake hides is not missing.
    assert_eq!(lines("Y1 = 'u, Y2 = v\nY3 = Y1 Y2"), [1]);
    assert_eq!(lines("Y1 = u\nY2 Y1 Y1\nY3 = Y2 Y2"), [2]);
    assert_eq!(lines("S = P Q R\nP x\nQ = Z\nR > y"), [2, 3, 4]);
    assert_eq!(lines("S : P Q\nP : x\nQ : y"), [1, 2, 3]);
    // Titles and continued lines are not blamed for a mistake elsewhere.
    assert_eq!(lines("A short example\nY1 = uv\nuv uv\nY2 = Y1 Y9"), [4]);
    let many: String = (1..99).map(|i| format!("Y{i} = Z{i}\n")).collect();
    assert_eq!(lines(&many).len(), 20);
}

#[test]
fn guesses_are_warnings() {
    for (source, remark) in [
        ("PzP\nP = uv", "Line 1: this line is taken as the start rule."),
        ("S = uv {two}", "part of the rule"),
        ("S = uv {u, v}", "skipped as a note"),
        ("S = P P\nP = uv  uv", "Line 2: this repeats the text"),
        ("S = T T, with\nT = u", "Line 1: \"with\" is taken to lead"),
        ("S = T T\nT = u。", "Line 2: full-width punctuation is read as its ASCII"),
        ("S = 你好，世界。", "full-width punctuation is read as letters"),
        ("P = {S → uv}", "only the rules and the start"),
        ("uv → T", "may be a merge"),
        ("Y1 = u\nY2 = Y1 Y1 Fibonacci", "Line 2: Fibonacci is the only word"),
        ("S = T T wobei T = u", "wobei is the only word"),
        ("S = T T ✓\nT = u", "✓ is the only sign"),
        ("S->U T\nU->T  \nT->u v", "Line 2: a space beside this"),
        ("S=UT\nT=uv\nU=T  ", "Line 3: a space beside this"),
        ("T=uv\nU= T\nS=UT", "Line 2: a space beside this"),
        ("S -> T   T v\nT -> u v", "Line 1: a space beside this"),
        ("Y1 = u, Y2 = Y1 Y1, S Y1 Y1", "the sign after S may be missing"),
    ] {
        let warnings = Slp::parse(source).unwrap().warnings();
        assert!(warnings.len() == 1 && warnings[0].contains(remark), "{source}: {warnings:?}");
    }
    for source in ["both u half v\nhalf = uv", "S Aup\nA = uv"] {
        let warnings = Slp::parse(source).unwrap().warnings().concat();
        assert!(warnings.contains("Line 1: the sign after"), "{warnings}");
    }
    // The marks are letters of a name here, so that this can be read as it is written.
    let warnings = Slp::parse("S = T U，T = u").unwrap().warnings().concat();
    assert!(warnings.contains("the other reading fails at line 1, column 7"), "{warnings}");
}

#[test]
fn what_is_plainly_meant_has_no_warning() {
    for source in [
        "S = hello world",
        "T = hello\nS = T world",
        "T = uv\nS = T bcde T gattaca 'Fibonacci' '。'",
        "T = 🧬 u\nS = T u",
        "S = 你好，世界",
        "T = ，\nS = u T",
        "Y1 = u  \nY2 = v  \nY3 = Y1 Y2  ",
        "Y1 = u\nY2 = Y1\n  G Y1",
        "# G = (V, Σ, P, S)，\nS = {u, v}",
    ] {
        assert_eq!(Slp::parse(source).unwrap().warnings(), [""; 0], "{source}");
    }
}

#[test]
fn a_wrong_sign_is_blamed_on_its_own_line_only() {
    let styles = [["S", "D", "C", "E"], ["X4", "X3", "X2", "X1"], ["all", "both", "left", "right"]];
    let wrong = ["", "-", ">", ":", "==", "<-", "<=", "- >", "->>", "=:", "←", "➔", "~>", r"\too"];
    for [start, pair, left, right] in styles {
        let rules = [
            (start, format!("{pair} {left}")),
            (pair, format!("{left} {right}")),
            (left, format!("{right} '0'")),
            (right, "'1' '1'".into()),
        ];
        for (sign, first, broken) in
            wrong.iter().flat_map(|sign| (0..16).map(move |at| (sign, at / 4, at % 4)))
        {
            let line = |at: usize| {
                let (name, items) = &rules[(first + at) % 4];
                format!("{name} {} {items}\n", if at == broken { sign } else { "=" })
            };
            let source: String = (0..4).map(line).collect();
            let error = match Slp::parse(&source) {
                Err(error) => error,
                // A start rule without its sign may pass for a title, a start line or terminals.
                Ok(slp) => {
                    let doubt = format!("Line {}: the sign after {start} may be", broken + 1);
                    assert!(slp.warnings().concat().contains(&doubt), "{source}");
                    continue;
                }
            };
            let [mistake] = error.mistakes() else { panic!("{source}{:?}", error.mistakes()) };
            let cause = if sign.is_empty() { "is missing" } else { "is mistyped" };
            assert!(mistake.cause().contains(cause), "{source}{error}");
            assert_eq!(mistake.location().unwrap().line, broken + 1, "{source}");
        }
    }
}

#[test]
fn other_notations_print_as_written_and_open_as_files() {
    for source in [
        "S = TzT，T = uv。",
        "G = (V, Σ, P, S)\nV = {S, T}\nΣ = {u, v, z}\nP = {S → TzT, T → uv}",
        "TzT where T = uv",
        "TzT\nwhere\nT = uv",
        "TzT\n(u, v) → T",
    ] {
        assert_eq!(Slp::parse(source).unwrap().to_string(), source);
        let opened = Slp::from_files(&[("notes.txt", source.as_bytes())]).unwrap();
        assert_eq!(opened.extract(..).unwrap(), "uvzuv", "{source}");
    }
}

#[test]
fn normal_form_is_kept_as_written() {
    let slp = Slp::parse("E = D A, D = C B, C = A B, A = x, B = x").unwrap();
    assert_eq!((slp.size(), slp.height()), (5, 4));
}

#[test]
fn any_symbol_survives_printing() {
    let codes = (0..0x3100).chain((0x3100..=0x10ffff).step_by(97)).chain([0xfeff, 0x10ffff]);
    let text: String = codes.filter_map(char::from_u32).collect();
    let slp = Slp::parse(&format!("S = '{}'", text.escape_unicode())).unwrap().reverse();
    let again = Slp::parse(&slp.to_string()).unwrap();
    assert_eq!((again.size(), again.height()), (slp.size(), slp.height()));
    assert_eq!(again.reverse().extract(..).unwrap(), text);
}

#[test]
fn depth_needs_no_stack() {
    let depth = 200_000;
    let chain: String = (1..depth).map(|i| format!("N{i} = N{}N{depth}\n", i + 1)).collect();
    assert_eq!(Slp::parse(&format!("{chain}N{depth} = x")).unwrap().height(), depth);
    let cycle = Slp::parse(&format!("{chain}N{depth} = N1")).unwrap_err();
    assert!(cycle.cause().contains("N8 → … → N1"), "{cycle}");
    let nested = format!("S = {}x{}", "(".repeat(depth), " y)^1".repeat(depth));
    assert_eq!(Slp::parse(&nested).unwrap().length(), depth as u128 + 1);
}
