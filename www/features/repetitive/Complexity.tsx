// The number of distinct substrings against their length, with δ marked.
import { computed } from "@preact/signals";
import { Query } from "../../engine/query.ts";
import { brief, counted, least, most } from "../../lib/numbers.ts";
import { sessions } from "../../model/sessions.ts";
import { options, setOptions } from "../../model/state.ts";
import { PAINT } from "../../scene/answers.ts";
import type { Plot, PlotMark, Series } from "../../scene/plot/plot.ts";
import type { Point } from "../../scene/regions.ts";
import { IntegerField, Switch } from "../../ui/fields.tsx";
import { Num } from "../../ui/Num.tsx";
import { PlotView } from "../../ui/PlotView.tsx";
import { deltaText } from "./Bound.tsx";
import type { Repetitiveness } from "./calls.ts";
import { asked, isMeasured } from "./state.ts";

const LENGTH = { title: "length k", isLog: true };

/** The length that the user chose, or else the one that gives δ. */
const chosenLength = () => options.value.substringLength || (asked.query.answer.value?.delta.length ?? 1n);

export const countOfLength = new Query(
  sessions.tasks,
  "distinctOfLength",
  () => (isMeasured() ? chosenLength() : null),
  isMeasured,
);

const pointOf = ({ length, count }: Repetitiveness["delta"]): Point => ({ x: Number(length), y: Number(count) });
const divided = ({ x, y }: Point): Point => ({ x, y: y / x });

const corners = computed(() => {
  const numbers = asked.query.answer.value?.corners ?? [];
  return Array.from({ length: numbers.length / 2 }, (_, at) => ({ x: numbers[2 * at], y: numbers[2 * at + 1] }));
});

/** The line δ·k, which touches the complexity from above. Unless divided, it ends a little over the highest count. */
function ceiling({ delta, length }: Repetitiveness, isDivided: boolean): Point[] {
  const slope = divided(pointOf(delta)).y;
  const highest = corners.value.reduce((high, { y }) => Math.max(high, y), 1);
  const last = isDivided ? Number(length) : Math.min(Number(length), (1.5 * highest) / slope);
  return [1, last].map((x) => ({ x, y: slope * x }));
}

function plot(): Plot {
  const found = asked.query.answer.value;
  const isDivided = options.value.dividesByLength;
  const axes = { x: LENGTH, y: { title: isDivided ? "d(k) / k" : "d(k)", isLog: !isDivided } };
  if (!found) return { ...axes, series: [] };

  const { delta } = found;
  const shownAs = isDivided ? divided : (point: Point) => point;
  const marks: PlotMark[] = [{ ...shownAs(pointOf(delta)), paint: "ink", label: `δ ${deltaText(delta)}` }];
  const chosen = countOfLength.answer.value;
  if (chosen && chosen.count > 0n && chosen.length !== delta.length) {
    marks.push({ ...shownAs(pointOf(chosen)), paint: PAINT });
  }
  const series: Series[] = [
    { points: ceiling(found, isDivided), paint: "muted", name: isDivided ? "δ" : "δ·k", dashed: true, shownAs },
    { points: corners.value, paint: PAINT, are: "corners", shownAs },
  ];
  return { ...axes, series, marks };
}

function pick(x: number): void {
  const length = asked.query.answer.peek()?.length ?? 1n;
  // A click is not as exact as three digits.
  const rounded = BigInt(Math.round(x));
  const unit = 10n ** BigInt(Math.max(0, String(rounded).length - 3));
  setOptions({ substringLength: most(1n, least((rounded / unit) * unit, length)) });
}

function ComplexityPlot({ isExported }: { isExported?: boolean }) {
  const delta = asked.query.answer.value?.delta;
  if (!delta) return null;
  const where = `${counted(delta.count, "substring")} of length ${brief(delta.length)}`;
  const label = `Distinct substrings against their length. δ ${deltaText(delta)}, from ${where}.`;
  return <PlotView plot={plot} label={label} onPick={pick} isExported={isExported} />;
}

export function Complexity() {
  const isEnlarged = options.value.centreTab === "complexity";
  const chosen = countOfLength.answer.value;
  return (
    <section class="measure">
      <div class="row">
        <h2>Substrings by length</h2>
        <button type="button" onClick={() => setOptions({ centreTab: isEnlarged ? "tree" : "complexity" })}>
          {isEnlarged ? "Shrink" : "Enlarge"}
        </button>
      </div>
      <p class="hint">d(k) counts the distinct substrings of k letters. δ is the largest d(k) / k.</p>
      {!isEnlarged && <ComplexityPlot />}
      <Switch option="dividesByLength" label="Divide by k" />
      <IntegerField
        label="Length k"
        least={1n}
        value={chosenLength()}
        onChange={(substringLength) => setOptions({ substringLength })}
      />
      <p class="of-length" role="status">
        {chosen && (
          <>
            d(k) = <Num value={chosen.count} />
          </>
        )}
      </p>
    </section>
  );
}

export function LargePlot() {
  return (
    <div class="large-plot">
      <ComplexityPlot isExported />
    </div>
  );
}
