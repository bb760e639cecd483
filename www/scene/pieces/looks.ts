// One piece, point or crowd, drawn to fill a band that is one row high.
import type { Kind } from "../../lib/selection.ts";
import type { Band } from "../band.ts";
import { NOTE } from "../lanes/heading.ts";
import { drawMark, type Look } from "../marks.ts";
import type { Paint } from "../palette.ts";
import { type Box, clamp, type Style, textWidth } from "../shapes.ts";
import type { BarLook } from "./lane.ts";
import { isThin, type Placed, THINNEST } from "./place.ts";

/** A row's band, with what all of its items share. */
export interface RowBand extends Band {
  /** The colour of what has none of its own. */
  paint: Paint;
  /** How each kind of result looks. */
  lookOf: (kind: Kind) => Look;
}

/** In ems: the length of an arrow's head, and of the fading end of a piece that goes on outside the view. */
const HEAD = 0.5;
const FADE = 0.9;
/** The number of ever paler steps in which such an end fades. */
const FADE_STEPS = 4;
/** In pixels: the width of one stroke of a crowd's zigzag. */
const ZIGZAG = 2.5;

/** The styles of the rectangles that make a bar, from back to front. */
function layersOf(look: BarLook, paint: Paint): Style[] {
  switch (look) {
    case "solid":
      return [{ fill: paint }];
    case "pale":
      return [{ fill: paint, opacity: 0.55 }, { stroke: paint }];
    case "hollow":
      return [{ fill: paint, opacity: 0.12 }, { stroke: paint }];
    case "dashed":
      return [{ stroke: paint, weight: 1.2, dashed: true }];
    case "tile":
      return [{ fill: paint, stroke: "edge", weight: 0.7 }];
  }
}

/** A bar leaves a little free at each end, so that two that abut are visibly two. */
function barBox({ top, height }: Band, { x, width }: { x: number; width: number }): Box {
  const margin = width < 3 * THINNEST ? 0.5 : 1;
  return { x: x + margin, y: top, width: width - 2 * margin, height };
}

function drawBar(band: Band, bar: Extract<Placed, { look?: BarLook }>, paint: Paint): void {
  const { axis, shapes } = band;
  const rect = { shape: "rect", ...barBox(band, bar), radius: 2 } as const;
  // A widened bar would fill the gap between its neighbours, and join them into one.
  if (isThin(axis, bar)) shapes.push({ ...rect, x: rect.x - 1, width: rect.width + 2, radius: 0, fill: "paper" });
  for (const style of layersOf(bar.look ?? "solid", paint)) shapes.push({ ...rect, ...style });
  const core = bar.core && axis.extent(bar.core, THINNEST);
  if (core) shapes.push({ ...rect, ...barBox(band, core), fill: paint });
  if (bar.bold) shapes.push({ ...rect, stroke: "ink", weight: 1.6 });
}

/** An arrow too short for its head grows backwards from its tip, unless that would push it over the view's edge. */
function drawArrow({ axis, em, top, height, shapes }: Band, arrow: Placed, paint: Paint): void {
  const isRight = arrow.look === "right";
  const tail = axis.x(isRight ? arrow.start : arrow.end);
  const trueTip = axis.x(isRight ? arrow.end : arrow.start);
  const startsInView = tail > -1 && tail < axis.width + 1;
  const clearOfEdge = isRight ? Math.max(trueTip, THINNEST) : Math.min(trueTip, axis.width - THINNEST);
  const tip = startsInView ? clearOfEdge : trueTip;
  const head = clamp(Math.abs(tip - tail), THINNEST, HEAD * em);
  const neck = isRight ? tip - head : tip + head;
  const y = top + height / 2;
  shapes.push({ shape: "path", points: [tail, y, neck, y], stroke: paint, weight: 2 });
  shapes.push({ shape: "path", points: [tip, y, neck, top + 2, neck, top + height - 2], closed: true, fill: paint });
}

/** A zigzag, which no single piece has. */
function drawCrowd({ top, height, shapes }: Band, { x, width }: Placed, paint: Paint): void {
  const strokes = Math.max(2, Math.round(width / ZIGZAG));
  const points: number[] = [];
  for (let corner = 0; corner <= strokes; corner++) {
    points.push(x + (width * corner) / strokes, corner % 2 === 0 ? top + height : top);
  }
  shapes.push({ shape: "path", points, stroke: paint, weight: 1.1 });
}

function drawShape(band: RowBand, item: Placed, paint: Paint): void {
  const { top, height, shapes } = band;
  const x = item.x + item.width / 2;
  const y = top + height / 2;
  switch (item.look) {
    case "tick":
      shapes.push({ shape: "path", points: [x, top, x, top + height], stroke: paint, weight: 2 });
      break;
    case "dot":
      shapes.push({ shape: "rect", ...barBox(band, item), y: y - height / 4, height: height / 2, fill: paint });
      break;
    case "cross":
      shapes.push({ shape: "text", text: "×", x, y, size: 1.2 * height, fill: paint, align: "center", bold: true });
      break;
    case "crowd":
      drawCrowd(band, item, paint);
      break;
    case "left":
    case "right":
      drawArrow(band, item, paint);
      break;
    case "result":
      drawMark(band, band.lookOf(item.kind), item, paint);
      break;
    default:
      drawBar(band, item, paint);
  }
}

/** Fades each end at which an item goes on outside the view. Gives the width that one such end takes, or 0. */
function fadeCutEnds({ axis, em, top, height, shapes }: Band, item: Placed): number {
  const isCutLeft = axis.x(item.start) < -THINNEST;
  const isCutRight = axis.x(item.end) > axis.width + THINNEST;
  if (!isCutLeft && !isCutRight) return 0;
  const reach = Math.min(FADE * em, item.width / 2);
  for (let step = 1; step <= FADE_STEPS; step++) {
    const width = (reach * step) / FADE_STEPS;
    const veil = { shape: "rect", y: top - 1, width, height: height + 2, fill: "paper", opacity: 0.35 } as const;
    if (isCutLeft) shapes.push({ ...veil, x: 0 });
    if (isCutRight) shapes.push({ ...veil, x: axis.width - width, width: width + 1 });
  }
  return reach;
}

/** Writes the first label that fits in the middle of the item's visible part, keeping `margin` from both its ends. */
function drawLabel({ em, top, height, shapes }: Band, item: Placed, paint: Paint, margin: number): void {
  const size = NOTE * em;
  const isOnShaft = item.look === "left" || item.look === "right";
  const room = item.width - 4 - 2 * Math.max(margin, isOnShaft ? HEAD * em : 0);
  const text = item.labels?.find((it) => textWidth(it, size) <= room);
  if (!text) return;
  const x = item.x + item.width / 2;
  const width = textWidth(text, size) + 4;
  if (isOnShaft) shapes.push({ shape: "rect", x: x - width / 2, y: top, width, height, fill: "paper" });
  const fill = isOnShaft ? paint : inkOn(item);
  shapes.push({ shape: "text", text, x, y: top + height / 2, size, fill, align: "center" });
}

/** The colour that can be read on an item. */
function inkOn({ look = "solid" }: Placed): Paint {
  return look === "solid" ? "paper" : "ink";
}

export function drawItem(band: RowBand, item: Placed): void {
  const paint = item.paint ?? band.paint;
  drawShape(band, item, paint);
  const faded = fadeCutEnds(band, item);
  drawLabel(band, item, paint, faded);
}
