import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { beginningOf } from "../../model/calls/excerpt.ts";
import type { InSpan } from "../../model/calls/lanes.ts";

/** The most results in one table. */
const ROWS = 100_000;
/** The most letters given for one result. */
const LETTERS = 64n;
/** Reading a result's letters costs the grammar's height, so past this many steps the rows do without. */
const STEPS = 2e8;

export interface Table {
  /** How many results there are. The rows may be fewer. */
  total: bigint;
  rows: (wasm.Mark & { letters: string | null })[];
}

export function resultTable({ slp }: Held, { lane, span, by }: InSpan & { by?: wasm.Score }): Table {
  const marks = wasm.laneList(slp, lane, { ...span, by, limit: ROWS });
  const affordable = STEPS / slp.height;
  return {
    total: wasm.laneView(slp, lane, { ...span, limit: 0 }).inView,
    rows: marks.map((mark, at) => ({ ...mark, letters: at < affordable ? beginningOf(slp, mark, LETTERS) : null })),
  };
}
