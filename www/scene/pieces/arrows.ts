// The arrows of a lane, from a span in one row to a span in the same row or another.
import type { Span } from "../../lib/selection.ts";
import type { Band } from "../band.ts";
import { bend } from "../bend.ts";
import type { Point } from "../regions.ts";
import { clamp, type Style } from "../shapes.ts";
import type { Arrow } from "./lane.ts";
import type { RowBand } from "./looks.ts";

/** With more arrows than this, each is drawn fainter. */
const FEW = 16;
/** In ems: the length of a head. */
const HEAD = 0.38;
/** An arrow leaves a span right of its middle and arrives left of it, so that the two are told apart. */
const LEAVES = 0.65;
const ARRIVES = 0.35;
/** In pixels: how far into a thin span an arrow moves, to meet the bar that starts there and not the gap before it. */
const INSET = 2;

/**
 * The place that is this share of the way along a span's visible part, and at least `inset` pixels into it.
 * For a span out of view it is well outside, so that no arrow seems to end at the edge.
 */
function along({ axis, em }: Band, span: Span, share: number, inset = 0): number {
  const left = axis.x(span.start);
  const right = axis.x(span.end);
  if (span.end <= axis.visible.start) return Math.min(right, -em);
  if (span.start >= axis.visible.end) return Math.max(left, axis.width + em);
  const from = Math.max(left, 0);
  const to = Math.min(right, axis.width);
  return Math.min(from + Math.max(share * (to - from), inset), axis.width);
}

/** Down from one end, round, and up to the other. The further it goes, the deeper it hangs. */
function drawHanging({ axis, em, top, height, shapes }: Band, from: Point, to: Point, line: Style): void {
  const y = top + HEAD * em;
  const left = Math.min(from.x, to.x);
  const right = Math.max(from.x, to.x);
  const depth = (top + height - y) * clamp(Math.sqrt((right - left) / axis.width), 0.25, 1);
  for (const end of [from, to]) shapes.push({ shape: "path", points: [end.x, end.y, end.x, y], ...line });
  shapes.push({ shape: "arc", from: left, to: right, y, rise: -depth, ...line });
}

function drawArrow(band: RowBand, rows: Band[], arrow: Arrow, opacity: number): void {
  const { em, paint, shapes } = band;
  const source = rows[arrow.from.row];
  const target = rows[arrow.to.row];
  const goesDown = target.top > band.top;
  const leaves = arrow.isLink ? along(source, arrow.from, 0.5) : along(source, arrow.from, LEAVES, INSET);
  const arrives = arrow.isLink ? along(target, arrow.to, 0.5) : along(target, arrow.to, ARRIVES, INSET);
  const from = { x: leaves, y: source.top + source.height };
  const to = { x: arrives, y: goesDown ? target.top : target.top + target.height };
  if (Math.max(from.x, to.x) < 0 || Math.min(from.x, to.x) > band.axis.width) return;

  const line = { stroke: paint, weight: arrow.bold ? 2.2 : 1.3, opacity };
  if (goesDown) shapes.push({ shape: "path", points: bend(from.x, from.y, to.x, to.y), ...line });
  else drawHanging(band, from, to, line);
  if (arrow.isLink) return;
  const side = 0.6 * HEAD * em;
  const neck = goesDown ? to.y - HEAD * em : to.y + HEAD * em;
  const points = [to.x, to.y, to.x - side, neck, to.x + side, neck];
  shapes.push({ shape: "path", points, closed: true, fill: paint, opacity });
}

/** `band` is the arrows' own row, and `rows` are all those of the lane. */
export function drawArrows(band: RowBand, rows: Band[], arrows: Arrow[]): void {
  const bold = arrows.filter((arrow) => arrow.bold);
  const plain = arrows.filter((arrow) => !arrow.bold);
  const opacity = bold.length > 0 ? 0.2 : clamp(FEW / plain.length, 0.35, 0.9);
  for (const arrow of plain) drawArrow(band, rows, arrow, opacity);
  for (const arrow of bold) drawArrow(band, rows, arrow, 1);
}
