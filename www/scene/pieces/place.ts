// Where the pieces and points of a row lie in the view.
//
// What is too thin to see is widened, so that nothing vanishes. Thin things that would then run together
// could be taken for one long piece, so they become a crowd, which has a look of its own.
import { least, most } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";
import type { Axis, Band } from "../band.ts";
import type { Paint } from "../palette.ts";
import { clamp } from "../shapes.ts";
import type { Piece, Points } from "./lane.ts";

/** In pixels: the least width of a piece or a point. */
export const THINNEST = 3;
/** In ems: the width of a cross. */
export const CROSS = 0.9;
/** In pixels: how far two places may differ by rounding alone. */
const SLACK = 0.01;

/** What a row shows: a piece, one point, or a crowd of either. */
export type Item = Piece | (Span & { look: "tick" | "dot" | "crowd"; paint?: Paint; labels?: undefined });

/** An item with its visible part, in pixels. */
export type Placed = Item & { x: number; width: number };

/** From the first of the points to the last. A dot takes up its letter, and a tick takes up nothing. */
export function spanOfPoints({ first, step = 1n, count = 1n, look }: Points): Span {
  const last = first + step * (count - 1n);
  return { start: first, end: look === "dot" ? last + 1n : last };
}

/** In pixels, before it is widened or cut to the view. */
function trueWidth(axis: Axis, { start, end }: Span): number {
  return Number(end - start) * axis.scale;
}

/** Whether an item is drawn wider than it is. Arrows and crosses keep a legible size of their own. */
export function isThin(axis: Axis, item: Item): boolean {
  const isSign = item.look === "left" || item.look === "right" || item.look === "cross";
  return !isSign && trueWidth(axis, item) < THINNEST;
}

/** The item with its place, or nothing if it is out of view. */
function place(axis: Axis, item: Item): Placed[] {
  if (item.look !== "tick") {
    const extent = item.start < item.end && axis.extent(item, THINNEST);
    return extent ? [{ ...item, ...extent }] : [];
  }
  // A tick has no letter that could be in view, and may stand on the very edge.
  const x = axis.x(item.start);
  const isInView = x > -SLACK && x < axis.width + SLACK;
  return isInView ? [{ ...item, x: x - THINNEST / 2, width: THINNEST }] : [];
}

/** The crowd of two neighbours. It is grey if their colours differ, or are those of tiles and too light for a line. */
function crowdOf(left: Placed, right: Placed): Placed {
  const keepsPaint = left.paint === right.paint && left.look !== "tile";
  return {
    look: "crowd",
    start: least(left.start, right.start),
    end: most(left.end, right.end),
    paint: keepsPaint ? left.paint : "muted",
    x: left.x,
    width: Math.max(left.width, right.x + right.width - left.x),
  };
}

/** The items in view, with crowds for the thin ones that overlap. Thin ones come last, so that none is hidden. */
function placeItems(axis: Axis, items: Item[]): Placed[] {
  const placed = items.flatMap((item) => place(axis, item));
  const canCrowd = (item: Item) => item.look === "crowd" || isThin(axis, item);
  const wide = placed.filter((item) => !canCrowd(item));
  const thin: Placed[] = [];
  for (const item of placed.filter(canCrowd).sort((a, b) => a.x - b.x)) {
    const last = thin.at(-1);
    if (last && item.x < last.x + last.width - SLACK) thin[thin.length - 1] = crowdOf(last, item);
    else thin.push(item);
  }
  return [...wide, ...thin];
}

/** A cross that is wider than its letter would hide the head of an arrow that stops there, so it stands past the tip. */
function pastArrows({ axis, em }: Band, cross: Placed, pieces: Piece[]): Placed {
  const width = CROSS * em;
  if (cross.width >= width) return cross;
  const stopsRight = pieces.some(({ look, end }) => look === "right" && end === cross.start);
  const stopsLeft = pieces.some(({ look, start }) => look === "left" && start === cross.end);
  if (!stopsRight && !stopsLeft) return cross;
  // Near the edge that an arrow starts from, its head needs room inside the view.
  const x = stopsRight
    ? Math.max(axis.x(cross.start), THINNEST)
    : Math.min(axis.x(cross.end), axis.width - THINNEST) - width;
  return { ...cross, x: clamp(x, 0, axis.width - width), width };
}

export function placePieces(band: Band, pieces: Piece[]): Placed[] {
  return placeItems(band.axis, pieces).map((it) => (it.look === "cross" ? pastArrows(band, it, pieces) : it));
}

/** The points near the view one by one, or all as one crowd if they are too close. So their number costs nothing. */
function itemsOf(axis: Axis, points: Points): Item[] {
  const { first, step = 1n, count = 1n, look = "tick", paint } = points;
  const itemAt = (at: bigint): Item => ({ ...spanOfPoints({ first: at, look }), look, paint });
  if (count === 1n) return [itemAt(first)];
  if (Number(step) * axis.scale < THINNEST) return [{ ...spanOfPoints(points), look: "crowd", paint }];
  return Array.from(axis.steps(first, step, first + step * (count - 1n)), itemAt);
}

export function placePoints({ axis }: Band, points: Points[]): Placed[] {
  const items = points.flatMap((it) => itemsOf(axis, it));
  return placeItems(axis, items);
}
