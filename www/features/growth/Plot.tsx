import { approximate } from "../../lib/fractions.ts";
import { familyFacts, origin } from "../../model/origin.ts";
import { options } from "../../model/state.ts";
import type { Series as Line, Plot, PlotMark } from "../../scene/plot/plot.ts";
import { PlotView } from "../../ui/PlotView.tsx";
import { strokesFor } from "./columns.ts";
import { pick, shownSeries, sizes, unfinished } from "./filling.ts";
import { isDivided, type Series, shownValue } from "./series.ts";

/** Values that differ by more than this factor get a logarithmic axis. */
const WIDE = 1000;

function pointsOf({ cells }: Series, first: number, perLetter: boolean): Line["points"] {
  return cells.map((cell, at) => ({
    x: first + at,
    y: cell ? approximate(shownValue(cell, perLetter)) : Number.NaN,
  }));
}

function growthPlot(): Plot {
  const perLetter = options.value.growthPerLetter;
  const comparable = shownSeries.value.filter(({ column }) => isDivided(column, perLetter) === perLetter);
  const strokes = strokesFor(comparable.map(({ column }) => column));
  const lines = comparable.map<Line>((series, at) => ({
    ...strokes[at],
    name: series.column.title,
    points: pointsOf(series, sizes.value?.first ?? 0, perLetter),
  }));

  const values = lines.flatMap(({ points }) => points.map(({ y }) => y));
  const positive = values.filter((value) => value > 0);
  const isLog = Math.max(...positive) > WIDE * Math.min(...positive);
  const what = perLetter ? "Count per letter" : "Count";
  const title = isLog ? `${what} (log scale${values.includes(0) ? ", zeros left out" : ""})` : what;

  const loaded = Number(origin.value?.size);
  const marks = lines.flatMap<PlotMark>(({ points, paint }) =>
    points.filter(({ x }) => x === loaded).map((point) => ({ ...point, paint })),
  );
  const sizeLabel = familyFacts.value?.generator.sizeLabel ?? "";
  const x = { title: unfinished.value.length > 0 ? `${sizeLabel} (not all counted yet)` : sizeLabel, isLog: false };
  return { x, y: { title, isLog }, series: lines, marks };
}

export function GrowthPlot() {
  return (
    <PlotView
      plot={growthPlot}
      label="Plot of the counts in the table"
      isExported
      onPick={(x) => pick(Math.round(x))}
    />
  );
}
