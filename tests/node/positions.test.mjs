// Positions and ranges as the user writes them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { grammar } from "../../www/model/grammar.ts";
import { readSpan } from "../../www/model/positions.ts";
import { setOptions } from "../../www/model/state.ts";

grammar.value = { length: 101n, records: [] };

test("percentages name the same letters, whether positions count from 0 or from 1", () => {
  for (const zeroBased of [false, true]) {
    setOptions({ zeroBased });
    assert.deepEqual(readSpan("0%-100%"), { start: 0n, end: 101n });
    assert.deepEqual(readSpan("50%-50%"), { start: 50n, end: 51n });
    assert.deepEqual(readSpan("100%"), { start: 100n, end: 101n });
  }
});

test("a range has its end from 1, and leaves it out from 0", () => {
  setOptions({ zeroBased: false });
  assert.deepEqual(readSpan("4-8"), { start: 3n, end: 8n });
  setOptions({ zeroBased: true });
  assert.deepEqual(readSpan("4-8"), { start: 4n, end: 8n });
});
