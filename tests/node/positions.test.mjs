// Positions and ranges as the user writes them.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bedLine, fieldsOf } from "../../js/tables.js";
import { toJson } from "../../www/lib/json.ts";
import { compact, magnitude, readInteger } from "../../www/lib/numbers.ts";
import { fittingRecords, searchedTexts } from "../../www/lib/places/records.ts";
import { grammar } from "../../www/model/grammar.ts";
import { readSpan, spanText } from "../../www/model/positions.ts";
import { setOptions } from "../../www/model/state.ts";

/** Five records of 100 letters, with a separator between each two. */
const RECORDS = ["chr1 first one", "21", "chr1 again", "a:b", "track"].map((name, index) => ({
  name,
  start: 101n * BigInt(index),
}));

function useText(length, records = [], zeroBased = false) {
  grammar.value = { length, records };
  setOptions({ zeroBased });
}

/** Each case is a text with the start and the end that it names, or with a pattern for its refusal. */
function assertRead(cases) {
  for (const [text, start, end] of cases) {
    if (start instanceof RegExp) assert.match(readSpan(text), start, text);
    else assert.deepEqual(readSpan(text), { start, end: end ?? start + 1n }, text);
  }
}

test("percentages name the same letters, whether positions count from 0 or from 1", () => {
  for (const zeroBased of [false, true]) {
    useText(101n, [], zeroBased);
    assert.deepEqual(readSpan("0%-100%"), { start: 0n, end: 101n });
    assert.deepEqual(readSpan("50%-50%"), { start: 50n, end: 51n });
    assert.deepEqual(readSpan("100%"), { start: 100n, end: 101n });
  }
});

test("a range has its end from 1, and leaves it out from 0", () => {
  useText(101n);
  assert.deepEqual(readSpan("4-8"), { start: 3n, end: 8n });
  setOptions({ zeroBased: true });
  assert.deepEqual(readSpan("4-8"), { start: 4n, end: 8n });
});

test("a number is exact in every notation, and what is no whole number is refused", () => {
  const big = 35n * 10n ** 19n;
  for (const text of ["3.5×10^20", "3.5 x 10^{20}", "3.5e+20", "35*10^19", magnitude(big), compact(big)]) {
    assert.equal(readInteger(text), big, text);
  }
  assert.equal(readInteger("10²⁰ − 1"), 10n ** 20n - 1n);
  assert.equal(readInteger("2^64-2^32+1"), 2n ** 64n - 2n ** 32n + 1n);
  for (const text of ["", "-1", "+1", "1.5", "1.000", "1.25×10^1", "8-4", "10^2-101", "2^3-5-5", "10^"]) {
    assert.equal(readInteger(text), undefined, text);
  }
});

test("a hyphen is a minus or the sign of a range, whichever makes sense", () => {
  const e20 = 10n ** 20n;
  useText(8n * e20 + 1n);
  assertRead([
    ["10^20-1", e20 - 2n],
    ["10^20-10^20+5", e20 - 1n, e20 + 5n],
    ["10^20-5-10^20-1", e20 - 6n, e20 - 1n],
    ["10^20-1..10^20", e20 - 2n, e20],
    ["12.5%", e20],
    ["8-4", /ends before it starts/],
    ["10^20+5-10^20+2", /ends before it starts/],
    ["100.01%", /Positions go from 1 to/],
    ["1-2-3", /Write a position/],
    ["10^10^10", /Write a position/],
    [`10^20${"-1".repeat(900)}`, /Write a position/],
  ]);
});

test("spaces in a number group or wrap its digits, unless they part the two ends of a range", () => {
  useText(10n ** 21n);
  assertRead([
    ["1 000 000", 999_999n],
    ["1\u2009000\u202f000", 999_999n],
    ["1 0000 0000", 99_999_999n],
    ["1 0001", 10_000n],
    ["12345678901234 5678", 123_456_789_012_345_677n],
    ["19 41", 18n, 41n],
  ]);
});

test("a bracket counts from 0 for every reader", () => {
  for (const zeroBased of [false, true]) {
    useText(5000n, [], zeroBased);
    assertRead([
      ["[19, 41)", 19n, 41n],
      ["[100,200)", 100n, 200n],
      ["[1,000, 2,000)", 1000n, 2000n],
      ["[4, 4)", /empty/],
      ["[4)", /Write a position/],
      ["[4, 5001)", /Positions go from 0 to 4,999/],
    ]);
  }
});

test("a place is found in the words that the page writes around it", () => {
  useText(707_777_777_777n);
  assertRead([
    ["position 5", 4n],
    ["Run at positions 1,000–1,004, period 2: (ab)^2.5", 999n, 1004n],
    ["Rule W at positions 3–7, length 5: aabcd", 2n, 7n],
    ["In view: 2 letters, positions 1,000,000,000 to 1,000,000,001", 999_999_999n, 1_000_000_001n],
    ["positions 2–6 (show).", 1n, 6n],
    ["4–8 period 2", 3n, 8n],
    ["offsets from 1,000,000,000", 999_999_999n],
    ["Offsets from the view’s start, position 1,234,567,890", 1_234_567_889n],
    ["1,234,567,890 ≈ 1.23 × 10⁹", 1_234_567_889n],
    ["≈ 1.23 × 10⁹", 1_229_999_999n],
    ["1.5×10⁹, length 12", 1_499_999_999n, 1_500_000_011n],
    ["1,234\t11\t2\t5.50\tabababababa", 1233n, 1244n],
    ["2–12\t11\t2\t5.50\tabababababa", 1n, 12n],
    ["6\t9\t4\t1\tabaababaa", 5n, 14n],
    ["20\t40\t20\t0\tabaababaabaababa…", 19n, 59n],
    ["6\t9\t4\t1\t2", 5n, 9n],
    // The last position is written as this, though the text is shorter.
    ["7.08×10¹¹", 707_777_777_776n],
    ["7.07×10¹¹, length 1×10⁹", 706_999_999_999n, 707_777_777_777n],
    ["[5 × 10¹¹, 5 × 10¹¹)", 500_000_000_000n],
    ["5 × 10¹¹–4 × 10¹¹", /ends before it starts/],
    ["7.08e11", /Positions go from/],
  ]);
});

test("a record is named by its name, its number or its header, before or after a place", () => {
  useText(504n, RECORDS);
  assertRead([
    ["chr1", 0n, 100n],
    ["chr1_2", 202n, 302n],
    [">chr1 again", 202n, 302n],
    ["a:b", 303n, 403n],
    ["a:b:2", 304n],
    ["#3", 202n, 302n],
    ["#3 chr1_2", 202n, 302n],
    ["#3:50%", 251n],
    ["#3 4–8", 205n, 210n],
    ["chr1_2 4-8", 205n, 210n],
    ["21", 20n],
    ["21:", 101n, 201n],
    ["Run at positions 4–8 of 21, period 2: (ab)^2.5", 104n, 109n],
    ["position 4 of chr1_2.", 205n],
    ["positions 99 of chr1 to 2 of 21", 98n, 103n],
    ["positions [98 of chr1, 2) of 21", 98n, 103n],
    ['4,8,"""21""","""21""",5,2,"""ababa"""', 104n, 109n],
    ["#6", /Records go from #1 to #5/],
    ["chr9", /No record is called “chr9”/],
    ["chr1:101", /Positions go from 1 to 100/],
  ]);
});

test("a row of any export names its result, however the sender and the reader count", () => {
  for (const records of [[], RECORDS]) {
    for (const [kind, start] of Object.entries({ runs: 5n, squares: 110n, palindromes: 410n })) {
      const mark = { start, end: start + 8n, unit: 4n };
      const tables = [false, true].map((zeroBased) => fieldsOf(kind, mark, { records, zeroBased }));
      const lines = tables.flatMap((row) => [",", "\t", "  "].map((sign) => Object.values(row).join(sign)));
      const bed = bedLine(kind, mark, records);
      for (const zeroBased of [false, true]) {
        useText(504n, records, zeroBased);
        const shown = `${records.length > 0 ? `#${start / 101n + 1n} ` : ""}${spanText(mark)}`;
        const texts = [...lines, ...tables.map(toJson), bed, bed.split("\t", 3).join(" "), shown];
        assertRead(texts.map((text) => [text, mark.start, mark.end]));
      }
    }
  }
});

test("the records that fit come with the best first", () => {
  const headers = ["xab one", "abc two", "AB three", "other has ab in it", "none"];
  const searched = searchedTexts(headers.map((name) => ({ name, start: 0n })));
  assert.deepEqual(fittingRecords(searched, "ab"), [2, 1, 0, 3]);
  assert.deepEqual(fittingRecords(searched, "it other"), [3]);
  assert.deepEqual(fittingRecords(searched, "#5"), [4]);
  assert.deepEqual(fittingRecords(searched, ""), [0, 1, 2, 3, 4]);
});
