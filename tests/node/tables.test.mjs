// The rows that the page and the command share.
import assert from "node:assert/strict";
import { test } from "node:test";
import { bedNames, bedWarning, shortNames } from "../../js/names.js";
import { bedLine, columnsOf, fieldsOf, textCell, tsvCell } from "../../js/tables.js";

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

const named = (...names) => names.map((name, index) => ({ name, start: 10n * BigInt(index) }));

test("no two records go by one name", () => {
  const twins = named("c1 left", "c1 right", "c1_2", "c1\tthird", "", "record_5");
  assert.deepEqual(shortNames(twins), ["c1", "c1_3", "c1_2", "c1_4", "record_5", "record_5_2"]);
  const run = { start: 11n, end: 14n, unit: 1n };
  assert.equal(fieldsOf("runs", run, { records: twins }).record, "c1_3");
  assert.equal(bedLine("runs", run, twins), "c1_3\t1\t4\trun_period_1");
});

test("no line of BED looks like a comment or a header", () => {
  const odd = named("#x", "track", "_track", "Browser2", "soundtrack");
  assert.deepEqual(bedNames(odd), ["_#x", "__track", "_track", "_Browser2", "soundtrack"]);
  assert.match(bedLine("runs", { start: 1n, end: 3n, unit: 1n }, odd), /^_#x\t/);
  assert.match(bedWarning(odd), /#x is called _#x.* 3 records/);
  assert.equal(bedWarning(records), undefined);
});

test("BED refuses a position that does not fit in 64 bits", () => {
  const ending = (end) => bedLine("runs", { start: 0n, end, unit: 1n }, []);
  assert.equal(ending(2n ** 64n - 1n), "text\t0\t18446744073709551615\trun_period_1");
  assert.throws(() => ending(2n ** 64n), /below 2\^64/);
});

test("TSV escapes a name once at most", () => {
  for (const name of ["#x", "track", "007", "a,b", "gi|1|(x)", "a\\b"]) assert.equal(tsvCell(name), name);
  assert.deepEqual(["=1+1", "@r", "'a", 'a"b'].map(tsvCell), ["'=1+1", "'@r", "''a", '"a""b"']);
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
