// Rows of boxes, arrows and marks under the text: what the stepper and the views draw.

import type { Direction, Mark, MarkFamily, Progression } from "../../../pkg/slp_playground.js";
import { kindOf } from "../../kinds/index.ts";
import { brief } from "../../lib/numbers.ts";
import { hull, type Kind, type Span } from "../../lib/selection.ts";
import type { Paint } from "../../scene/palette.ts";
import type { Piece as AnyPiece, Row as AnyRow, PieceLane } from "../../scene/pieces/lane.ts";
import { countOf, indexIn, lengthOf, member, sample, spanAt } from "./spans.ts";

/** Here every piece has a colour of its own, and every row has pieces. */
export type Piece = AnyPiece & { paint: Paint };
export type Row = AnyRow & { pieces: Piece[] };

/** The colours of what is sought and of what is found. */
export const SEED: Paint = "accent";
export const COPY: Paint = "squares";

/** In ems: the height of a row that has room for a label above its pieces. */
export const TALL_ROW = 2.1;

export const box = ({ start, end }: Span, paint: Paint): Piece => ({ look: "pale", start, end, paint });

/** An arrow along the letters that an extension reads, which bears their number. */
export function arrow(look: Direction, { start, end }: Span, paint: Paint): Piece {
  return { look, start, end, paint, labels: [brief(lengthOf({ start, end }))] };
}

/** The places where a copy may start, with a dot at each where one does. */
export function windowRow({ start, end }: Span, hits: Progression[]): Row {
  return {
    label: "window",
    pieces: [{ look: "dashed", start, end, paint: "muted" }],
    points: hits.map((hit) => ({ ...hit, look: "dot", paint: COPY })),
  };
}

export function markRow(label: string, kind: Kind, { start, end, unit }: Mark, paint = kindOf(kind).look.paint): Row {
  return { label, pieces: [{ look: "result", kind, start, end, unit, paint }] };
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

/** A lane that is `room` rows high whatever it holds, so that the picture keeps still. */
export function figure(title: string, rows: (Row | undefined)[], room: number, height?: number): PieceLane {
  return { title, paint: "ink", rows: Array.from({ length: room }, (_, at) => ({ ...rows[at], height })) };
}
