// What Export writes.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { resultTable } from "../../www/features/figures/calls.ts";
import { toLatex } from "../../www/features/figures/latex.ts";
import { toBed, toCsv, toResultJson } from "../../www/features/figures/tables.ts";
import { fibonacci } from "../../www/lib/grammars.ts";

test("any symbol becomes plain LaTeX", () => {
  assert.equal(toLatex("7 × 10²⁰␣é"), String.raw`7\ $\times$\ 10\textsuperscript{20}{\textvisiblespace}\'{e}`);
  assert(toLatex("😀").includes(String.raw`01F\\600`));
  const all = Array.from({ length: 0x3000 }, (_, code) => toLatex(String.fromCodePoint(code))).join("");
  assert.match(all, /^[ -~]*$/);
  assert.doesNotMatch(all, /[%#&_]/);
  assert.equal(all.split("{").length, all.split("}").length);
});

test("a table that is cut at the limit says so in every format", () => {
  const slp = Slp.parse(fibonacci(90));
  const about = { kind: "runs", lane: { kind: "runs" }, span: { start: 0n, end: slp.length } };
  const results = { ...about, ...resultTable({ slp }, about) };
  const note = /the first 100000 of 2200175556732203859 runs/;
  assert.match(toCsv(results).split("\r\n")[1], note);
  assert.match(toBed(results).split("\n")[0], note);
  const json = JSON.parse(toResultJson(results));
  assert.deepEqual([json.complete, json.total, json.results.length], [false, "2200175556732203859", 100_000]);
});
