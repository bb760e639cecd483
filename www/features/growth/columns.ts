// The engine's measures as columns: what links call them, and how their lines are drawn.

import type { Measure } from "../../../pkg/slp_playground.js";
import type { Paint } from "../../scene/palette.ts";

export interface Column extends Measure {
  /** What links and CSV files call it. */
  name: string;
}

/** These names are older than the ids, and keep their meanings. Any other name is the id in camel case. */
const OLDER_NAMES: Record<string, string> = { "all-squares": "squares", "maximal-palindromes": "palindromes" };

export function columnOf(measure: Measure): Column {
  const inCamelCase = measure.id.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  return { ...measure, name: OLDER_NAMES[measure.id] ?? inCamelCase };
}

export interface Stroke {
  paint: Paint;
  dashed: boolean;
  heavy: boolean;
}

const PLAIN_PAINTS: Paint[] = ["edge", "accent", "ink", "error"];
const LANE_PAINTS: Paint[] = ["runs", "squares", "palindromes"];

const strokesOf = (paints: Paint[], heavy: boolean): Stroke[] =>
  [false, true].flatMap((dashed) => paints.map((paint) => ({ paint, dashed, heavy })));

/** In the order in which they are given out. */
const STROKES = [false, true].flatMap((heavy) => [...strokesOf(PLAIN_PAINTS, heavy), ...strokesOf(LANE_PAINTS, heavy)]);

/**
 * A stroke for each column, all different while there are enough. A count of runs, squares or
 * palindromes has the colour of their lane if that is still free.
 */
export function strokesFor(columns: Column[]): Stroke[] {
  const free: Stroke[] = [];
  return columns.map(({ id }) => {
    if (free.length === 0) free.push(...STROKES);
    const ofItsLane = free.findIndex(({ paint }) => LANE_PAINTS.includes(paint) && id.endsWith(paint));
    const [taken] = free.splice(Math.max(0, ofItsLane), 1);
    return taken;
  });
}
