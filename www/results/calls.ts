import * as wasm from "../../pkg/slp_playground.js";
import type { Density } from "../scene/density.ts";
import type { Span } from "../store/state.ts";
import type { Held } from "../worker/held.ts";

/** The most results that a lane draws. */
const MARKS = 200;
const PARTS = 40;
const BUCKETS = 120n;
/** The most letters shown beside a listed result. */
const PREVIEW = 16n;
/** Each query costs the grammar's height, so above this the page does without those that it can spare. */
const SHALLOW = 5000;

type InSpan = { lane: wasm.LaneOptions; span: Span };

export function totals({ slp }: Held, lane: wasm.LaneOptions): wasm.LaneTotals {
  return wasm.laneTotals(slp, lane);
}

export function density({ slp }: Held, { lane, span }: InSpan): Density {
  const length = span.end - span.start;
  return { ...span, counts: wasm.laneDensity(slp, lane, span, length < BUCKETS ? length : BUCKETS) };
}

export function marks({ slp }: Held, { lane, span }: InSpan): wasm.LaneView {
  const view = wasm.laneView(slp, lane, { ...span, limit: MARKS });
  // One long run can hold all of the longest palindromes, so each part of the view gives its own.
  if (lane.kind === "palindromes" && view.inView > MARKS && slp.height <= SHALLOW) {
    const edge = (part: number) => span.start + ((span.end - span.start) * BigInt(part)) / BigInt(PARTS);
    const longestIn = (part: number) =>
      wasm.laneView(slp, lane, { start: edge(part), end: edge(part + 1), limit: MARKS / PARTS }).marks;
    view.marks = Array.from({ length: PARTS }, (_, part) => longestIn(part)).flat();
  }
  return view;
}

export function list({ slp }: Held, { lane, span, limit }: InSpan & { limit: number }) {
  const preview = ({ start, end }: Span) => slp.extract({ start, end: end - start > PREVIEW ? start + PREVIEW : end });
  const isShallow = slp.height <= SHALLOW;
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
