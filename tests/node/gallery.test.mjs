// The grammars that the page offers, and a limit that it shares with the engine.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { examples } from "../../www/features/sources/examples.ts";
import { LONGEST_TEXT } from "../../www/lib/limits.ts";
import { generate, generators } from "../../www/model/calls/family.ts";
import { problemsOf } from "../../www/model/calls/grammar.ts";

test("every example and generator gives a grammar without an error or a warning", () => {
  const generated = generators().map(({ id }) => ({
    title: id,
    source: generate(undefined, { family: id, size: 4n, parameters: {} }),
  }));
  for (const { title, source } of [...examples, ...generated]) {
    assert(Slp.parse(source).length > 0n, title);
    assert.deepEqual(problemsOf(undefined, source), [], title);
  }
});

test("no grammar of a lesson has a warning", async () => {
  const folder = new URL("../../www/features/lessons/tours/", import.meta.url);
  const lessons = await Promise.all(readdirSync(folder).map((file) => import(new URL(file, folder))));
  const setups = lessons.flatMap(({ default: { steps, exercise } }) => [...steps, exercise, exercise?.solution]);
  const sources = setups.map((setup) => setup?.grammar ?? setup?.question?.grammar).filter(Boolean);
  assert(sources.length > 20);
  for (const source of sources) assert.deepEqual(Slp.parse(source).warnings, [], source);
});

test("the page's limit on a text is the engine's", () => {
  assert.throws(() => Slp.parse(`S = a^${LONGEST_TEXT + 1}`).extract(), RegExp(`limit of ${LONGEST_TEXT}`));
});
