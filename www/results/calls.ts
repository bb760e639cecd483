import * as wasm from "../../pkg/slp_playground.js";
import type { Density } from "../scene/density.ts";
import type { Span } from "../store/state.ts";
import type { Held } from "../worker/held.ts";

/** The most results that a lane draws. */
const MARKS = 200;
const BUCKETS = 120n;
/** The most letters shown beside a listed result. */
const PREVIEW = 16n;
/** Reading letters costs the grammar's height for each result, so above this a list goes without. */
const PREVIEW_HEIGHT = 5000;

type InSpan = { lane: wasm.LaneOptions; span: Span };

export function totals({ slp }: Held, lane: wasm.LaneOptions): wasm.LaneTotals {
  return wasm.laneTotals(slp, lane);
}

export function density({ slp }: Held, { lane, span }: InSpan): Density {
  const length = span.end - span.start;
  return { ...span, counts: wasm.laneDensity(slp, lane, span, length < BUCKETS ? length : BUCKETS) };
}

export function marks(held: Held, input: InSpan): wasm.LaneView & { density: Density } {
  return { ...wasm.laneView(held.slp, input.lane, { ...input.span, limit: MARKS }), density: density(held, input) };
}

export function list({ slp }: Held, { lane, span, limit }: InSpan & { limit: number }) {
  const preview = ({ start, end }: Span) => slp.extract({ start, end: end - start > PREVIEW ? start + PREVIEW : end });
  const isShallow = slp.height <= PREVIEW_HEIGHT;
  return wasm
    .laneList(slp, lane, { ...span, limit })
    .map((mark) => ({ mark, letters: isShallow ? preview(mark) : "" }));
}

export function neighbour(
  { slp }: Held,
  { lane, from, direction }: { lane: wasm.LaneOptions; from: wasm.Mark; direction: wasm.Direction },
): wasm.Mark | null {
  return wasm.laneNeighbour(slp, lane, from, direction);
}

export function witnesses({ slp }: Held): wasm.Witnesses {
  return wasm.witnesses(slp);
}

/** The results of a range taken as a text of its own. */
export function countIn({ slp }: Held, { lane: { kind, primitive, gap, complement }, span }: InSpan): bigint {
  if (kind === "runs") return slp.countRuns(span);
  if (kind === "squares") return slp.countSquares({ ...span, primitive });
  return slp.countPalindromes({ ...span, gap, complement });
}
