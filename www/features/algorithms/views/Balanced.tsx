import { computed } from "@preact/signals";
import type { BlockTest, Square } from "../../../../pkg/slp_playground.js";
import type { Answer } from "../../../engine/calls.ts";
import { Query } from "../../../engine/query.ts";
import { brief, counted } from "../../../lib/numbers.ts";
import { selectResult } from "../../../model/lanes.ts";
import { spanText } from "../../../model/positions.ts";
import { sessions } from "../../../model/sessions.ts";
import { Digits, Positions } from "../../../ui/Num.tsx";
import { useActive } from "../../../ui/useActive.ts";
import { arrow, box, COPY, markRow, type Piece, type Row, reach, SEED, windowRow } from "../figure.ts";
import { lengthOf, spanAt } from "../spans.ts";
import { Count } from "../words.tsx";
import { BalancedGenerator } from "./BalancedGenerator.tsx";
import { Detail, HelperNote, Progress, Select } from "./controls.tsx";
import { Grid } from "./Grid.tsx";
import { choice, draw, fresh, nodeOf, openView } from "./state.ts";

type Test = Extract<Answer<"balancedBlocks">, { verdict: "balanced" }>;

const pickedRule = choice<number>();

const test = new Query(
  sessions.tasks,
  "balancedBlocks",
  () => (openView.value === "balanced" ? pickedRule.value : null),
  () => openView.value,
  // Each call runs the whole test again.
  false,
);

const picked = choice<BlockTest>(() => fresh(test));

/** The picked block, or else the first that finds a square, the last that has a copy, or the last. */
const chosen = computed(() => {
  const answer = fresh(test);
  const blocks = answer?.verdict === "balanced" ? answer.blocks : [];
  return (
    picked.value ??
    blocks.find(({ square }) => square) ??
    blocks.findLast(({ copies }) => copies.length > 0) ??
    blocks.at(-1)
  );
});

const markOf = ({ start, root }: Square) => ({ ...spanAt(start, 2n * root), unit: root });
const spanOf = ({ start, length }: BlockTest) => spanAt(start, length);
const windowOf = (block: BlockTest) => ({ start: block.windowStart, end: block.windowEnd });

function blockRows(block: BlockTest): Row[] {
  const { start, length, copies, square } = block;
  const extended = (start: bigint, paint: Piece["paint"], { left, right } = { left: 0n, right: 0n }): Piece[] => [
    box(spanAt(start, length), paint),
    arrow("left", spanAt(start - left, left), paint),
    arrow("right", spanAt(start + length, right), paint),
  ];
  // With a square, the copy that spans it is the one to see.
  const shown = square ? copies.filter((copy) => copy.start - start === square.root) : copies;
  return [
    windowRow(
      windowOf(block),
      copies.map(({ start }) => ({ first: start, step: 1n, count: 1n })),
    ),
    { label: "block", pieces: extended(start, SEED, shown.at(0)) },
    ...shown.map((copy) => ({ label: "copy", pieces: extended(copy.start, COPY, copy) })),
    ...(square ? [markRow("square", "squares", markOf(square))] : []),
  ];
}

const drawing = draw("balanced", () => {
  const answer = fresh(test);
  if (answer?.verdict === "unbalanced") {
    const node = nodeOf(answer.node);
    const sides =
      node.boundary === null
        ? []
        : [
            { start: node.start, end: node.boundary },
            { start: node.boundary, end: node.end },
          ];
    const rows = sides.map((side) => ({ label: counted(lengthOf(side), "letter"), pieces: [box(side, "edge")] }));
    return { title: `The children of ${answer.node.rule.name}`, rows, node, focus: node };
  }
  if (!answer || !chosen.value) return undefined;
  const block = chosen.value;
  const { node } = answer.rules[answer.rule];
  const rows = blockRows(block);
  return {
    title: `A block of ${counted(block.length, "letter")}`,
    rows,
    spans: [block.square ? { ...markOf(block.square), paint: "lit" } : { ...spanOf(block), paint: SEED }],
    node: node && nodeOf(node),
    focus: reach(rows),
  };
});

function BlockWords({ block }: { block: BlockTest }) {
  const { start, length, copyCount, copies, square } = block;
  const where = (
    <>
      The block at <Positions span={spanOf(block)} />
    </>
  );
  if (copyCount === 0n) return <p>{where} has no copy in its window, so no square hinges on it.</p>;
  return (
    <>
      <p>
        {where} has {copyCount === 1n ? "one copy" : `${brief(copyCount)} copies`} in its window.
        {copies.length === 0 && " More than two must overlap or touch, which makes a square."}
      </p>
      {copies.map((copy, at) => {
        const root = copy.start - start;
        const agreed = copy.left + length + copy.right;
        return (
          <p key={at}>
            The copy <Digits value={root} /> further on agrees with it for <Count value={agreed} noun="letter" /> in
            all, {agreed >= root ? "enough" : "too few"} for a square with that root.
          </p>
        );
      })}
      {square && (
        <p>
          The square is at <Positions span={markOf(square)} />.
        </p>
      )}
    </>
  );
}

function Blocks({ blocks }: { blocks: BlockTest[] }) {
  if (blocks.length === 0) return <p>This rule is one letter, so it has no blocks.</p>;
  const rows = [...new Set(blocks.map(({ length }) => length))].map((length) =>
    blocks.filter((it) => it.length === length),
  );
  const columns = Array.from({ length: Math.max(...rows.map((row) => row.length)) }, (_, at) => String(at + 1));
  const cell = (row: number, column: number) => {
    const block = rows[row].at(column);
    return (
      block && {
        value: block.copyCount,
        heat: block.square ? 1 : block.copyCount > 0n ? 0.3 : 0,
        label: `Block at ${spanText(spanOf(block))}: ${block.square ? "a square" : "no square"}, copies: ${brief(block.copyCount)}`,
        isChosen: block === chosen.value,
        choose: () => (picked.value = block),
      }
    );
  };
  return (
    <div class="split">
      <Grid
        label="Copies of each block"
        corner="length"
        rows={rows.map(([{ length }]) => brief(length))}
        columns={columns}
        cell={cell}
      />
      <Detail>{chosen.value && <BlockWords block={chosen.value} />}</Detail>
    </div>
  );
}

function Verdict({ test: { overlap, witness, rules, rule } }: { test: Test }) {
  const entries = rules.map((it, at): [number, string] => [
    at,
    it.node?.rule.name ?? `the rule at ${spanText(it, brief)}`,
  ]);
  const show = (square: Square) => {
    pickedRule.value = picked.value = undefined;
    selectResult("squares", markOf(square));
  };
  return (
    <div class="row">
      <p role="status">
        Balanced
        {overlap > 0n && (
          <>
            , with an overlap of <Digits value={overlap} />
          </>
        )}
        , and <strong>{witness ? "not square-free" : "square-free"}</strong>
        {witness && (
          <>
            :{" "}
            <button type="button" class="link" onClick={() => show(witness)}>
              see a square with root {brief(witness.root)}
            </button>
          </>
        )}
      </p>
      <Select
        label="Blocks of"
        entries={entries}
        value={pickedRule.value ?? rule}
        choose={(rule) => (pickedRule.value = rule)}
      />
    </div>
  );
}

export function Balanced() {
  useActive(test, drawing);
  const answer = test.answer.value;
  const fault = answer?.verdict === "unbalanced" && answer.node;
  return (
    <>
      <p class="hint">
        In a balanced SLP every rule but the last joins two texts of equal length. The test of Matsubara et al. looks
        for nearby copies of up to ten blocks of each length around each boundary; a cell counts one block’s copies.
      </p>
      <BalancedGenerator />
      <Progress query={test} />
      {fault && (
        <p role="status">
          <strong>Not balanced</strong>: <bdi>{fault.rule.name}</bdi>{" "}
          {fault.boundary === null ? (
            "is one letter, but the last rule must join two rules."
          ) : (
            <>
              joins <Count value={fault.boundary - fault.start} noun="letter" /> with{" "}
              <Digits value={fault.start + fault.rule.length - fault.boundary} />, but only the last rule may join
              different lengths.
            </>
          )}
        </p>
      )}
      <HelperNote names={[fault ? fault.rule.name : undefined]} />
      {answer?.verdict === "balanced" && (
        <>
          <Verdict test={answer} />
          <Blocks blocks={answer.blocks} />
        </>
      )}
    </>
  );
}
