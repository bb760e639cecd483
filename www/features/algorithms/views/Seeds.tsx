import { computed } from "@preact/signals";
import { Query } from "../../../engine/query.ts";
import { counted, quotient } from "../../../lib/numbers.ts";
import { sessions } from "../../../model/sessions.ts";
import { Positions } from "../../../ui/Num.tsx";
import { useActive } from "../../../ui/useActive.ts";
import { box, reach, SEED } from "../figure.ts";
import { lengthOf } from "../spans.ts";
import { Count } from "../words.tsx";
import { Detail, Progress } from "./controls.tsx";
import { Grid } from "./Grid.tsx";
import { ENDS, followingSelection, listed, pickedRule, RuleMenu } from "./RuleMenu.tsx";
import { choice, draw, fresh, openView, ROWS } from "./state.ts";

const DOUBLING = { recompression: "exact", "ap-table": "approximate" };

const rule = computed(() => (pickedRule.value === ENDS ? undefined : pickedRule.value) ?? listed.value.end - 1);

const names = new Query(sessions.reader, "rulesIn", () => (openView.value === "seeds" ? listed.value : null));
const seeds = new Query(sessions.tasks, "seedsOf", () => (openView.value === "seeds" ? rule.value : null));

const picked = choice<{ row: number; column: number }>(() => fresh(seeds));

/** The picked seed, or else the longest on the left, with those before it. */
const chosen = computed(() => {
  const all = fresh(seeds)?.series;
  if (!all?.length) return undefined;
  const { row, column } = picked.value ?? { row: 0, column: all[0].seeds.length - 1 };
  return { ...all[row], row, column, seed: all[row].seeds[column], before: all[row].seeds[column - 1] };
});

const drawing = draw("seeds", () => {
  if (!chosen.value) return undefined;
  const { engine, side, seeds, column, seed, node, boundary } = chosen.value;
  const rows = seeds
    .slice(0, column + 1)
    .slice(-ROWS)
    .map((it) => ({ label: counted(lengthOf(it), "letter"), pieces: [box(it, SEED)], bold: it === seed }));
  return {
    title: `Seeds on the ${side}, by ${DOUBLING[engine]} doubling`,
    rows,
    spans: [{ ...seed, paint: SEED }],
    node: { rule: rule.value, boundary, ...node },
    focus: reach(rows),
  };
});

function Table() {
  const answer = seeds.answer.value;
  if (!answer) return null;
  const { series, refusal } = answer;
  if (series.length === 0)
    return (
      <p>
        <bdi>{answer.rule.name}</bdi> is one letter, so it has no boundary and no seeds.
      </p>
    );
  const rows = series.map(({ engine, side }) => `${DOUBLING[engine]}, ${side}`);
  const columns = Array.from({ length: Math.max(...series.map(({ seeds }) => seeds.length)) }, (_, at) =>
    String(at + 1),
  );
  const it = chosen.value;
  const cell = (row: number, column: number) => {
    const seed = series[row].seeds.at(column);
    return (
      seed && {
        value: lengthOf(seed),
        heat: 0.2,
        label: `Seed ${column + 1}, ${rows[row]}: ${counted(lengthOf(seed), "letter")}`,
        isChosen: row === it?.row && column === it.column,
        choose: () => (picked.value = { row, column }),
      }
    );
  };
  return (
    <div class="split">
      <Grid label="Lengths of the seeds" corner="seed" rows={rows} columns={columns} cell={cell} />
      <Detail>
        {it && (
          <p>
            Seed {it.column + 1} has <Count value={lengthOf(it.seed)} noun="letter" />, at <Positions span={it.seed} />
            {it.before && `: ${quotient(lengthOf(it.seed), lengthOf(it.before))} times the one before`}.
          </p>
        )}
        {refusal && <p class="hint">There are no approximate seeds: {refusal}.</p>}
      </Detail>
    </div>
  );
}

export function Seeds() {
  useActive(followingSelection, names, seeds, drawing);
  const entries = (names.answer.value ?? []).map(({ rule, name }): [number, string] => [rule, name]);
  return (
    <>
      <p class="hint">
        Seeds grow from a rule’s boundary until they fill a child, and each is searched for nearby. The recompression
        engine doubles them exactly. The ap-table engine needs a rule for each, and doubles approximately to reuse the
        rules it has.
      </p>
      <div class="row">
        <RuleMenu entries={entries} value={rule.value} />
      </div>
      <Progress query={seeds} />
      <Table />
    </>
  );
}
