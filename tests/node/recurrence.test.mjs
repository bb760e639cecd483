// Growth's guess at a recurrence is exact, and it makes none without grounds.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { findRecurrence, formula } from "../../www/features/growth/recurrence.ts";

const terms = (count, term) => Array.from({ length: count }, (_, at) => BigInt(term(BigInt(at + 1))));

function guess(sequence) {
  const found = findRecurrence(sequence);
  return found && formula(found);
}

test("the runs of Fibonacci words keep their recurrence from k = 7", () => {
  for (const count of [14, 30]) {
    const found = findRecurrence(terms(count, (k) => Slp.generate("fibonacci", k).countRuns()));
    assert.deepEqual([formula(found), found.from + 1], ["a(k) = a(k−1) + a(k−2) + 3", 7]);
  }
});

test("the recurrence of the lowest order is found", () => {
  for (const [term, want] of [
    [() => 0, "a(k) = 0"],
    [() => 7, "a(k) = 7"],
    [(k) => 3n * k, "a(k) = a(k−1) + 3"],
    [(k) => 2n ** k, "a(k) = 2a(k−1)"],
    [(k) => 10n ** (3n * k) + 1n, "a(k) = 1000a(k−1) − 999"],
    [(k) => k % 2n, "a(k) = −a(k−1) + 1"],
    [(k) => k * k, "a(k) = 2a(k−1) − a(k−2) + 2"],
    [(k) => k / 3n, "a(k) = a(k−3) + 1"],
  ]) {
    assert.equal(guess(terms(30, term)), want);
  }
});

test("any recurrence of up to twelve terms is recovered", () => {
  let state = 1n;
  const draw = () => {
    state = (state * 48271n) % 2147483647n;
    return (state % 19n) - 9n;
  };
  for (let order = 1; order <= 12; order++) {
    const coefficients = [...Array.from({ length: order - 1 }, draw), 11n];
    const constant = draw();
    const sequence = Array.from({ length: order }, draw);
    while (sequence.length < 30) {
      sequence.push(coefficients.reduce((sum, factor, at) => sum + factor * sequence.at(-1 - at), constant));
    }
    assert.deepEqual(findRecurrence(sequence), { coefficients, constant, from: order });
  }
});

test("five further terms must be predicted, to the last digit", () => {
  const powers = (count) => terms(count, (k) => 10n ** (30n * k));
  assert.equal(guess(powers(6)), undefined);
  assert.equal(guess(powers(7)), `a(k) = ${10n ** 30n}a(k−1)`);
  for (let back = 1; back <= 5; back++) {
    assert.equal(guess(powers(12).with(-back, powers(12).at(-back) + 1n)), undefined);
  }
});

test("none is claimed for a sequence that has none", () => {
  const factorial = (k) => (k > 1n ? k * factorial(k - 1n) : 1n);
  const digits = (k) => k.toString(2).length;
  const ones = (k) => k.toString(2).replaceAll("0", "").length;
  for (const term of [factorial, digits, ones, (k) => 2n ** (k * k), (k) => Math.floor(Math.sqrt(Number(k)))]) {
    for (const count of [0, 1, 20, 30, 31, 60]) assert.equal(guess(terms(count, term)), undefined, `${term}, ${count}`);
  }
  // It halves exactly for thirty terms, but no sequence of integers does that for ever.
  assert.equal(guess(terms(30, (k) => 2n ** (30n - k))), undefined);
});
