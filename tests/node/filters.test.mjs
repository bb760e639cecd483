// Filters, rankings, ranges of gaps and pairs, as JavaScript gives and gets them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "../../js/node.js";
import { laneList, laneNeighbour, laneTotals } from "../../pkg/slp_playground.js";

const text = (slp, { start, end }) => slp.extract({ start, end });

test("runs are filtered and ranked", () => {
  const slp = Slp.parse("S = aaaa x bcbcb y (defg)^2");
  const top = (query) => slp.topRuns(query).map((run) => text(slp, run));
  assert.deepEqual(top(), ["defgdefg", "bcbcb", "aaaa"]);
  assert.deepEqual(top({ by: "exponent", limit: 2 }), ["aaaa", "bcbcb"]);
  assert.deepEqual(top({ by: "period", maxPeriod: 3n }), ["bcbcb", "aaaa"]);
  assert.equal(slp.countRuns({ minExponent: 2.5 }), 2n);
  assert.equal(slp.countRuns({ minExponent: 2.5, start: 2 }), 1n);
  assert.deepEqual(slp.runs({ minPeriod: 2, minLength: 6 }), [{ start: 11n, end: 19n, period: 4n }]);
});

test("a decimal exponent means what is written", () => {
  const slp = Slp.parse("S = (abcdefghij)^2 a");
  assert.equal(slp.countRuns({ minExponent: 2.1 }), 1n);
  assert.equal(slp.countRuns({ minExponent: 2.1000001 }), 0n);
});

test("palindromes take a range of gaps and own pairs", () => {
  const slp = Slp.fromText("x🌑🌒-🌘🌕y");
  const kind = { maxGap: 4, pairs: ["🌑🌕", "🌘🌒"] };
  assert.deepEqual(slp.palindromes(kind), [{ start: 1n, end: 6n, arm: 2n }]);
  assert.deepEqual(slp.topPalindromes({ ...kind, gap: 2 }), [{ start: 1n, end: 6n, arm: 1n }]);
  assert.equal(slp.countPalindromes({ ...kind, pairs: [] }), 0n);
  // The longest is the one with the longest arms, not with the widest gap.
  assert.equal(Slp.fromText("abba c123456c").longestPalindrome({ maxGap: 6 }).arm, 2n);
});

test("a lane follows the filters", () => {
  const slp = Slp.parse("S = aaaa x bcbcb y (defg)^2");
  const lane = { kind: "runs", minExponent: 2.5 };
  assert.equal(laneTotals(slp, lane).total, 2n);
  const [longest, other] = laneList(slp, lane, { by: "length" });
  assert.deepEqual([text(slp, longest), text(slp, other)], ["bcbcb", "aaaa"]);
  assert.equal(laneNeighbour(slp, lane, { start: longest.start, end: longest.end }, "right"), null);
});

test("bad options are refused by name, and the object stays usable", () => {
  const slp = Slp.parse("S = (ab)^1000000");
  for (const [call, query, message] of [
    ["countRuns", { minExponent: Number.NaN }, /minExponent: expected a finite number/],
    ["countRuns", { minExponent: 3n }, /minExponent/],
    ["runs", { minPeriod: 3, maxPeriod: 2 }, /minPeriod 3 is above maxPeriod 2/],
    ["topRuns", { by: "arm" }, /by: expected "length", "period" or "exponent"/],
    ["topRuns", { start: 1 }, /unknown option "start"/],
    ["palindromes", { gap: 3, maxGap: 2 }, /maxGap 2 is below gap 3/],
    ["palindromes", { maxGap: 5000 }, /past the limit of 1000000/],
    ["countPalindromes", { pairs: "ab" }, /pairs: expected an array/],
    ["countPalindromes", { pairs: ["ab", "c"] }, /pairs\[1\]: expected two symbols, got 1/],
    ["countPalindromes", { pairs: [7] }, /pairs\[0\]: expected a string/],
    ["topPalindromes", { pairs: ["ab", "ac"] }, /"a" has two partners, "b" and "c"/],
    ["longestPalindrome", { pairs: ["ab"], complement: true }, /give one of them/],
  ]) {
    assert.throws(() => slp[call](query), message);
  }
  assert.equal(slp.countRuns(), 1n);
});
