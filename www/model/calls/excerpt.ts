import type { Slp } from "../../../pkg/slp_playground.js";
import { least } from "../../lib/numbers.ts";
import type { Excerpt, Span } from "../../lib/selection.ts";

/** The letters kept at each end of a long excerpt. */
const EDGE = 24n;

export function excerptOf(slp: Slp, { start, end }: Span): Excerpt {
  const omitted = end - start - 2n * EDGE;
  if (omitted <= EDGE) return { head: slp.extract({ start, end }), omitted: 0n, tail: "" };
  return { head: slp.extract({ start, end: start + EDGE }), omitted, tail: slp.extract({ start: end - EDGE, end }) };
}

/** The first letters of a span: at most so many. */
export function beginningOf(slp: Slp, { start, end }: Span, most: bigint): string {
  return slp.extract({ start, end: least(end, start + most) });
}
