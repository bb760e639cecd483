// The table that Growth saves.
import assert from "node:assert/strict";
import { test } from "node:test";
import { toCsv } from "../../www/features/growth/series.ts";

const cell = (count) => ({ value: { numerator: count, denominator: 1n }, length: 1n });
const series = (name, cells, failure) => ({ column: { id: name, name }, cells, failure });
const lines = (...all) => toCsv(all, { first: 1, last: 3 }, false).trimEnd().split("\r\n");

test("a full table has only its counts", () => {
  assert.deepEqual(lines(series("runs", [0n, 1n, 3n].map(cell))), ["k,runs", "1,0", "2,1", "3,3"]);
  assert.deepEqual(lines(series("runs", [null, cell(1n), cell(3n)])), ["k,runs", "1,", "2,1", "3,3"]);
});

test("in a table that lacks counts, every row with a blank cell says why", () => {
  assert.deepEqual(lines(series("runs", [null, cell(1n)]), series("z", [null], 'past "the" limit')), [
    "k,runs,z,note",
    '1,,,"The word is empty."',
    '2,1,,"z stopped: past ""the"" limit"',
    '3,,,"Not counted yet: runs. z stopped: past ""the"" limit"',
  ]);
});
