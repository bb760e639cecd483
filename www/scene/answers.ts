// What the pictures of the questions' answers share.
import { most } from "../lib/numbers.ts";
import type { Span } from "../lib/selection.ts";
import type { Overlay } from "./overlay.ts";
import type { Row } from "./pieces/lane.ts";

export const PAINT = "accent";

/** Lights the letters of some spans, over a lane whose pieces can be selected. */
export function picture(spans: Span[], title: string, rows: Row[]): Overlay {
  // Spans that overlap are lit as one, or their letters would drown in colour.
  const lit: NonNullable<Overlay["spans"]> = [];
  for (const { start, end } of spans.toSorted((a, b) => Number(a.start - b.start))) {
    const last = lit.at(-1);
    if (last && start < last.end) last.end = most(end, last.end);
    else if (start < end) lit.push({ start, end, paint: PAINT });
  }
  return { spans: lit, lane: { title, paint: PAINT, isSelectable: true, rows } };
}
