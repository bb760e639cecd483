// Options that the engine refuses are explained in the words of their fields.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { laneTotals } from "../../pkg/slp_playground.js";
import { faultIn, KIND_DEFAULTS, laneFor } from "../../www/kinds/options.ts";

const CASES = [
  ["runs", { minPeriod: 5n, maxPeriod: 2n }, /^Max\. period: 2 is below Min\. period, which is 5\.$/],
  ["runs", { minPeriod: 5n, maxPeriod: 5n }],
  ["runs", { minPeriod: 5n }],
  ["runs", { minExponent: "many" }, /^Min\. exponent: Write a number/],
  ["runs", { minExponent: "1/0" }, /^Min\. exponent: Write a number/],
  ["runs", { minExponent: " " }],
  ["palindromes", { pairing: "own", pairs: "abc" }, /^Pairs: “abc” is not two letters/],
  ["palindromes", { pairing: "own", pairs: "ab ac" }, /^Pairs: a has two partners/],
  ["palindromes", { pairs: "abc" }],
];

test("the page finds a fault in just the options that the engine refuses", () => {
  const slp = Slp.parse("S = abab");
  for (const [kind, change, words] of CASES) {
    const values = { ...KIND_DEFAULTS, ...change };
    const ask = () => laneTotals(slp, laneFor(kind, values));
    if (words) {
      assert.throws(ask);
      assert.match(faultIn(kind, values), words);
    } else {
      assert.doesNotThrow(ask);
      assert.equal(faultIn(kind, values), undefined);
    }
  }
});
