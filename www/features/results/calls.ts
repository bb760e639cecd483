import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { SHALLOW } from "../../lib/limits.ts";
import { beginningOf } from "../../model/calls/excerpt.ts";
import type { InSpan } from "../../model/calls/lanes.ts";

/** The most letters shown beside a listed result. */
const PREVIEW = 16n;

/** The first rows of a table, and how many it has in all. */
export function list({ slp }: Held, { lane, span, by, limit }: InSpan & { by?: wasm.Score; limit: number }) {
  const isShallow = slp.height <= SHALLOW;
  const marks = wasm.laneList(slp, lane, { ...span, by, limit });
  const rows = marks.map((mark) => ({ mark, letters: isShallow ? beginningOf(slp, mark, PREVIEW) : "" }));
  const total = rows.length < limit ? BigInt(rows.length) : wasm.laneView(slp, lane, { ...span, limit: 0 }).inView;
  return { rows, total, span, by };
}

export function witnesses({ slp }: Held): wasm.Witnesses {
  return wasm.witnesses(slp);
}
