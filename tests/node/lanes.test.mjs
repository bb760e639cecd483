// The arguments of the page's lanes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { explain, laneTotals } from "../../pkg/slp_playground.js";

test("a mark needs all its fields", () => {
  const trace = (mark) => explain(Slp.parse("S = aabcc"), { kind: "runs" }, mark);
  assert.doesNotThrow(() => trace({ start: 0n, end: 2n, unit: 1n }));
  assert.throws(() => trace({ end: 2n, unit: 1n }), /start: it is missing/);
});

test("a pattern has exactly one form, and a range both its ends", () => {
  const totals = (pattern) => laneTotals(Slp.parse("S = abaab"), { kind: "occurrences", pattern });
  assert.deepEqual(totals({ range: { start: 0, end: 2 } }), totals({ text: "ab" }));
  assert.throws(() => totals({ range: { start: 0 } }), /end: it is missing/);
  assert.throws(() => totals({ text: "ab", disjoint: "ab" }), /pattern: expected one of/);
  assert.throws(() => totals({}), /pattern: expected one of/);
  assert.throws(() => totals({ text: "ab", other: 1 }), /unknown option "other"/);
});
