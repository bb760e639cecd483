// Whole listings: lazily, and in their compact forms.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";

const ALL = { limit: 1_000_000 };

test("every listing iterates, with its options, past the default limit", () => {
  const slp = Slp.generate("fibonacci", 19);
  for (const [name, ...args] of [
    ["runs", {}],
    ["runs", { start: 100, end: 900, minExponent: 3 }],
    ["topRuns", { by: "exponent" }],
    ["squares", { primitive: false }],
    ["palindromes", { gap: 0, maxGap: 1 }],
    ["topPalindromes", { minArm: 2 }],
    ["occurrences", "ab", { start: 7 }],
    ["occurrenceProgressions", "ab", {}],
    ["lz77", {}],
  ]) {
    const query = args.pop();
    const all = slp[name](...args, { ...query, ...ALL });
    assert(all.length > 3);
    assert.deepEqual([...slp.iterate(name, ...args, query)], all, name);
    assert.deepEqual([...slp.iterate(name, ...args, { ...query, limit: 3 })], all.slice(0, 3), name);
  }
  assert.equal([...slp.iterate("runs")].length, 3191);
});

test("an iterator is lazy, outlives its Slp and its pattern, and stays ended", () => {
  const slp = Slp.parse("S = (aab)^{10^30}");
  const pattern = Slp.fromText("ba");
  const starts = slp.iterate("occurrences", pattern);
  assert.deepEqual(starts.next(), { done: false, value: 2n });
  slp.free();
  pattern.free();
  // This reuses the memory that was freed.
  Slp.generate("random", 2000).countRuns();
  const seen = [];
  for (const start of starts) if (seen.push(start) === 3) break;
  assert.deepEqual(seen, [5n, 8n, 11n]);
  assert.deepEqual(starts.next(), { done: true, value: undefined });
});

test("a wrong query is refused at once", () => {
  const slp = Slp.fromText("aab");
  assert.throws(() => slp.iterate("runs", { end: 4 }), /past the text's length/);
  assert.throws(() => slp.iterate("runs", { root: 1 }), /unknown option "root"/);
  assert.throws(() => slp.iterate("covers"), /listing: expected "runs", .* got "covers"/);
});

test("occurrences in a periodic stretch are one progression", () => {
  assert.deepEqual(Slp.parse("S = a^{10^30} b a^3").occurrenceProgressions("aa", { start: 5 }), [
    { first: 5n, step: 1n, count: 10n ** 30n - 6n },
    { first: 10n ** 30n + 1n, step: 1n, count: 2n },
  ]);
});

/** The members of the families of every node and of the ends, as sorted lines. */
function unfolded(slp, familiesOf) {
  const rules = slp.rules();
  const lengths = [];
  for (const rule of rules) lengths.push(typeof rule === "string" ? 1n : lengths[rule[0]] + lengths[rule[1]]);
  const nodes = [[rules.length - 1, 0n]];
  for (const [rule, start] of nodes) {
    if (lengths[rule] === 1n) continue;
    const [left, right] = rules[rule];
    nodes.push([left, start], [right, start + lengths[left]]);
  }
  const members = ({ first, last, count }, shift) =>
    Array.from({ length: Number(count) }, (_, at) => {
      const field = (key) => first[key] + ((last[key] - first[key]) * BigInt(at)) / (count - 1n || 1n);
      const [start, end, unit] = Object.keys(first).map(field);
      return `${start + shift},${end + shift},${unit}`;
    });
  const owners = [...nodes, [undefined, 0n]];
  return owners.flatMap(([rule, start]) => familiesOf(rule).flatMap((family) => members(family, start))).sort();
}

test("the families of all nodes and of the ends hold each result once", () => {
  const lines = (results) => results.map((result) => Object.values(result).join()).sort();
  const sources = ["L = x (ab)^9; R = (ba)^7 y; M = L R; S = M a^9 M", "S = (aab)^6 (baa)^6"];
  const randoms = Array.from({ length: 20 }, (_, seed) => Slp.generate("random", 12, { seed: `${seed}` }));
  for (const slp of [...sources.map((source) => Slp.parse(source)), ...randoms]) {
    assert.deepEqual(
      unfolded(slp, (rule) => slp.runFamilies(rule)),
      lines(slp.runs(ALL)),
    );
    for (const kind of [{}, { gap: 1, maxGap: 3, minArm: 2 }]) {
      const want = lines(slp.palindromes({ ...kind, ...ALL }));
      assert.deepEqual(
        unfolded(slp, (rule) => slp.palindromeFamilies(rule, kind)),
        want,
      );
    }
  }
  assert.throws(() => randoms[0].runFamilies(14), /14 rules, from 0, and no rule 14/);
});
