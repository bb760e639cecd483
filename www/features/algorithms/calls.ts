import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import type { Explainable } from "../../model/walk.ts";

export * from "./views/calls.ts";

/** A trace, with the owner's facts and, for each extension, the two letters that end it inside the owner, with their places. */
export function searchTrace(
  { slp, explorer }: Held,
  { lane, target }: { lane: wasm.LaneOptions; target: Explainable },
) {
  const trace = wasm.explain(slp, lane, { start: target.start, end: target.end, unit: target.unit });
  const mismatches = trace.steps.map((step) => {
    if (step.step !== "extension") return undefined;
    const next = step.spans.map((span, at) => (step.directions[at] === "left" ? span.start - 1n : span.end));
    if (next.some((at) => at < trace.frame.start || at >= trace.frame.end)) return undefined;
    return next.map((start) => ({ start, end: start + 1n, letter: slp.extract({ start, end: start + 1n }) }));
  });
  const owner = trace.rule === null ? undefined : explorer.rule(trace.rule);
  // A rule's families are given at its first node, and this node may be another.
  return { ...trace, lane, target, mismatches, owner };
}
