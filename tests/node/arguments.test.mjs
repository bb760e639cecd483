// How arguments, results and errors cross between JavaScript and Rust.
import assert from "node:assert/strict";
import { test } from "node:test";
import { runInNewContext } from "node:vm";
import { Slp } from "slp-playground";

const LENGTH = 3n << 100n;
const huge = () => Slp.parse("S = (abc)^{2^100}");

function refuses(action, cause) {
  assert.throws(action, (error) => {
    assert.equal(error.kind, "argument");
    assert(error.message.includes(cause), `"${error.message}" does not say "${cause}"`);
    return true;
  });
}

test("integers arrive exactly", () => {
  const slp = huge();
  for (const start of [0, -0, 2 ** 53, 2n ** 64n + 1n]) {
    assert.equal(slp.slice({ start }).length, LENGTH - BigInt(start));
  }
  refuses(() => slp.slice({ end: 2n ** 128n - 1n }), `${2n ** 128n - 1n}`);
});

test("what is no position is refused with its cause", () => {
  const slp = huge();
  for (const [value, cause] of [
    [-1, "not negative, got -1"],
    [-1n, "not negative, got -1"],
    [0.5, "whole number, got 0.5"],
    [Number.NaN, "whole number, got NaN"],
    [Number.POSITIVE_INFINITY, "whole number, got Infinity"],
    [2 ** 53 + 2, "above 2^53"],
    [2n ** 128n, "limit of 2^128"],
    ["3", "got a string"],
    [true, "got true"],
    [null, "got null"],
    [[3], "got an array"],
    [Symbol(), "got a symbol"],
    [Object.create(null), "got an object"],
  ]) {
    refuses(() => slp.lce(value, 0), cause);
    refuses(() => slp.runs({ start: value }), cause);
  }
});

test("a listing's options are read, and undefined means the default", () => {
  const slp = huge();
  assert.deepEqual(slp.occurrences("c", { end: 20n, limit: 3 }), [2n, 5n, 8n]);
  assert.deepEqual(slp.occurrences("c", { end: 7, limit: 2 ** 32 }), [2n, 5n]);
  for (const query of [undefined, {}, { limit: undefined, start: undefined }]) {
    assert.equal(slp.occurrences("c", query).length, 1000);
  }
});

test("wrong options are refused by name", () => {
  const slp = huge();
  const throwing = {
    get end() {
      throw 1;
    },
  };
  for (const [query, cause] of [
    [{ strat: 0 }, '"strat"; this call takes start, end, limit,'],
    [{ min_arm: 1 }, 'unknown option "min_arm"'],
    [{ complement: 1 }, "complement: expected true or false, got 1"],
    [{ complement: 2n ** 200n }, "complement: "],
    [throwing, "end: "],
    [5, "plain object, got 5"],
    ["start", "plain object, got a string"],
    [[0, 1], "plain object, got an array"],
    [new Map([["end", 1]]), "plain object"],
  ]) {
    refuses(() => slp.palindromes(query), cause);
  }
  refuses(() => slp.lce(0, 0, { first: "up" }), 'first: expected "right" or "left", got "up"');
  refuses(() => slp.lce(0, 0, { first: { left: null } }), '"left", got an object');
});

test("strings hold scalar values only", () => {
  assert.equal(Slp.fromText("\ufeffa😀\ufffd").length, 4n);
  refuses(() => Slp.fromText("a\ud83d"), "lone surrogate");
  refuses(() => Slp.fromText(7), "text: expected a string, got 7");
});

test("another Slp is borrowed and not consumed", () => {
  const slp = Slp.parse("S = abababab");
  const other = Slp.parse("S = ababab");
  assert.equal(slp.countOccurrences(other), 2n);
  assert.equal(other.extract(), "ababab");
  other.free();
  refuses(() => slp.overlaps(other), "freed");
  for (const value of [undefined, null, 7, "ab", {}]) refuses(() => slp.overlaps(value), "expected an Slp");
  refuses(() => slp.countOccurrences(7), "expected an Slp or a string");
});

test("occurrences are counted by where they start, at any length", () => {
  const slp = huge();
  assert.equal(slp.countOccurrences("abc", { start: 1 }), 2n ** 100n - 1n);
  assert.equal(slp.countOccurrences("cab", { start: 2n ** 64n, end: 2n ** 64n + 2n }), 1n);
  assert.equal(slp.countOccurrences("a", { start: 3, end: 3 }), 0n);
  refuses(() => slp.countOccurrences("a", { end: LENGTH + 1n }), "past the text's length");
  refuses(() => slp.countOccurrences("a", { limit: 1 }), 'unknown option "limit"');
});

test("every method refuses options past its last argument", async () => {
  const slp = Slp.parse("S = abaababa");
  for (const [holder, owner] of [
    [Slp, Slp],
    [slp, Slp.prototype],
  ]) {
    for (const [name, { value }] of Object.entries(Object.getOwnPropertyDescriptors(owner))) {
      if (typeof value !== "function" || /^(__|constructor$)/.test(name)) continue;
      const call = async () => holder[name](null, null, null, { stray: 1 });
      await assert.rejects(call, { kind: "argument", message: /unknown option "stray"/ }, name);
    }
  }
  refuses(() => slp.countLz77({ start: 2 }), 'unknown option "start"; countLz77 takes no options');
  refuses(() => slp.countDistinctPalindromes({ complement: true }), '"complement"');
  refuses(() => slp.representative("a", { end: 2 }), '"end"');
  refuses(() => slp.runs({}, { limit: 1 }), '"limit"');
  refuses(() => slp.iterate("runs", {}, { limit: 1 }), '"limit"');
  refuses(() => slp.periods(runInNewContext("({ start: 1 })")), '"start"');
  refuses(() => slp.covers(Object.assign(Object.create(null), { start: 1 })), '"start"');
  assert.deepEqual([...slp.iterate("occurrences", "aba", { limit: 1 })], [0n]);
});

test("surplus arguments that are no options do no harm", () => {
  const slp = Slp.parse("S = abaababa");
  for (const surplus of [{}, undefined, null, 3, "a", [1], new Event("click"), slp]) {
    assert.equal(slp.countLz77(surplus), 5n);
  }
  assert.deepEqual(["a", "aba"].map(slp.countOccurrences, slp), [5n, 3n]);
  assert.deepEqual(Array.from(["a", "aba"], slp.countOccurrences, slp), [5n, 3n]);
  const others = [Slp.parse("S = a"), Slp.parse("S = ab")];
  assert.deepEqual(others.map(slp.firstDifference, slp), [1n, 2n]);
  assert.equal(slp.countOccurrences(others[1], others[1], new Set(others)), 3n);
  refuses(() => slp.countOccurrences("a", [2, 5]), "expected a plain object");
});

test("an object outlives any number of refusals", () => {
  const slp = huge();
  for (let i = 0; i < 20_000; i++) assert.throws(() => slp.slice({ start: -1 }), { kind: "argument" });
  assert.equal(slp.extract({ start: LENGTH - 4n }), "cabc");
  assert.equal(slp.slice({ start: 1, end: 5 }).reverse().extract(), "bacb");
  slp.free();
});

test("results use bigint, number and null", () => {
  const slp = Slp.parse("S = a^{2^100}");
  assert.equal(slp.size, 101);
  assert.equal(slp.countSquares({ primitive: false }), 2n ** 198n);
  assert.equal(slp.representative("b"), null);
});

test("errors are real errors with their place", () => {
  const inText = { kind: "syntax", line: 2, column: 8, width: 2, message: /^line 2, column 8: .*X7/ };
  assert.throws(() => Slp.parse("X1 = a\nX2 = X1X7"), inText);
  assert.throws(
    () => huge().extract(),
    (error) => error instanceof Error && error.kind === "limit" && !("line" in error),
  );
});
