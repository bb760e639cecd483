import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { MarkFamily, Progression, SquareFamily } from "../../../../pkg/slp_playground.js";
import { Query } from "../../../engine/query.ts";
import { brief, counted, grouped, most, superscript } from "../../../lib/numbers.ts";
import { ends } from "../../../model/positions.ts";
import { sessions } from "../../../model/sessions.ts";
import { IntegerField } from "../../../ui/fields.tsx";
import { Num, Positions } from "../../../ui/Num.tsx";
import { useActive } from "../../../ui/useActive.ts";
import { markRow, reach } from "../figure.ts";
import { countOf, lastOf, lengthOf, member, sample, spanAt } from "../spans.ts";
import { Count, Terms } from "../words.tsx";
import { Detail, HelperNote, Progress, TablePager } from "./controls.tsx";
import { Grid, heatOf } from "./Grid.tsx";
import { choice, draw, fresh, nodeOf, openView, pageFrom, ROWS } from "./state.ts";

const firstColumn = choice<number>();

const block = new Query(sessions.tasks, "sTableBlock", () =>
  openView.value === "s-table" ? pageFrom(firstColumn.value) : null,
);

/** The cells that are not empty. Rows count from 1, as the classes do. */
const cells = computed(() =>
  (block.answer.value?.columns ?? []).flatMap(({ rule, name, counts }, column) =>
    counts.flatMap((count, at) => (count > 0n ? { rule, name, column, row: at + 1, count } : [])),
  ),
);

const picked = choice<(typeof cells.value)[number]>(() => fresh(block));
const chosen = computed(
  () => fresh(block) && (picked.value ?? cells.value.toSorted((a, b) => Number(b.count - a.count)).at(0)),
);

/** `by` is the reduction that was touched last, which is the one that is drawn. */
const reduction = choice<{ root?: bigint; position?: bigint; by: "root" | "position" }>(() => chosen.value);

const cell = new Query(
  sessions.tasks,
  "sTableFamilies",
  () => {
    const { root, position } = reduction.value ?? {};
    return chosen.value ? { rule: chosen.value.rule, row: chosen.value.row, reduction: { root, position } } : null;
  },
  () => chosen.value,
);

const square = (start: bigint, unit: bigint) => ({ ...spanAt(start, 2n * unit), unit });

/** The squares of a family that a reduction leaves. */
function reduced(
  { startsOfRoot: starts, rootsAtPosition: roots }: SquareFamily,
  root: bigint,
  position: bigint,
): MarkFamily | null {
  if (reduction.value?.by === "position") {
    return roots && { first: square(position, roots.first), last: square(position, lastOf(roots)), count: roots.count };
  }
  return starts && { first: square(starts.start, root), last: square(starts.end - 1n, root), count: lengthOf(starts) };
}

const drawing = draw("s-table", () => {
  const answer = fresh(cell);
  if (!answer) return undefined;
  const left = answer.families.flatMap((family) => reduced(family, answer.root, answer.position) ?? []);
  const rows = left
    .flatMap((family) => sample(family.count, Math.ceil(ROWS / left.length)).map((index) => member(family, index)))
    .slice(0, ROWS)
    .map((mark) => markRow(`root ${brief(mark.unit)}`, "squares", mark));
  const node = nodeOf(answer.node);
  const title = `${counted(countOf(left), "square")} of the cell ${reduction.value?.by === "position" ? "at this position" : "with this root"}`;
  if (rows.length === 0) return { title, rows, node, focus: node };
  return { title, rows, node, spans: [{ ...reach(rows), paint: "lit" }], focus: reach(rows) };
});

/** The root lengths of a class. */
function classText(row: number): string {
  if (row > 10) return `2${superscript(row - 1)}–2${superscript(row)}−1`;
  return row === 1 ? "1" : `${grouped(2 ** (row - 1))}–${grouped(2 ** row - 1)}`;
}

function Table() {
  if (!block.answer.value) return null;
  const byPlace = new Map(cells.value.map((it) => [`${it.row - 1} ${it.column}`, it]));
  const hottest = cells.value.map(({ count }) => count).reduce(most, 4n);
  const rows = Array.from({ length: Math.max(1, ...cells.value.map(({ row }) => row)) }, (_, at) => classText(at + 1));
  const show = (row: number, column: number) => {
    const it = byPlace.get(`${row} ${column}`);
    return (
      it && {
        value: it.count,
        heat: heatOf(it.count, hottest),
        label: `${it.name}, root ${rows[row]}: ${counted(it.count, "square")}`,
        isChosen: it === chosen.value,
        choose: () => (picked.value = it),
      }
    );
  };
  return (
    <Grid
      label="S-table"
      corner="root"
      rows={rows}
      columns={block.answer.value.columns.map(({ name }) => name)}
      cell={show}
    />
  );
}

function Roots({ of }: { of: Progression }) {
  return (
    <>
      {of.count > 1n ? "roots" : "root"} <Terms of={of} />
    </>
  );
}

/** The parts with "and" between them, or "none". */
const listing = (parts: ComponentChildren[]) =>
  parts.length > 0 ? parts.flatMap((part, at) => [at > 0 && " and ", part]) : "none";

function Cell() {
  if (!cell.answer.value) return null;
  const { families, node } = cell.answer.value;
  const { root = cell.answer.value.root, position = cell.answer.value.position } = reduction.value ?? {};
  // From a position to the number that the page shows for it.
  const shift = ends(spanAt(families[0].firstStarts.start))[0].number - families[0].firstStarts.start;
  return (
    <>
      <ul aria-label="Families of the cell">
        {families.map(({ kind, total, roots }, at) => (
          <li key={at}>
            A {kind.replace("-", " ")} family of <Count value={total} noun="square" /> crosses{" "}
            <bdi>{node.rule.name}</bdi>, with <Roots of={roots} />.
          </li>
        ))}
      </ul>
      <p>
        <IntegerField
          label="By root length"
          least={1n}
          value={root}
          onChange={(root) => (reduction.value = { root, position, by: "root" })}
        />{" "}
        <output>
          {listing(
            families.flatMap(({ startsOfRoot }) =>
              startsOfRoot ? (
                <>
                  starts at <Positions span={startsOfRoot} />
                </>
              ) : (
                []
              ),
            ),
          )}
        </output>
      </p>
      <p>
        <IntegerField
          label="By position"
          least={most(0n, shift)}
          value={position + shift}
          onChange={(number) => (reduction.value = { root, position: number - shift, by: "position" })}
        />{" "}
        <output>
          {listing(families.flatMap(({ rootsAtPosition }) => (rootsAtPosition ? <Roots of={rootsAtPosition} /> : [])))}
        </output>
      </p>
    </>
  );
}

export function STable() {
  useActive(block, cell, drawing);
  const total = block.answer.value?.total;
  return (
    <>
      <p class="hint">
        A cell of Khvorost’s S-table counts the squares, primitive or not, that cross the boundary of its column’s rule
        and have a root length in its row’s range.
      </p>
      <div class="row">
        {total !== undefined && (
          <p>
            Total, with each cell counted at every node of its rule:{" "}
            <strong>
              <Num value={total} />
            </strong>{" "}
            {total === 1n ? "square" : "squares"}.
          </p>
        )}
        <TablePager label="Columns" first={firstColumn} />
      </div>
      <Progress query={block} />
      <div class="split">
        <Table />
        <Detail>
          <Progress query={cell} />
          {fresh(block) && !chosen.value ? <p>No square crosses the boundary of these rules.</p> : <Cell />}
          <HelperNote names={[chosen.value?.name]} />
        </Detail>
      </div>
    </>
  );
}
