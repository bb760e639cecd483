//! The boundary, tested where the page uses it: in a worker of a real browser.

use ethnum::U256;
use js_sys::Function;
use wasm_bindgen_test::{wasm_bindgen_test, wasm_bindgen_test_configure};

use super::host::on_progress;
use super::prelude::*;
use super::read::Pattern;
use super::write::unsigned;
use crate::error::{Error, ErrorKind, Location};
use crate::grammar::Builder;
use crate::{Direction, Engine, Slp, progress};

wasm_bindgen_test_configure!(run_in_dedicated_worker);

options! {
    struct Query(listing: Listing) {
        min_arm_length: Int,
        complement: bool,
        direction: Direction,
    }
}

/// The value of a JavaScript expression in `x`.
fn with(x: &JsValue, expression: &str) -> JsValue {
    Function::new_with_args("x", &format!("return {expression}")).call1(&JsValue::NULL, x).unwrap()
}

fn js(expression: &str) -> JsValue {
    with(&JsValue::UNDEFINED, expression)
}

#[track_caller]
fn assert_holds(x: impl Into<JsValue>, condition: &str) {
    let x = x.into();
    assert!(with(&x, condition) == true, "{condition} fails for {x:?}");
}

fn query(expression: &str) -> Result<Query> {
    Query::read(Some(Ts::new_unchecked(js(expression))))
}

#[track_caller]
fn assert_refused<T>(result: Result<T>, cause: &str) {
    let error = result.err().expect(cause);
    assert_eq!(error.kind(), ErrorKind::Argument);
    assert!(error.cause().contains(cause), "\"{error}\" does not say \"{cause}\"");
}

/// The JavaScript object for `word` repeated.
fn power(word: &str, times: u128) -> JsValue {
    let mut builder = Builder::default();
    let base = builder.word(word);
    let root = builder.power(base, times);
    let slp = Slp::new(builder.finish(root), Default::default(), Engine::default());
    JsSlp::from(slp.unwrap()).into()
}

#[wasm_bindgen_test]
fn integers_arrive_exactly() {
    for (expression, want) in [
        ("0", 0),
        ("-0", 0),
        ("2 ** 53", 1 << 53),
        ("2n ** 64n + 1n", (1 << 64) + 1),
        ("2n ** 128n - 1n", u128::MAX),
    ] {
        assert_eq!(read::int("i", js(expression)), Ok(want), "{expression}");
    }
}

#[wasm_bindgen_test]
fn what_is_no_position_is_refused_with_its_cause() {
    for (expression, cause) in [
        ("-1", "not negative, got -1"),
        ("-1n", "not negative, got -1"),
        ("0.5", "whole number, got 0.5"),
        ("NaN", "whole number, got NaN"),
        ("Infinity", "whole number, got Infinity"),
        ("2 ** 53 + 2", "above 2^53"),
        ("2n ** 128n", "limit of 2^128"),
        ("'3'", "got a string"),
        ("true", "got true"),
        ("null", "got null"),
        ("[3]", "got an array"),
        ("Symbol()", "got a symbol"),
        ("Object.create(null)", "got an object"),
    ] {
        assert_refused(read::int("i", js(expression)), cause);
        assert_refused(query(&format!("{{ start: {expression} }}")), cause);
    }
}

#[wasm_bindgen_test]
fn options_are_read_through_their_groups() {
    let Query { listing, min_arm_length, complement, direction } =
        query("{ end: 7n, limit: 3, minArmLength: 2, complement: true, direction: 'left' }")
            .unwrap();
    assert_eq!((listing.range.start, listing.range.end, listing.limit()), (None, Some(Int(7)), 3));
    assert_eq!(min_arm_length, Some(Int(2)));
    assert_eq!((complement, direction), (Some(true), Some(Direction::Left)));
    assert_eq!(query("{ limit: 2 ** 32 }").unwrap().listing.limit(), usize::MAX);
}

#[wasm_bindgen_test]
fn undefined_means_the_default() {
    for read in
        [Query::read(None), query("{}"), query("{ limit: undefined, complement: undefined }")]
    {
        let read = read.unwrap();
        assert_eq!((read.listing.limit(), read.complement), (1000, None));
    }
}

#[wasm_bindgen_test]
fn wrong_options_are_refused_by_name() {
    for (expression, cause) in [
        ("{ strat: 0 }", "\"strat\"; this call takes start, end, limit, minArmLength,"),
        ("{ min_arm_length: 1 }", "unknown option \"min_arm_length\""),
        ("{ complement: 1 }", "complement: expected true or false, got 1"),
        ("{ complement: 2n ** 200n }", "complement: "),
        ("{ direction: 'up' }", "direction: expected \"right\" or \"left\", got \"up\""),
        ("{ direction: {} }", "direction: "),
        ("{ direction: { left: null } }", "\"left\", got an object"),
        ("{ get end() { throw 1 } }", "end: "),
        ("5", "plain object, got 5"),
        ("'start'", "plain object, got a string"),
        ("[0, 1]", "plain object, got an array"),
        ("new Map([['end', 1]])", "plain object"),
    ] {
        assert_refused(query(expression), cause);
    }
}

#[wasm_bindgen_test]
fn strings_hold_scalar_values_only() {
    assert_eq!(read::string("text", js(r"'\ufeffa😀\ufffd'")).unwrap(), "\u{feff}a😀\u{fffd}");
    assert_refused(read::string("text", js(r"'a\ud83d'")), "lone surrogate");
    assert_refused(read::string("text", js("7")), "text: expected a string, got 7");
}

#[wasm_bindgen_test]
fn another_slp_is_borrowed_and_not_consumed() {
    let other = power("ab", 3);
    let borrowed = read::slp("other", &other).unwrap();
    assert!(matches!(read::pattern("p", &other), Ok(Pattern::Slp(slp)) if slp.length() == 6));
    assert!(matches!(read::pattern("p", &js("'ab'")), Ok(Pattern::Text(text)) if text == "ab"));
    assert_holds(&other, "x.extract() === 'ababab'");

    with(&other, "x.free()");
    assert_eq!(borrowed.extract(..).unwrap(), "ababab");
    assert_refused(read::slp("other", &other), "freed");
    for expression in ["undefined", "null", "7", "'ab'", "{}"] {
        assert_refused(read::slp("other", &js(expression)), "expected an Slp");
    }
    assert_refused(read::pattern("p", &js("7")), "expected an Slp or a string");
}

#[wasm_bindgen_test]
fn an_object_outlives_any_number_of_refusals() {
    let slp = power("abc", 1 << 100);
    let refuse = "Array.from({ length: 20000 }, () => { try { x.slice({ start: -1 }) } catch (e) { return e.kind } })";
    assert_holds(with(&slp, refuse), "x.every((kind) => kind === 'argument')");
    assert_holds(&slp, "x.length === 3n << 100n");
    assert_holds(&slp, "x.extract({ start: x.length - 4n }) === 'cabc'");
    assert_holds(&slp, "x.slice({ start: 1, end: 5 }).reverse().extract() === 'bacb'");
    assert_holds(&slp, "x.free() === undefined");
}

#[wasm_bindgen_test]
fn results_use_bigint_number_and_null() {
    #[derive(serde::Serialize)]
    struct Row {
        position: u128,
        size: usize,
        owner: Option<u32>,
    }
    let rows = to_js(&[Row { position: u128::MAX, size: 3, owner: None }][..]).unwrap();
    assert_holds(
        rows,
        "x[0].position === 2n ** 128n - 1n && x[0].size === 3 && x[0].owner === null",
    );
    assert_holds(unsigned(U256::MAX), "x === 2n ** 256n - 1n");
    assert_holds(unsigned(U256::from_words(1, 2)), "x === 2n ** 128n + 2n");
}

#[wasm_bindgen_test]
fn errors_are_real_errors_with_their_place() {
    let place = Location { line: 3, column: 9, width: 2 };
    let error = JsValue::from(Error::new(ErrorKind::Syntax, "no rule X7").at(place));
    assert_holds(&error, "x instanceof Error && x.message === 'line 3, column 9: no rule X7'");
    assert_holds(
        &error,
        "[x.kind, x.reason, x.line, x.column, x.width] == 'syntax,no rule X7,3,9,2'",
    );
    assert_holds(Error::limit("too long"), "x.kind === 'limit' && !('line' in x)");
}

#[wasm_bindgen_test]
fn progress_is_throttled_by_the_clock() {
    let seen = js("[]");
    js("globalThis.time = 0, performance.now = () => time");
    on_progress(Some(with(&seen, "(stage, done) => x.push(`${stage} ${done}`)").into()));
    for step in 0..10 {
        progress::report("runs", step, 10);
        js("time += 20");
    }
    on_progress(None);
    progress::report("runs", 10, 10);
    js("delete performance.now");
    assert_holds(seen, "x.join() === 'runs 0,runs 0.3,runs 0.6,runs 0.9'");
}
