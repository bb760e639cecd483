// The step to the next or previous result, from any stretch of the text.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { laneList, laneNeighbour } from "../../pkg/slp_playground.js";
import { neighbourPhrase } from "../../www/features/repetitive/calls.ts";
import { fibonacci } from "../../www/lib/grammars.ts";

const spanOf = ({ start, end }) => ({ start, end });

test("an occurrence of one letter comes after a range that begins with it, and not after itself", () => {
  const slp = Slp.parse("S = abcabc");
  const next = (start, end) =>
    laneNeighbour(slp, { kind: "occurrences", pattern: { text: "a" } }, { start, end }, "right");
  assert.deepEqual([next(0, 0).start, next(0, 2).start, next(0, 1).start, next(4, 5)], [0n, 0n, 3n, null]);
});

test("a phrase comes after a stretch unless it starts before it or is that stretch", () => {
  // The phrases start at 0, 1, 2, 3, 6 and 11.
  const slp = Slp.parse("S = abaababaabaab");
  const step = (start, end, direction) => neighbourPhrase({ slp }, { from: { start, end }, direction })?.phrase.start;
  assert.deepEqual([step(7n, 8n, "right"), step(7n, 8n, "left")], [11n, 6n]);
  assert.deepEqual([step(6n, 11n, "right"), step(6n, 11n, "left")], [11n, 3n]);
  assert.deepEqual([step(3n, 13n, "right"), step(12n, 13n, "right"), step(13n, 13n, "left")], [3n, undefined, 11n]);
});

test("a ranking is followed from a result that has 10^20 above it", () => {
  const slp = Slp.parse(fibonacci(100));
  const middle = { start: slp.length / 2n, end: slp.length / 2n + 50n };
  for (const kind of ["runs", "squares", "palindromes"]) {
    // Results with one unit are ranked from left to right.
    const [first, second] = laneList(slp, { kind }, middle).filter(({ unit }) => unit === 3n);
    const step = (from, direction) => laneNeighbour(slp, { kind }, spanOf(from), direction, { by: "unit" });
    assert.deepEqual([step(first, "right"), step(second, "left")], [second, first], kind);
  }
});
