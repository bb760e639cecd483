// A program written against version 0.1.0, which uses every call and option of that version.
// It is frozen: if it stops passing, mend the library and not this file.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";

const TEXT = "abaababa";
const SOURCE = "A = a; B = b; C = A B; D = C A; E = D C; S = E D";
const same = assert.deepEqual;

test("making, reading and freeing", () => {
  const slp = Slp.parse(SOURCE);
  assert(slp instanceof Slp);
  same([slp.length, slp.size, slp.height], [8n, 6, 5]);
  same(slp.extract(), TEXT);
  same(slp.slice({ start: 2, end: 5n }).extract({ start: 1 }), "ab");
  same(slp.reverse().extract(), "ababaaba");
  same(slp.rebalance().extract(), TEXT);
  same(Slp.parse(slp.toString()).size, 6);
  same(Slp.fromText("🧬b").length, 2n);
  for (const method of ["repair", "sequitur", "lz78", "lz77", "balanced"]) {
    same(Slp.fromText(TEXT, { method }).extract(), TEXT);
  }
  same(Slp.fromFiles([{ name: "gene.fa", bytes: new TextEncoder().encode(">gene\nacgt\nac\n") }]).extract(), "ACGTAC");
  slp.free();
  assert.throws(() => slp.extract(), Error);

  const disposed = Slp.parse(SOURCE);
  disposed[Symbol.dispose]();
  assert.throws(() => disposed.length, Error);
});

for (const engine of ["recompression", "ap-table"]) {
  const slp = Slp.parse(SOURCE, { engine });

  test(`runs and squares (${engine})`, () => {
    same([slp.countRuns(), slp.countRuns({ start: 2, end: 8 })], [3n, 2n]);
    same(slp.runs({ minLength: 3 }), [
      { start: 0n, end: 6n, period: 3n },
      { start: 3n, end: 8n, period: 2n },
    ]);
    same(slp.runs({ start: 2, end: 3, limit: 1 }), [{ start: 0n, end: 6n, period: 3n }]);
    same([slp.countSquares(), slp.countSquares({ start: 1, end: 7, primitive: false, root: 2 })], [4n, 1n]);
    same(slp.squares({ start: 1, end: 8, limit: 1, primitive: true, root: 2 }), [{ start: 3n, root: 2n }]);
    same(slp.longestSquare({ primitive: false }), { start: 0n, root: 3n });
    same([slp.isSquareFree(), slp.isCubeFree()], [false, true]);
  });

  test(`palindromes (${engine})`, () => {
    same([slp.countPalindromes(), slp.countPalindromes({ start: 3, end: 8, gap: 1, minArm: 1 })], [1n, 3n]);
    same(slp.palindromes({ start: 0, end: 8, limit: 5, gap: 1, minArm: 2 }), [{ start: 3n, end: 8n, arm: 2n }]);
    same(slp.longestPalindrome(), { start: 0n, end: 6n, arm: 3n });
    const dna = Slp.parse("S = 'CCGAATTCA'", { engine });
    same(dna.longestPalindrome({ gap: 0, complement: true }), { start: 2n, end: 8n, arm: 3n });
    same(dna.countPalindromes({ complement: true }), 2n);
    same(dna.palindromes({ complement: true })[0], { start: 1n, end: 3n, arm: 1n });
  });

  test(`matching and periods (${engine})`, () => {
    const aba = Slp.fromText("aba");
    same([slp.lce(0, 3n), slp.lce(3, 3, { first: "left", second: "right" })], [3n, 3n]);
    same([slp.countOccurrences("ab"), slp.countOccurrences(aba)], [3n, 3n]);
    same(slp.occurrences("aba"), [0n, 3n, 5n]);
    same(slp.occurrences(aba, { start: 1, end: 8, limit: 1 }), [3n]);
    same(Slp.parse("S = (ab)^1000", { engine }).periods(), [{ first: 2n, step: 2n, count: 1000n }]);
    same(slp.covers(), [{ first: 3n, step: 5n, count: 2n }]);
    same(slp.overlaps(aba), [{ first: 1n, step: 2n, count: 2n }]);
    same(slp.extendSubstrings({ start: 1, end: 2 }, { start: 4, end: 5 }), { left: 2n, right: 2n });
    same(slp.periodTermination({ start: 4, end: 6 }, 2), { start: 3n, end: 8n });
  });

  test(`repeats (${engine})`, () => {
    const power = Slp.parse("S = (abc)^5", { engine });
    same(power.longestRepeat(), { first: 0n, second: 3n, length: 12n });
    same(power.longestRepeat({ overlap: false }).length, 6n);
    const common = Slp.parse("S = xabcy", { engine }).longestCommonSubstring(Slp.fromText("zzbcy"));
    same(common, { first: 2n, second: 2n, length: 3n });
    same(power.mostFrequent(), { text: "ab", count: 5n });
    same(Slp.parse("S = a^5", { engine }).mostFrequent({ overlap: false }), { text: "aa", count: 2n });
    same([power.representative("b"), power.representative("x")], [{ start: 0n, end: 3n }, null]);
  });
}

test("a listing stops at 1000 results unless told otherwise", () => {
  const slp = Slp.parse("S = (aab)^1000000000000000000000000000000");
  same([slp.runs().length, slp.runs({ limit: 1001 }).length], [1000, 1001]);
  same(slp.countRuns(), 10n ** 30n + 1n);
});

test("errors have a kind and a place", () => {
  assert.throws(() => Slp.parse("Y1 = a\nY2 = Y1 Y5"), { kind: "syntax", line: 2, column: 9, width: 2, reason: /Y5/ });
  assert.throws(() => Slp.parse(SOURCE).runs({ unknown: 1 }), { kind: "argument" });
  assert.throws(() => Slp.parse("S = a^1000000000000").extract(), { kind: "limit" });
  assert.throws(() => Slp.fromFiles([{ name: "half.R", bytes: Uint8Array.of(1, 0, 0, 0) }]), { kind: "format" });
});
