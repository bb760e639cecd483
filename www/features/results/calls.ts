import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { SHALLOW } from "../../lib/limits.ts";
import type { Span } from "../../lib/selection.ts";
import type { InSpan } from "../../model/calls/lanes.ts";

/** The most letters shown beside a listed result. */
const PREVIEW = 16n;

export function list({ slp }: Held, { lane, span, limit }: InSpan & { limit: number }) {
  const preview = ({ start, end }: Span) => slp.extract({ start, end: end - start > PREVIEW ? start + PREVIEW : end });
  const isShallow = slp.height <= SHALLOW;
  return wasm
    .laneList(slp, lane, { ...span, limit })
    .map((mark) => ({ mark, letters: isShallow ? preview(mark) : "" }));
}

export function witnesses({ slp }: Held): wasm.Witnesses {
  return wasm.witnesses(slp);
}
