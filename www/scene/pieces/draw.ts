// Turns a lane of pieces into shapes: its heading, and then each row.
import { Axis, type Band, clearGutter } from "../band.ts";
import { drawDensity } from "../density.ts";
import type { Heading } from "../lanes/heading.ts";
import { drawArrows } from "./arrows.ts";
import { placeLabel } from "./label.ts";
import { type PieceLane, ROW, type Row } from "./lane.ts";
import { drawItem, type RowBand } from "./looks.ts";
import { type Placed, placePieces, placePoints } from "./place.ts";
import { drawShort } from "./short.ts";

/** The share of a row's height that stays free above its shapes, and again below. */
const MARGIN = 0.1;
/** In ems: the most that stays free. */
const WIDEST_MARGIN = 0.15;

/** In ems, without the heading. */
export function heightOfRows({ rows }: PieceLane): number {
  return rows.reduce((sum, { height = ROW }) => sum + height, 0);
}

/** The band of each row. Where the lane was given less height than it asked for, its type shrinks with it. */
function bandsOf(body: Band, lane: PieceLane): Band[] {
  const em = body.height / heightOfRows(lane);
  let above = 0;
  return lane.rows.map(({ height = ROW, otherLength }) => {
    const margin = Math.min(MARGIN * height, WIDEST_MARGIN);
    const top = body.top + (above + margin) * em;
    above += height;
    const axis = otherLength === undefined ? body.axis : Axis.whole(otherLength, body.axis.width);
    return { ...body, axis, em, top, height: (height - 2 * margin) * em };
  });
}

/** Lets a click select the letters of each piece or crowd. A cross only marks a letter, and is left out. */
function addRegions({ top, height, regions }: Band, pieces: Placed[]): void {
  for (const { look, x, width, start, end } of pieces) {
    if (look !== "cross") regions.push({ x, y: top, width, height, target: { type: "range", start, end } });
  }
}

/** Draws all of a row but its arrows, and gives the pieces, points and crowds that are in view. */
function drawRow(band: RowBand, row: Row, isSelectable: boolean): Placed[] {
  const { axis, shapes } = band;
  if (row.short) drawShort(band, row.short);
  if (row.density) drawDensity(band, row.density, band.paint);

  const { label, top, height } = placeLabel(band, row);
  const pieces = placePieces(band, row.pieces ?? []);
  const items = [...pieces, ...placePoints(band, row.points ?? [])];
  if (row.hasTrack) shapes.push({ shape: "rect", x: 0, y: top, width: axis.width, height, fill: "well" });
  for (const item of items) drawItem({ ...band, top, height }, item);
  shapes.push(...label);
  if (isSelectable && row.otherLength === undefined) addRegions(band, pieces);
  return items;
}

export function drawPieceLane(heading: Heading, lane: PieceLane, lookOf: RowBand["lookOf"]): void {
  const { title, paint = "accent", isSelectable = false, rows } = lane;
  heading.title(title, paint);
  const bands = bandsOf(heading.body, lane).map((band) => ({ ...band, paint, lookOf }));
  const items = rows.flatMap((row, at) => drawRow(bands[at], row, isSelectable));
  for (const [at, { arrows = [] }] of rows.entries()) drawArrows(bands[at], bands, arrows);
  clearGutter(heading.body);
  if (items.some(({ look }) => look === "crowd")) heading.note("zigzag: too close to tell apart", "zigzag: several");
}
