//! The bindings, called from JavaScript as a program calls them. `npm test -- bindings` runs these
//! in Node, with overflow checks on, and with the 32-bit `usize` that native tests never meet.

use std::sync::Arc;

use js_sys::Function;
use wasm_bindgen_test::wasm_bindgen_test;

use super::prelude::*;
use crate::Slp;

/// A text of 2^70 + 1 symbols, whose only `b` is at 2^69.
const LONG: &str = "A = a^{2^69}; S = A b A";

/// Runs JavaScript statements, which see the grammar as `slp` and its class as `Slp`.
fn run(slp: &Slp, statements: &str) -> std::result::Result<JsValue, JsValue> {
    let body = format!("const Slp = slp.constructor; {statements}");
    Function::new_with_args("slp", &body).call1(&JsValue::NULL, &JsSlp::from(slp.clone()).into())
}

/// A value as JavaScript source, in which `1n`, `1` and `"1"` all differ.
fn spelled(value: &JsValue) -> String {
    let body = r#"
        const marked = (_, part) => (typeof part === "bigint" ? `${part}n` : part);
        return JSON.stringify(value, marked).replace(/"(\w+)":/g, "$1:").replace(/"(\d+n)"/g, "$1");
    "#;
    let spelling = Function::new_with_args("value", body).call1(&JsValue::NULL, value);
    spelling.unwrap().as_string().unwrap()
}

#[track_caller]
fn answer(grammar: &str, expression: &str) -> String {
    spelled(&run(&Slp::parse(grammar).unwrap(), &format!("return {expression}")).unwrap())
}

/// The kind and the message of the `Error` that the statements throw.
#[track_caller]
fn refusal(grammar: &str, statements: &str) -> String {
    let thrown = run(&Slp::parse(grammar).unwrap(), statements).expect_err(statements);
    let kind = js_sys::Reflect::get(&thrown, &"kind".into()).unwrap().as_string().unwrap();
    let error: js_sys::Error = thrown.dyn_into().unwrap();
    format!("{kind} | {}", String::from(error.message()))
}

#[wasm_bindgen_test]
fn a_position_past_2_to_the_53_keeps_its_last_bit() {
    let grammar = "S = a^{2^53} b c";
    assert_eq!(answer(grammar, "slp.length"), format!("{}n", (1u64 << 53) + 2));
    assert_eq!(answer(grammar, "slp.extract({ start: 2n ** 53n + 1n })"), r#""c""#);
    assert_eq!(answer(grammar, "slp.extract({ start: 2 ** 53 })"), r#""bc""#);
}

#[wasm_bindgen_test]
fn a_number_that_may_have_been_rounded_is_refused() {
    assert_eq!(
        refusal(LONG, "slp.extract({ start: 2 ** 53 + 2 })"),
        "argument | start: expected a bigint for an integer above 2^53, got 9007199254740994"
    );
}

#[wasm_bindgen_test]
fn positions_past_2_to_the_64_go_in_and_come_out_whole() {
    let b = 1u128 << 69;
    let around_b = "slp.extract({ start: 2n ** 69n - 1n, end: 2n ** 69n + 2n })";
    assert_eq!(answer(LONG, around_b), r#""aba""#);
    assert_eq!(answer(LONG, "slp.occurrences('b')"), format!("[{b}n]"));
    assert_eq!(
        answer(LONG, "slp.runs({ start: 2n ** 69n })"),
        format!("[{{start:{}n,end:{}n,period:1n}}]", b + 1, 2 * b + 1)
    );
}

#[wasm_bindgen_test]
fn a_count_past_2_to_the_128_is_exact() {
    // a^2n has a square at 2n − 2r + 1 places for each root r up to n, which makes n².
    let squares = "slp.countSquares({ primitive: false }) === (2n ** 69n + 1n) ** 2n";
    assert_eq!(answer("A = a^{2^69} a; S = A A", squares), "true");
}

#[wasm_bindgen_test]
fn a_limit_past_32_bits_does_not_wrap_around() {
    assert_eq!(answer("S = aabb", "slp.runs({ limit: 2n ** 32n + 1n }).length"), "2");
    assert_eq!(answer("S = aabb", "slp.runs({ limit: 1 }).length"), "1");
}

#[wasm_bindgen_test]
fn each_option_reaches_its_own_field() {
    let periods = |options| {
        answer("S = aaaa bcbc defdefd", &format!("slp.runs({options}).map((run) => run.period)"))
    };
    assert_eq!(periods("{ minLength: undefined }"), "[1n,2n,3n]");
    assert_eq!(periods("{ minLength: 5 }"), "[3n]");
    assert_eq!(periods("{ minPeriod: 2 }"), "[2n,3n]");
    assert_eq!(periods("{ maxPeriod: 2 }"), "[1n,2n]");
    assert_eq!(periods("{ minExponent: 7 / 3 }"), "[1n,3n]");
    assert_eq!(periods("{ start: 4, end: 8 }"), "[2n]");
}

#[wasm_bindgen_test]
fn a_wrong_option_is_refused_by_its_name() {
    for (call, begins) in [
        ("slp.countRuns({ min_length: 2 })", r#"unknown option "min_length""#),
        ("slp.countRuns({ minLength: '2' })", "minLength: expected a bigint or a number"),
        ("slp.countRuns({ start: -1n })", "start: expected a number that is not negative"),
        ("slp.countRuns({ end: 1.5 })", "end: expected a whole number"),
        ("slp.countRuns([1, 2])", "options: expected a plain object"),
        ("slp.topRuns({ by: 'size' })", r#"by: expected "length""#),
    ] {
        let refusal = refusal("S = abab", call);
        assert!(refusal.starts_with(&format!("argument | {begins}")), "{call}: {refusal}");
    }
}

#[wasm_bindgen_test]
fn each_kind_of_error_has_its_name() {
    for (call, kind) in [
        ("Slp.parse('S = (a')", "syntax"),
        ("Slp.fromFiles([{ name: 'a.gz', bytes: Uint8Array.of(31, 139, 8) }])", "format"),
        ("slp.extract({ start: 2, end: 1 })", "argument"),
        ("slp.extract()", "limit"),
    ] {
        let refusal = refusal(LONG, call);
        assert!(refusal.starts_with(kind), "{call}: {refusal}");
    }
}

#[wasm_bindgen_test]
fn an_astral_symbol_is_one_position_and_one_column() {
    let grammar = "S = '😀𝄞😀𝄞é'";
    assert_eq!(answer(grammar, "slp.length"), "5n");
    assert_eq!(answer(grammar, "slp.extract({ start: 1, end: 3 })"), r#""𝄞😀""#);
    assert_eq!(answer(grammar, "slp.occurrences('𝄞')"), "[1n,3n]");

    let place =
        r#"try { Slp.parse("S = a\nT = '😀😀' )") } catch (e) { return [e.line, e.column] }"#;
    assert_eq!(spelled(&run(&Slp::parse(grammar).unwrap(), place).unwrap()), "[2,10]");
}

#[wasm_bindgen_test]
fn half_an_astral_symbol_is_refused_and_not_replaced() {
    let refusal = refusal("S = a", r"Slp.fromText('a\ud83d')");
    assert!(refusal.contains("lone surrogate"), "{refusal}");
    assert_eq!(answer("S = a", r"Slp.fromText('a\ufffd').length"), "2n");
}

#[wasm_bindgen_test]
fn a_measure_is_a_bigint_or_a_fraction() {
    assert_eq!(answer("S = aaababbbaa", "slp.measure('rules') === BigInt(slp.size)"), "true");
    assert_eq!(answer("S = aaababbbaa", "slp.measure('delta')"), "{numerator:8n,denominator:3n}");
}

#[wasm_bindgen_test]
fn what_is_absent_is_null() {
    assert_eq!(
        answer("S = ab", "[slp.longestSquare() === null, slp.lz77()[0].source]"),
        "[true,null]"
    );
}

/// How many handles on a grammar JavaScript still holds after the statements.
fn handles_left(statements: &str) -> usize {
    let slp = Slp::parse("S = aabbcc").unwrap();
    // The index holds the grammar too, so it is built before counting.
    slp.count_runs(..).unwrap();
    let before = Arc::strong_count(slp.grammar());
    run(&slp, statements).unwrap();
    Arc::strong_count(slp.grammar()) - before
}

#[wasm_bindgen_test]
fn freeing_lets_go_of_the_grammar() {
    assert_eq!(handles_left(""), 1);
    assert_eq!(handles_left("slp.free()"), 0);
    assert_eq!(handles_left("slp.firstDifference(slp); slp.free()"), 0);
    assert_eq!(handles_left("try { slp.runs({ end: 99 }) } catch {} slp.free()"), 0);
}

#[wasm_bindgen_test]
fn an_iterator_holds_the_grammar_until_it_ends_or_is_left() {
    let iterator = "const runs = slp.iterate('runs'); slp.free();";
    assert_eq!(handles_left(&format!("{iterator} runs.next()")), 1);
    assert_eq!(handles_left(&format!("{iterator} for (const run of runs) break")), 0);
    assert_eq!(handles_left(&format!("{iterator} if ([...runs].length !== 3) throw 0")), 0);
}

#[wasm_bindgen_test]
fn an_argument_stays_usable_and_a_freed_one_is_refused() {
    let twice =
        "((ab) => [slp.countOccurrences(ab), slp.countOccurrences(ab)])(Slp.parse('S = ab'))";
    assert_eq!(answer("S = abab", twice), "[2n,2n]");
    assert_eq!(
        refusal("S = abab", "const ab = Slp.parse('S = ab'); ab.free(); slp.occurrences(ab)"),
        "argument | pattern: this Slp has been freed"
    );
}
