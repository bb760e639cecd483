import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import type { Span } from "../../lib/selection.ts";
import type { Density } from "../../scene/density.ts";
import type { Survey, SurveyRequest } from "../../scene/lanes/survey.ts";

const BUCKETS = 120n;

export type InSpan = { lane: wasm.LaneOptions; span: Span };

export function totals({ slp }: Held, lane: wasm.LaneOptions): wasm.LaneTotals {
  return wasm.laneTotals(slp, lane);
}

export function density({ slp }: Held, { lane, span }: InSpan): Density {
  const length = span.end - span.start;
  return { ...span, counts: wasm.laneDensity(slp, lane, span, length < BUCKETS ? length : BUCKETS) };
}

export function survey({ slp }: Held, { lane, request }: { lane: wasm.LaneOptions; request: SurveyRequest }): Survey {
  const { scale, ...query } = request;
  return { ...wasm.laneSurvey(slp, lane, query), start: query.start, step: query.step, scale };
}

/** The results in a span, the highest first. */
export type Ranking = Span & { by: wasm.Score };

export function neighbour(
  { slp }: Held,
  step: { lane: wasm.LaneOptions; from: Span; direction: wasm.Direction; ranking?: Ranking },
): wasm.Mark | null {
  return wasm.laneNeighbour(slp, step.lane, step.from, step.direction, step.ranking);
}
