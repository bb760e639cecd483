// The table of measures, against plain definitions, and Growth's use of it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "../../js/node.js";
import { growthRows } from "../../www/features/growth/calls.ts";
import { columnOf, strokesFor } from "../../www/features/growth/columns.ts";
import { afterFailure, nextBatch } from "../../www/features/growth/series.ts";

test("each id counts its own thing", () => {
  // Its runs are aaaa, abab, bb and the closing aa.
  const slp = Slp.parse("S = aaaababbcaa");
  const values = Object.fromEntries(Slp.measures().map(({ id }) => [id, slp.measure(id)]));
  assert.deepEqual(values, {
    ...values,
    length: 11n,
    alphabet: 3n,
    rules: BigInt(slp.size),
    height: BigInt(slp.height),
    runs: 4n,
    "cubic-runs": 1n,
    "primitive-squares": 6n,
    "all-squares": 7n,
    "even-palindromes": 5n,
    "maximal-palindromes": 9n,
    z: 7n,
    delta: { numerator: 3n, denominator: 1n },
    "rules-bound": 9n,
    "distinct-substrings": 53n,
    "distinct-primitive-squares": 3n,
    "distinct-squares": 4n,
    "distinct-palindromes": 9n,
  });
});

test("ids and titles tell the measures apart", () => {
  const all = Slp.measures();
  for (const field of ["id", "title", "definition"]) assert.equal(new Set(all.map((it) => it[field])).size, all.length);
  for (const { id } of all) assert.match(id, /^[a-z][a-z\d]*(-[a-z\d]+)*$/);
});

test("a fraction is in lowest terms, and an unknown id is told the known ones", () => {
  // All 16 words of four letters occur.
  const slp = Slp.parse("S = aaaabaabbababbbbaaa");
  assert.deepEqual(slp.delta(), { count: 16n, length: 4n });
  assert.deepEqual(slp.measure("delta"), { numerator: 4n, denominator: 1n });
  assert.throws(() => slp.measure("squares"), {
    kind: "argument",
    message: /"squares".*primitive-squares, all-squares/,
  });
  assert.throws(() => slp.measure(), /id: expected a string/);
});

test("a symbol with two rules is one letter of the alphabet", () => {
  assert.equal(Slp.fromRules(["a", "a", [0, 1]]).measure("alphabet"), 1n);
});

const columns = Slp.measures().map(columnOf);

test("Growth's released names keep their meanings and their order", () => {
  const released = {
    length: "length",
    rules: "rules",
    runs: "runs",
    cubicRuns: "cubic-runs",
    primitiveSquares: "primitive-squares",
    squares: "all-squares",
    palindromes: "maximal-palindromes",
    z: "z",
    delta: "delta",
    distinctSubstrings: "distinct-substrings",
    distinctPrimitiveSquares: "distinct-primitive-squares",
    distinctSquares: "distinct-squares",
    distinctPalindromes: "distinct-palindromes",
  };
  const named = columns.map(({ name, id }) => [name, id]).filter(([name]) => name in released);
  assert.deepEqual(named, Object.entries(released));
});

test("no two lines of a plot look alike, and a kind of result keeps its lane's colour", () => {
  const strokes = strokesFor(columns);
  assert.equal(new Set(strokes.map((stroke) => JSON.stringify(stroke))).size, columns.length);
  const paintsOf = (...ids) => strokesFor(ids.map((id) => ({ id }))).map(({ paint }) => paint);
  assert.deepEqual(paintsOf("length", "runs", "all-squares", "z"), ["edge", "runs", "squares", "accent"]);
});

test("Growth makes each word once for all its columns", (t) => {
  const generate = t.mock.method(Slp, "generate");
  const asked = { family: { family: "fibonacci", parameters: {} }, ids: ["length", "runs", "z"], first: 6, last: 6 };
  const [row] = growthRows(undefined, asked);
  assert.deepEqual(
    row.map(({ value }) => value.numerator),
    [8n, 3n, 5n],
  );
  assert.equal(generate.mock.callCount(), 1);
});

test("a new column catches up alone, and a failure is laid on the column that causes it", () => {
  const series = (column, count) => ({ column, cells: Array(count).fill(null) });
  const next = (...all) => {
    const { batch, from, to } = nextBatch(all, 30);
    return [batch.map(({ column }) => column).join(), from, to];
  };
  const [runs, z] = [series("runs", 5), series("z", 5)];
  assert.deepEqual(next(runs, z), ["runs,z", 5, 30]);
  assert.deepEqual(next(runs, z, series("delta", 0)), ["delta", 0, 5]);

  const suspects = afterFailure([runs, z], "too large");
  assert(suspects.every(({ failure }) => failure === undefined));
  assert.deepEqual(next(...suspects), ["runs", 5, 6]);
  assert.deepEqual(next(series("runs", 6), suspects[1]), ["z", 5, 6]);
  assert.equal(afterFailure([suspects[1]], "too large")[0].failure, "too large");
});
