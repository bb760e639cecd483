// What the engine is asked about a lane, and the columns in which its answer counts.
import type { LaneSurvey, Mark } from "../../../pkg/slp_playground.js";
import type { Span } from "../../lib/selection.ts";
import { type Axis, roundStep } from "../band.ts";
import { clamp } from "../shapes.ts";

/** A view, and how much of it a lane can show. */
export interface SurveyRequest extends Span {
  /** Pixels for one symbol. */
  scale: number;
  /** About how many symbols a column has. */
  step: bigint;
  rows: number;
  marks: number;
  leastLength: bigint;
}

/** Every result in a view: the long ones as marks, and the others counted by column and row. */
export type Survey = LaneSurvey & Pick<SurveyRequest, "start" | "scale" | "step">;

/** The most results that a lane draws one by one. */
const MARKS = 500;
/** In pixels: the narrowest column, and the shortest mark in a lane that also shades. */
const COLUMN = 4;
const SHORTEST_MARK = 5;
/** The most columns, however wide the screen. Each costs the engine a walk down the tree. */
const COLUMNS = 240;
/** The height of a row in ems, and how many rows there may be. */
const ROW = 0.68;
const FEWEST_ROWS = 3;
const MOST_ROWS = 16;

/** What to ask for a lane whose rows have about `room` ems of height. */
export function surveyRequest({ visible, scale, width }: Axis, room: number): SurveyRequest {
  return {
    ...visible,
    scale,
    step: roundStep(Math.max(COLUMN, width / COLUMNS) / scale),
    rows: clamp(Math.floor(room / ROW), FEWEST_ROWS, MOST_ROWS),
    marks: MARKS,
    leastLength: BigInt(Math.ceil(SHORTEST_MARK / scale)),
  };
}

/** How a view is cut into columns. */
export type Columns = Pick<Survey, "edges" | "step">;

/** The column in which a result counts: that of its start, or if it is mirrored, of its left arm's end. */
export function columnOf({ edges }: Survey, mark: Mark, isMirrored: boolean): number {
  const anchor = isMirrored ? mark.start + mark.unit - 1n : mark.start;
  let first = 0;
  let past = edges.length - 1;
  while (past - first > 1) {
    const middle = (first + past) >> 1;
    if (edges[middle] <= anchor) first = middle;
    else past = middle;
  }
  return first;
}
