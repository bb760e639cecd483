// The rows that the page and the command share.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bedLine, columnsOf, fieldsOf, textCell } from "../../js/tables.js";

const records = [
  { name: "one of two", start: 0n },
  { name: "", start: 10n },
];

test("positions count within their record", () => {
  const hairpin = { start: 12n, end: 21n, unit: 3n };
  assert.deepEqual(fieldsOf("palindromes", hairpin, { records, zeroBased: false }), {
    record: "record_2",
    first: 3n,
    last: 11n,
    length: 9n,
    arm: 3n,
    gap: 3n,
  });
  assert.equal(bedLine("palindromes", hairpin, records), "record_2\t2\t11\tpalindrome_arm_3_gap_3");
  assert.equal(bedLine("runs", { start: 1n, end: 6n, unit: 2n }, records), "one\t1\t6\trun_period_2");
  assert.equal(bedLine("squares", { start: 1n, end: 5n, unit: 2n }, []), "text\t1\t5\tsquare_root_2");
  assert.deepEqual(columnsOf("squares", { records: [], zeroBased: true }), ["start", "end", "length", "root"]);
});

test("an exponent is never rounded up", () => {
  const exponent = (end, unit) => fieldsOf("runs", { start: 0n, end, unit }, { records: [] }).exponent;
  const huge = 2n ** 100n;
  assert.equal(exponent(3n * huge - 1n, huge), "2.999999");
  assert.equal(exponent(5n, 2n), "2.5");
  assert.equal(exponent(201n, 100n), "2.01");
  assert.equal(exponent(100n, 1n), "100");
  assert.equal(exponent(huge, 1n), String(huge));
});

test("a safe name is written as it stands", () => {
  const names = [
    "PRVABC59",
    "1_0087_PF",
    "COL/FLR_00008/2015",
    "gi|9626243|ref|NC_001416.1|",
    "17",
    "chrX",
    "Ünï",
    "MARK2",
  ];
  for (const name of names) assert.equal(textCell(name), name);
});

test("what a spreadsheet would run or change is guarded", () => {
  const formulas = ["=1+1", "+1", "-a", "@SUM(A1)", "\t=1", " =1", "＝1", "a,=1", "a;=1", "a\n=1", 'a"b', ""];
  const changed = ["007", "1e5", "1.10", "2015-03-01", "12:30", "SEPT2", "March1", "1-Mar", "TRUE", "1".repeat(16)];
  for (const text of [...formulas, ...changed]) {
    const cell = textCell(text);
    assert.match(cell, /^""".*"""$/, text);
    assert.doesNotMatch(cell, /[;\n]/);
    assert.equal(JSON.parse(cell.slice(1, -1).replaceAll('""', '"')), text);
  }
});
