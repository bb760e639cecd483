// The ways to make and save a grammar, across the boundary.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import * as page from "../../pkg/slp_playground.js";

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

test("every generator makes a grammar at its initial size and refuses one past its largest", () => {
  for (const { id, initialSize } of Slp.generators()) {
    assert(Slp.generate(id, initialSize).length > 10n, id);
    assert.throws(() => Slp.generate(id, Slp.largestSize(id) + 1n), { kind: "limit" });
  }
});

test("a generator takes its own parameters, by name", () => {
  assert.equal(Slp.generate("power", 2, { word: "ab" }).toString().split("\n").at(-2), "S = W^2");
  assert.equal(Slp.largestSize("morphism", { morphism: "a -> aaaa" }), 59n);
  assert.throws(() => Slp.generate("power", 2, { seed: "1" }), /"seed"; this call takes word/);
  assert.throws(() => Slp.generate("fibonacci", 2, { word: "a" }), /takes none/);
});

test("a morphism takes a start word and a coding", () => {
  assert.equal(Slp.morphic("0->01 1->10", 2, { start: "10", coding: "0->a 1->bc" }).extract(), "bcaabcabcbca");
  assert.throws(() => Slp.morphic("a -> ε", 1), { kind: "argument", message: /empty at k = 1/ });
});

test("rules are given and read, and texts compared", () => {
  const rules = ["🧬", "b", [0, 1], [2, 0]];
  const slp = Slp.fromRules(rules);
  assert.deepEqual([slp.extract(), slp.rules()], ["🧬b🧬", rules]);
  assert.deepEqual([slp.firstDifference(Slp.fromText("🧬b🧬")), slp.firstDifference(Slp.fromText("🧬b"))], [null, 2n]);
  for (const [rule, cause] of [
    ["ab", "expected one symbol, got 2"],
    [[0], "expected two places, got 1"],
    [[0, 1], "it uses rule 1"],
    [[0, 2 ** 32], "4294967296 is past the end"],
    [7, "expected one symbol or a pair of places, got 7"],
  ]) {
    assert.throws(() => Slp.fromRules(["a", rule]), { message: new RegExp(`^rules\\[1\\]: ${cause}`) });
  }
});

test("an opened file says what it was read as, and that can be overruled", () => {
  const files = [file("genes.txt", "Two genes\n>one\nac\n>two\ng\n")];
  const { source, ...recognised } = page.openFiles(files);
  assert.deepEqual(recognised, {
    format: "fasta",
    encoding: "UTF-8",
    notes: [
      "Line 1, above the first header, is skipped.",
      "Small letters are made capitals, so only capitals match them.",
    ],
  });
  assert.equal(Slp.parse(source).extract(), "AC\u{f0000}G");
  assert.equal(Slp.parse(page.openFiles(files, { format: "text" }).source).length, 25n);
});

test("a grammar with a typo reaches the editor, but makes no Slp", () => {
  const source = "Y1 = a\nY2 = Y1 Y5\n";
  assert.equal(page.openFiles([file("g.txt", source)]).source, source);
  assert.throws(() => Slp.fromFiles([file("g.txt", source)]), { kind: "syntax", line: 2, column: 9, width: 2 });
});

test("a saved RePair pair opens again", () => {
  const slp = Slp.fromText("語🧬語🧬!", { method: "lz77" });
  assert.equal(Slp.fromFiles(slp.toFiles("repair-integers", "out")).extract(), "語🧬語🧬!");
  assert.throws(() => slp.toFiles("repair-characters", "out"), /does not fit in a byte/);
});

test("traces count symbols, not UTF-16 units", () => {
  const last = (text, method) => page.buildStage(text, method, 99).step;
  assert.deepEqual(last("🧬🧬🧬", "lz77").phrases.at(-1), { start: 1, length: 2, copied: 2, source: 0 });
  assert.deepEqual(last("🧬🧬b", "lz78").phrases.at(-1), { start: 1, length: 2, copied: 1, source: 0 });
  assert.deepEqual(last("🧬b🧬b", "repair").rules, [{ number: 1, items: ["🧬", "b"] }]);
});
