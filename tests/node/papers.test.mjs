// The papers' calls as JavaScript sees them: those on Slp, and the page's views.
import assert from "node:assert/strict";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { apTableCells, doublingSeeds } from "../../pkg/slp_playground.js";

const fibonacci = (n) =>
  ["F1 = b", "F2 = a", ...Array.from({ length: n - 2 }, (_, i) => `F${i + 3} = F${i + 2} F${i + 1}`)].join("\n");
const chain = (n) => ["X1 = a", ...Array.from({ length: n - 1 }, (_, i) => `X${i + 2} = X${i + 1} X1`)].join("\n");
const EXAMPLE_2 =
  "X1 = a, X2 = b, X3 = X1 X2, X4 = X1 X1, X5 = X3 X3, X6 = X3 X4, X7 = X4 X3, X8 = X5 X6, X9 = X7 X6, X10 = X8^[2] X9";

test("the engines agree on a huge text, and the ap-table engine refuses a large grammar", () => {
  const [ours, theirs] = ["recompression", "ap-table"].map((engine) => Slp.parse(fibonacci(70), { engine }));
  assert.equal(theirs.countRuns(), ours.countRuns());
  assert.equal(theirs.countSquares({ primitive: false }), ours.countSquares({ primitive: false }));
  assert.equal(theirs.countPalindromes({ gap: 3 }), ours.countPalindromes({ gap: 3 }));
  assert.throws(() => Slp.parse(chain(601), { engine: "ap-table" }), /limit of 600.*recompression/);
});

test("extending and period termination", () => {
  const slp = Slp.parse("S = 'xababababy'");
  assert.deepEqual(slp.extendSubstrings({ start: 2, end: 3 }, { start: 4, end: 5 }), { left: 2n, right: 5n });
  assert.deepEqual(slp.periodTermination({ start: 3, end: 6 }, 2), { start: 1n, end: 9n });
  assert.throws(() => slp.extendSubstrings({ end: 2 }, { start: 1, end: 3 }), /differ at positions 0 and 1/);
  assert.throws(() => slp.periodTermination({}, 2), /2 is not a period/);
  assert.throws(() => slp.periodTermination({}), /period: expected/);
});

test("a cell of the AP-table is placed in the text", () => {
  const slp = Slp.parse("A = a, B = A A, C = B B, D = C C, E = b, S = E D");
  const [cell, ...others] = apTableCells(slp).filter(
    ({ length, node }) => length === 4n && node.end - node.start === 8n,
  );
  assert.deepEqual(others, []);
  assert.deepEqual(
    [cell.starts, cell.node, cell.boundary],
    [{ first: 1n, step: 1n, count: 3n }, { start: 1n, end: 9n }, 5n],
  );
  const only = (number) => ({ start: number, end: number + 1 });
  assert.deepEqual(apTableCells(slp, only(cell.pattern), only(cell.rule)), [cell]);
  assert.throws(() => apTableCells(Slp.parse(chain(101))), /limit of 10000/);
});

test("seeds grow from the boundary, exactly or approximately doubling", () => {
  const slp = Slp.parse(fibonacci(12));
  const lengths = (engine) => {
    const { seeds, boundary } = doublingSeeds(slp, 11, "left", engine);
    assert(boundary === 89n && seeds.every(({ end }) => end === boundary));
    return seeds.map(({ start, end }) => Number(end - start));
  };
  assert.deepEqual(lengths(), [1, 2, 4, 8, 16, 32, 64, 89]);
  assert.notDeepEqual(lengths("ap-table"), lengths());
  assert.throws(() => doublingSeeds(slp, 0, "left"), /terminal rule/);
  assert.throws(() => doublingSeeds(slp, 12, "left"), /no rule 12/);
});

test("the S-table's counts add up, and its cells reduce", () => {
  const huge = Slp.parse(`S = b a^${2n ** 100n} (ab)^99999 (ba)^99999`);
  const { columns, total } = huge.sTable();
  assert.equal(total, huge.countSquares({ primitive: false }));
  assert.equal(
    columns.flatMap(({ counts, nodes }) => counts.map((n) => n * nodes)).reduce((a, b) => a + b),
    total,
  );
  assert.deepEqual(huge.sTable({ start: 5, end: 9 }).columns, columns.slice(5, 9));

  const slp = Slp.parse("S = a^8");
  assert.deepEqual(slp.sTableCell(3, 2, { root: 3, position: 1 }), [
    {
      kind: "dynamic",
      total: 6n,
      roots: { first: 2n, step: 1n, count: 2n },
      firstStarts: { start: 1n, end: 4n },
      startsOfRoot: { start: 0n, end: 3n },
      rootsAtPosition: { first: 2n, step: 1n, count: 2n },
    },
  ]);
  // Positions are those of the rule's text, wherever it stands.
  const later = Slp.fromRules([...slp.rules(), "b", [4, 3]]);
  assert.deepEqual(later.sTableCell(3, 2, { root: 3, position: 1 }), slp.sTableCell(3, 2, { root: 3, position: 1 }));
  assert.throws(() => slp.sTableCell(3, 0), /row: expected 1 to 120/);
});

test("the balanced test gives a witness and its blocks, or says why it does not apply", () => {
  const { verdict, overlap, rules, witness, rule, blocks } = Slp.parse(EXAMPLE_2).balancedTest();
  assert.deepEqual([verdict, overlap, rules.at(-1)], ["balanced", 2n, { start: 0n, end: 14n }]);
  assert.deepEqual(
    [witness, rules[rule]],
    [
      { start: 6n, root: 1n },
      { start: 6n, end: 8n },
    ],
  );
  assert.deepEqual(blocks[0].square, witness);
  assert.match(Slp.parse(fibonacci(6)).balancedTest().reason, /lengths 2 and 1/);
});

test("generated balanced SLPs are of their kind at the largest size", () => {
  const witness = (kind) => Slp.generateBalanced({ kind, levels: 119, seed: 7 }).balancedTest().witness;
  assert.equal(witness("square-free"), null);
  assert(witness("planted-square").root > 2n ** 114n);
  assert.throws(() => Slp.generateBalanced({ levels: 120 }), /levels: expected 1 to 119/);
});
