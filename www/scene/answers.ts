// The shapes that answers are drawn with.
import { most } from "../lib/numbers.ts";
import type { Span } from "../lib/selection.ts";
import type { Band } from "./band.ts";
import type { Overlay } from "./overlay.ts";

export const PAINT = "accent";

/** Lights the letters of some spans, and draws in a lane `height` ems high. */
export function picture(spans: Span[], title: string, height: number, draw: (band: Band) => void): Overlay {
  // Spans that overlap are lit as one, or their letters would drown in colour.
  const lit: NonNullable<Overlay["spans"]> = [];
  for (const { start, end } of spans.toSorted((a, b) => Number(a.start - b.start))) {
    const last = lit.at(-1);
    if (last && start < last.end) last.end = most(end, last.end);
    else if (start < end) lit.push({ start, end, paint: PAINT });
  }
  return { spans: lit, lane: { title, paint: PAINT, height, draw } };
}

/** The part of a band that starts `from` ems down and is `height` ems high. */
export function stripe(band: Band, from: number, height: number): Band {
  return { ...band, top: band.top + from * band.em, height: height * band.em };
}

/** A span as a bar that can be pointed at. With `solid`, the rest of it is hollow. */
export function drawBar({ axis, top, height, shapes, regions }: Band, span: Span, solid = span): void {
  const boxOf = (part: Span) => {
    const extent = axis.extent(part, 3);
    return extent && { x: extent.x + 0.5, width: extent.width - 1, y: top, height };
  };
  const whole = boxOf(span);
  const core = boxOf(solid);
  if (!whole) return;
  if (solid !== span) {
    shapes.push({ shape: "rect", ...whole, radius: 2, fill: PAINT, opacity: 0.15 });
    shapes.push({ shape: "rect", ...whole, radius: 2, stroke: PAINT });
  }
  if (core) shapes.push({ shape: "rect", ...core, radius: 2, fill: PAINT, opacity: 0.85 });
  regions.push({ ...whole, target: { type: "range", start: span.start, end: span.end } });
}

/** The middle of a span's visible part, or a point past the edge that it lies beyond. */
export function middleOf({ axis }: Band, span: Span): number {
  const extent = axis.extent(span);
  return extent ? extent.x + extent.width / 2 : axis.x(span.start);
}

export function drawTick({ top, height, shapes }: Band, x: number): void {
  shapes.push({ shape: "path", points: [x, top, x, top + height], stroke: PAINT, weight: 2 });
}

export function drawNote({ em, top, height, shapes }: Band, text: string): void {
  shapes.push({ shape: "text", text, x: 0, y: top + height / 2, size: 0.82 * em, fill: "muted" });
}
