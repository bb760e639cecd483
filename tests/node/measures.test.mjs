// The measures of repetitiveness as JavaScript sees them, and what the page asks beside them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "../../js/node.js";
import { complexityCorners, phraseSurvey } from "../../pkg/slp_playground.js";

test("phrases are listed with their sources, by range and limit", () => {
  const slp = Slp.parse("S = (ab)^1000000000000000000000 c");
  const long = { start: 2n, length: 2n * 10n ** 21n - 2n, source: 0n };
  assert.equal(slp.countLz77(), 4n);
  assert.deepEqual(slp.lz77({ start: 1, limit: 2 }), [{ start: 1n, length: 1n, source: null }, long]);
  assert.deepEqual(slp.lz77({ start: 3, end: 100 }), []);
  assert.throws(() => slp.lz77({ end: slp.length + 1n }), { kind: "argument" });
});

test("distinct counts are exact past 128 bits, on either engine", () => {
  const half = 2n ** 100n;
  for (const engine of ["recompression", "ap-table"]) {
    const slp = Slp.parse(`S = a^${half} b^${half}`, { engine });
    assert.equal(slp.countDistinctSubstrings(), (half + 1n) ** 2n - 1n);
    assert.equal(slp.countDistinctSubstrings({ length: half }), half + 1n);
    assert.deepEqual(slp.delta(), { length: 1n, count: 2n });
    assert.equal(slp.countDistinctSquares(), 2n);
    assert.equal(slp.countDistinctSquares({ primitive: false }), half);
    assert.equal(slp.countDistinctPalindromes(), 2n * half);
  }
});

test("no substring has length 0 or more than the text, and other lengths are refused", () => {
  const slp = Slp.parse("S = banana");
  for (const length of [0, 7, 2n ** 127n]) assert.equal(slp.countDistinctSubstrings({ length }), 0n);
  for (const length of [-1, 1.5, "2"]) assert.throws(() => slp.countDistinctSubstrings({ length }), /length/);
  assert.throws(() => slp.countDistinctSubstrings({ size: 2 }), /unknown option "size"/);
});

test("the bound on the size comes from the phrases or from the length, whichever is more", () => {
  const bounds = ["S = abcd", "S = a^1024", "S = a"].map((source) => Slp.parse(source).measure("rules-bound"));
  assert.deepEqual(bounds, [7n, 11n, 1n]);
});

test("the corners of the complexity run from length 1 to the whole text", () => {
  // Lengths 1 to 6 of "banana" have 3, 3, 3, 3, 2 and 1 distinct substrings.
  assert.deepEqual([...complexityCorners(Slp.parse("S = banana"))], [1, 3, 4, 3, 6, 1]);
});

test("a survey lists the long phrases in view and counts all others", () => {
  // The phrases start at 0, 1, 2, 3, 30, 31 and 32.
  const slp = Slp.parse("S = (abc)^10 x y z");
  const { long, short } = phraseSurvey(slp, { start: 1, end: 32, step: 10 });
  assert.deepEqual(long, [{ number: 4, phrase: { start: 3n, length: 27n, source: 0n } }]);
  assert.deepEqual(short, [2, 0, 0, 2]);
  assert.deepEqual(phraseSurvey(slp, { start: 10, end: 12 }).long, long);
  assert.deepEqual(phraseSurvey(slp, { start: 10, end: 10 }), { long: [], short: [] });
});
