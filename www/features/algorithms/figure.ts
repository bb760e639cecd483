// Rows of boxes, arrows and marks under the text: what the stepper and the views draw.

import type { Mark, MarkFamily, Progression } from "../../../pkg/slp_playground.js";
import { RUN } from "../../kinds/drawing.ts";
import { kindOf } from "../../kinds/index.ts";
import { brief } from "../../lib/numbers.ts";
import type { Kind, Span } from "../../lib/selection.ts";
import type { Band } from "../../scene/band.ts";
import { drawMark } from "../../scene/marks.ts";
import type { Overlay } from "../../scene/overlay.ts";
import type { Paint } from "../../scene/palette.ts";
import { BOLD, clamp, type Label, textWidth } from "../../scene/shapes.ts";
import { countOf, hull, indexIn, lastOf, lengthOf, member, sample, spanAt } from "./spans.ts";

export type Piece = Span & { paint: Paint } & (
    | { look: "box" | "window" | "left" | "right" | "cross" }
    | { look: "ticks"; step: bigint }
    | { look: "stretch"; unit: bigint }
    | { look: "mark"; kind: Kind; unit: bigint }
  );

export interface Row {
  label: string;
  pieces: Piece[];
  bold?: boolean;
}

/** The colours of what is sought and of what is found. */
export const SEED: Paint = "accent";
export const COPY: Paint = "squares";

/** In ems: the height of a row, and of one that has room for a label above its pieces. */
const ROW = 1.35;
export const TALL_ROW = 2.1;

export const box = ({ start, end }: Span, paint: Paint): Piece => ({ look: "box", start, end, paint });

/** The places where a copy may start, with a tick at each where one does. */
export function windowRow(starts: Span, hits: Progression[]): Row {
  const ticks = hits.map(
    (hit): Piece => ({ look: "ticks", start: hit.first, end: lastOf(hit) + 1n, step: hit.step, paint: COPY }),
  );
  return { label: "window", pieces: [{ look: "window", ...starts, paint: "muted" }, ...ticks] };
}

export function markRow(label: string, kind: Kind, { start, end, unit }: Mark, paint = kindOf(kind).look.paint): Row {
  return { label, pieces: [{ look: "mark", kind, start, end, unit, paint }] };
}

/** Evenly spaced terms of each progression, numbered through, one in each of at most `room` rows. */
export function occurrenceRows(noun: string, progressions: Progression[], length: bigint, room: number): Row[] {
  const rows: Row[] = [];
  const total = countOf(progressions);
  let before = 0n;
  for (const { first, step, count } of progressions) {
    for (const index of sample(count, Math.ceil(room / progressions.length))) {
      const label = total > 1n ? `${noun} ${brief(before + index + 1n)}` : noun;
      rows.push({ label, pieces: [box(spanAt(first + index * step, length), COPY)] });
    }
    before += count;
  }
  return rows.slice(0, room);
}

/** Evenly spaced members, one in each of at most `room` rows. `chosen` is among them if it is a member. */
export function familyRows(kind: Kind, family: MarkFamily, room: number, chosen?: Mark): Row[] {
  const kept = chosen && indexIn(family, chosen);
  return sample(family.count, room, kept).map((index) => {
    const mark = member(family, index);
    return { ...markRow(`${kindOf(kind).words.unit} ${brief(mark.unit)}`, kind, mark), bold: index === kept };
  });
}

/** The span of all that the rows hold. */
export const reach = (rows: Row[]) => hull(rows.flatMap(({ pieces }) => pieces));

function drawArrow({ axis, em, top, height, shapes }: Band, piece: Piece, x: number, width: number): void {
  const y = top + height / 2;
  const { paint } = piece;
  const tail = axis.x(piece.look === "left" ? piece.end : piece.start);
  const tip = axis.x(piece.look === "left" ? piece.start : piece.end);
  const neck = tip - clamp(tip - tail, -0.5 * em, 0.5 * em);
  shapes.push({ shape: "path", points: [tail, y, neck, y], stroke: paint, weight: 2 });
  shapes.push({ shape: "path", points: [tip, y, neck, top + 2, neck, top + height - 2], closed: true, fill: paint });
  const text = brief(lengthOf(piece));
  const room = textWidth(text, 0.82 * em) + 4;
  if (room + 1.2 * em > width) return;
  shapes.push({ shape: "rect", x: x + (width - room) / 2, y: top, width: room, height, fill: "paper" });
  shapes.push({ shape: "text", text, x: x + width / 2, y, size: 0.82 * em, fill: paint, align: "center" });
}

function drawPiece(band: Band, piece: Piece): void {
  const { axis, top, height, shapes } = band;
  const extent = lengthOf(piece) > 0n && axis.extent(piece);
  const { paint } = piece;
  if (!extent) return;
  const rect = { shape: "rect", ...extent, y: top, height } as const;
  switch (piece.look) {
    case "box":
      shapes.push({ ...rect, radius: 2, fill: paint, opacity: 0.55 }, { ...rect, radius: 2, stroke: paint });
      break;
    case "window":
      shapes.push({ ...rect, stroke: paint, weight: 1.2, dashed: true });
      break;
    case "ticks":
      if (Number(piece.step) * axis.scale < 5) shapes.push({ ...rect, fill: paint, opacity: 0.5 });
      else {
        for (const at of axis.steps(piece.start, piece.step, piece.end - 1n)) {
          const tick = axis.extent(spanAt(at));
          if (tick) shapes.push({ ...rect, ...tick, y: top + height / 4, height: height / 2, fill: paint });
        }
      }
      break;
    case "cross": {
      const middle = { x: extent.x + extent.width / 2, y: top + height / 2 };
      shapes.push({
        shape: "text",
        text: "×",
        ...middle,
        size: 1.2 * height,
        fill: paint,
        align: "center",
        bold: true,
      });
      break;
    }
    case "stretch":
      drawMark(band, RUN, piece, paint);
      break;
    case "mark":
      drawMark(band, kindOf(piece.kind).look, piece, paint);
      break;
    default:
      drawArrow(band, piece, extent.x, extent.width);
  }
}

/** Pieces whose shape a label must not hide. */
const DETAILED: Piece["look"][] = ["mark", "stretch", "ticks"];

/** The label goes beside the pieces. If they fill the view it goes on them, or above those that have details. */
function drawRow(band: Band, { label: text, pieces, bold }: Row): void {
  const { axis, em, top, height, shapes } = band;
  const extent = axis.extent(hull(pieces));
  if (!extent) return;
  const size = 0.82 * em;
  const width = textWidth(text, bold ? BOLD * size : size);
  const label: Label = { shape: "text", text, x: 0, y: top + height / 2, size, bold, fill: bold ? "ink" : "muted" };
  const before = extent.x - 0.4 * em;
  const after = extent.x + extent.width + 0.4 * em;
  const isBeside = before >= width || after + width <= axis.width;
  const isAbove = !isBeside && pieces.some(({ look }) => DETAILED.includes(look));
  const forPieces = isAbove ? { ...band, top: top + 0.6 * height, height: 0.44 * height } : band;
  for (const piece of pieces) drawPiece(forPieces, piece);

  if (before >= width) shapes.push({ ...label, x: before, align: "right" as const });
  else if (isBeside) shapes.push({ ...label, x: after });
  else if (isAbove)
    shapes.push({ ...label, x: Math.max(0, extent.x), y: top + 0.26 * height, size: Math.min(size, 0.68 * height) });
  else {
    const x = extent.x + extent.width / 8;
    shapes.push({ shape: "rect", x, y: top, width, height, radius: 3, fill: "paper", opacity: 0.9 });
    shapes.push({ ...label, x: x + width / 2, align: "center" as const });
  }
}

/** A lane that is `room` rows high whatever it holds, so that the picture keeps still. */
export function figure(title: string, rows: (Row | undefined)[], room: number, height = ROW): Overlay["lane"] {
  const draw = (band: Band) => {
    for (const [at, row] of rows.entries()) {
      if (!row) continue;
      const line = { ...band, top: band.top + (at + 0.1) * height * band.em, height: 0.8 * height * band.em };
      drawRow(line, row);
    }
  };
  return { title, paint: "ink", height: room * height, draw };
}
