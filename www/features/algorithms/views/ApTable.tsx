import { computed } from "@preact/signals";
import type { ApCell } from "../../../../pkg/slp_playground.js";
import { Query } from "../../../engine/query.ts";
import { counted, most } from "../../../lib/numbers.ts";
import { sessions } from "../../../model/sessions.ts";
import { load } from "../../../model/state.ts";
import { useActive } from "../../../ui/useActive.ts";
import { COPY, occurrenceRows, reach } from "../figure.ts";
import { Count, Starts } from "../words.tsx";
import { Detail, HelperNote, Progress, TablePager } from "./controls.tsx";
import { Grid, heatOf } from "./Grid.tsx";
import { choice, draw, fresh, openView, pageFrom, ROWS } from "./state.ts";

const firstPattern = choice<number>();
const firstRule = choice<number>();

const block = new Query(sessions.tasks, "apTableBlock", () =>
  openView.value === "ap-table" ? { patterns: pageFrom(firstPattern.value), rules: pageFrom(firstRule.value) } : null,
);

const picked = choice<ApCell>(() => fresh(block));

/** Fuller cells come first, and a rule in itself says least. */
const interest = ({ pattern, rule, starts }: ApCell) => (pattern === rule ? 0n : starts.count);

/** The picked cell, or else the most telling, with its rules' names and its starts in the text. */
const chosen = computed(() => {
  const { cells = [], patterns = [], rules = [] } = fresh(block) ?? {};
  const cell = picked.value ?? cells.toSorted((a, b) => Number(interest(b) - interest(a))).at(0);
  return (
    cell && {
      cell,
      pattern: patterns[cell.pattern - patterns[0].rule].name,
      rule: rules[cell.rule - rules[0].rule].name,
      starts: { ...cell.starts, first: cell.node.start + cell.starts.first },
    }
  );
});

const drawing = draw("ap-table", () => {
  if (!chosen.value) return undefined;
  const { cell, pattern, rule, starts } = chosen.value;
  const rows = occurrenceRows("occurrence", [starts], cell.length, ROWS);
  return {
    title: `${pattern} across the boundary of ${rule}`,
    rows,
    spans: [{ ...reach(rows), paint: COPY }],
    node: { rule: cell.rule, boundary: cell.boundary, ...cell.node },
    focus: reach(rows),
  };
});

function Table() {
  if (!block.answer.value) return null;
  const { cells, patterns, rules } = block.answer.value;
  const byPlace = new Map(cells.map((cell) => [`${cell.pattern} ${cell.rule}`, cell]));
  const hottest = cells.map(({ starts }) => starts.count).reduce(most, 4n);
  const cell = (row: number, column: number) => {
    const it = byPlace.get(`${patterns[row].rule} ${rules[column].rule}`);
    return (
      it && {
        value: it.starts.count,
        heat: heatOf(it.starts.count, hottest),
        label: `${patterns[row].name} in ${rules[column].name}: ${counted(it.starts.count, "occurrence")}`,
        isChosen: it === chosen.value?.cell,
        choose: () => (picked.value = it),
      }
    );
  };
  const [rows, columns] = [patterns, rules].map((list) => list.map(({ name }) => name));
  return <Grid label="AP-table" corner="pattern" rows={rows} columns={columns} cell={cell} />;
}

/** Its text is ab nine times, so X5 crosses the boundary of X8 at every second letter. */
const EXAMPLE = "X1 = a\nX2 = b\nX3 = X1 X2\nX4 = X3 X3\nX5 = X4 X4\nX6 = X5 X1\nX7 = X2 X5\nX8 = X6 X7\n";

/** Two terms are always a progression, so it takes three to show one. */
function ExampleOffer() {
  const cells = fresh(block)?.cells;
  if (!cells || cells.some(({ starts }) => starts.count > 2n)) return null;
  return (
    <p>
      No cell here holds more than two.{" "}
      <button type="button" class="link" onClick={() => load(EXAMPLE)}>
        Open an example with a longer progression
      </button>
    </p>
  );
}

export function ApTable() {
  useActive(block, drawing);
  const it = chosen.value;
  return (
    <>
      <p class="hint">
        A cell of the AP-table counts the occurrences of its row’s rule that cross the boundary of its column’s rule.
        They always form an arithmetic progression (AP), so three numbers store them.
      </p>
      <Progress query={block} />
      {!block.failure.value && (
        <div class="split">
          <Table />
          <Detail>
            {it && (
              <p>
                <bdi>{it.pattern}</bdi>, of <Count value={it.cell.length} noun="letter" />, crosses the boundary of{" "}
                <bdi>{it.rule}</bdi> when it starts at <Starts of={it.starts} />.
              </p>
            )}
            {!it && fresh(block) && <p>No pattern here crosses the boundary of any of these rules.</p>}
            <ExampleOffer />
            <TablePager label="Rows" first={firstPattern} />
            <TablePager label="Columns" first={firstRule} />
            <HelperNote names={[it?.pattern, it?.rule]} />
          </Detail>
        </div>
      )}
    </>
  );
}
