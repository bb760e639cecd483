// The state as links and saved work hold it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { declareFeatureOptions } from "../../www/app/options.ts";
import { DEFAULT_OPTIONS } from "../../www/model/options.ts";
import { restore, snapshot } from "../../www/model/snapshot.ts";
import { load, options, selection, setOptions, source, view } from "../../www/model/state.ts";

declareFeatureOptions();

const state = () => [source, options, view, selection].map(({ value }) => value);

test("the state survives JSON, at positions past 2^64", () => {
  const start = 2n ** 100n + 1n;
  load("S = a^5", { gap: 4n, complement: true, runsMinLength: start });
  view.value = { origin: start, offset: 0.25, across: 40 };
  selection.value = { type: "result", kind: "runs", start, end: start + 5n, unit: 2n };
  const [before, json] = [state(), JSON.stringify(snapshot())];
  load("S = b");
  restore(JSON.parse(json));
  assert.deepEqual(state(), before);
});

test("what is malformed gets its default", () => {
  restore({
    source: "S = a",
    options: {
      gap: "-1",
      runsMinLength: String(2n ** 120n),
      engine: "other",
      walkStep: Infinity,
      primitive: "no",
      unknown: 1,
    },
    view: { origin: "3", offset: 7, across: 10 },
    selection: { type: "result", kind: "runs", start: "0", end: "4", unit: "0" },
  });
  assert.deepEqual(state(), ["S = a", DEFAULT_OPTIONS, null, null]);
});

test("a restored preference is lent until the reader chooses, and only a choice lasts", () => {
  restore({ source: "S = a", options: { zeroBased: true, engine: "ap-table" } });
  load("S = b", options.value);
  setOptions({ ...options.value, zeroBased: false, earlierCsv: true });
  const { zeroBased, engine, earlierCsv } = snapshot().options;
  assert.deepEqual([zeroBased, engine, earlierCsv], [undefined, "ap-table", undefined]);
  restore({ source: "S = a" });
  assert.deepEqual(options.value, { ...DEFAULT_OPTIONS, earlierCsv: true });
});
