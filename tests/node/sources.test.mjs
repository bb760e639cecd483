// The ways to make and save a grammar, across the boundary.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import * as page from "../../pkg/slp_playground.js";

const file = (name, text) => ({ name, bytes: new TextEncoder().encode(text) });

test("every generator makes a grammar at its initial size and refuses one past its largest", () => {
  for (const { id, initialSize, parameter } of page.generators()) {
    assert(Slp.parse(page.generate(id, initialSize, parameter?.initial)).length > 10n, id);
    assert.throws(() => page.generate(id, page.largestSize(id) + 1n), { kind: "limit" });
  }
});

test("an opened file says what it was read as, and that can be overruled", () => {
  const files = [file("genes.txt", "Two genes\n>one\nac\n>two\ng\n")];
  const { source, ...recognised } = page.openFiles(files);
  assert.deepEqual(recognised, {
    format: "fasta",
    encoding: "UTF-8",
    notes: ["Line 1, above the first header, is skipped."],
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
  assert.equal(Slp.fromFiles(page.saveFiles(slp, "repair-integers", "out")).extract(), "語🧬語🧬!");
  assert.throws(() => page.saveFiles(slp, "repair-characters", "out"), /does not fit in a byte/);
});

test("traces count symbols, not UTF-16 units", () => {
  assert.deepEqual(page.traceLz77("🧬🧬🧬").at(-1), { start: 1, length: 2, copied: 2, source: 0 });
  assert.deepEqual(page.traceLz78("🧬🧬b").at(-1), { start: 1, length: 2, copied: 1, source: 0 });
  assert.deepEqual(page.traceRePair("🧬b🧬b").rounds, [{ rule: 2, left: 0, right: 1, count: 2, sequence: [2, 2] }]);
});
