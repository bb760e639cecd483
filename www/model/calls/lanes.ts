import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { SHALLOW } from "../../lib/limits.ts";
import type { Span } from "../../lib/selection.ts";
import type { Density } from "../../scene/density.ts";

/** The most results that a lane draws. */
const MARKS = 200;
const PARTS = 40;
const BUCKETS = 120n;

export type InSpan = { lane: wasm.LaneOptions; span: Span };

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

export function neighbour(
  { slp }: Held,
  { lane, from, direction }: { lane: wasm.LaneOptions; from: wasm.Mark; direction: wasm.Direction },
): wasm.Mark | null {
  return wasm.laneNeighbour(slp, lane, from, direction);
}
