// Counts as shading, and its key. A mark is a solid bar; shading is a pale mosaic of cells.
import { compact } from "../../lib/numbers.ts";
import type { Band } from "../band.ts";
import type { Paint } from "../palette.ts";
import { clamp, textWidth } from "../shapes.ts";
import type { Form } from "./heading.ts";
import { type Columns, columns } from "./survey.ts";

/** The opacity of an empty cell, of the emptiest other one, and of the fullest. */
const EMPTY = 0.04;
const PALEST = 0.15;
const DEEPEST = 0.66;
/** The fullest cell is at least, and at most, so many times as full as the pale end of the scale. */
const LEAST_CONTRAST = 4;
const MOST_CONTRAST = 1000;
/** A column of more than this share of a step is not one that an edge of the view cuts short. */
const WHOLE = 0.9;
/** The number of tones. Neighbours of one tone become one shape. */
const TONES = 24;

/** The logarithmic scale of tones that all the rows of a lane share. */
export class Tones {
  /** The counts in a whole column that get the palest and the deepest tone. */
  readonly low: number;
  readonly high: number;
  /** Whether some cells hold fewer than `low`. */
  readonly isCut: boolean;
  /** For each column, the share of a whole one that it spans. */
  private readonly shares: number[];

  constructor(
    readonly survey: Columns,
    rows: bigint[][],
  ) {
    this.shares = columns(survey).map(({ start, end }) => Number(end - start) / Number(survey.step));
    const inWholeColumns = rows.flatMap((counts) => counts.filter((it, at) => it > 0n && this.shares[at] > WHOLE));
    const counts = inWholeColumns.length > 0 ? inWholeColumns.map(Number) : [1];
    const lowest = Math.min(...counts);
    this.high = Math.max(...counts, LEAST_CONTRAST);
    this.low = Math.round(clamp(lowest, this.high / MOST_CONTRAST, this.high / LEAST_CONTRAST));
    this.isCut = lowest < this.low;
  }

  /** A column that is cut short gets the tone that it would have if it went on alike. */
  opacity(count: bigint, column: number): number {
    if (count === 0n) return 0;
    const depth = Math.log(Number(count) / this.shares[column] / this.low) / Math.log(this.high / this.low);
    return opacityAt(Math.round(clamp(depth, 0, 1) * TONES) / TONES);
  }
}

function opacityAt(depth: number): number {
  return PALEST + depth * (DEEPEST - PALEST);
}

export function drawShading({ axis, top, height, shapes }: Band, tones: Tones, counts: bigint[], fill: Paint): void {
  const strip = (left: number, right: number, opacity: number) =>
    shapes.push({ shape: "rect", x: left, y: top, width: right - left, height, fill, opacity });
  // Edges fall on whole pixels, or seams would show between the cells.
  const edge = (column: number) => Math.round(axis.x(tones.survey.edges[column]));
  strip(edge(0), edge(counts.length), EMPTY);
  const opacities = counts.map((count, column) => tones.opacity(count, column));
  let first = 0;
  for (const [column, opacity] of opacities.entries()) {
    if (opacities[column + 1] === opacity) continue;
    if (opacity > 0) strip(edge(first), Math.max(edge(first) + 1, edge(column + 1)), opacity);
    first = column + 1;
  }
  // The joints between the cells are one line, which runs up one joint and down the next.
  const points = tones.survey.edges.flatMap((_, column) => {
    const x = edge(column) + 0.5;
    const ends = [x, top - 0.5, x, top + height + 0.5];
    return column % 2 === 0 ? ends : [...ends.slice(2), ...ends.slice(0, 2)];
  });
  shapes.push({ shape: "path", points, stroke: "paper", opacity: 0.75 });
}

/** Writes the counts in cells that are as wide as a letter, since those could be taken for marks. */
export function drawCounts({ axis, em, top, height, shapes }: Band, { edges, step }: Columns, counts: bigint[]): void {
  const size = Math.min(0.7 * em, 0.95 * height);
  const width = Number(step) * axis.scale;
  if (size < 0.5 * em || width < em) return;
  for (const [column, count] of counts.entries()) {
    const text = String(count);
    const x = (axis.x(edges[column]) + axis.x(edges[column + 1])) / 2;
    if (count === 0n || textWidth(text, size) > width - 2 || x < 0 || x > axis.width) continue;
    shapes.push({ shape: "text", text, x, y: top + height / 2 + 0.5, size, fill: "ink", align: "center" });
  }
}

/** The key's swatches: how many, and the width of each in ems. */
const SWATCHES = 5;
const SWATCH = 0.5;

/** The key in full, as in "1 ░▒▓ 520 per 2,000 letters", and without the width of a column for where room is short. */
export function keys({ em, shapes }: Band, tones: Tones, fill: Paint, size: number): Form[] {
  const { step } = tones.survey;
  const low = `${tones.isCut ? "≤" : ""}${compact(tones.low)}`;
  const per = step === 1n ? "per letter" : `per ${compact(step)} letters`;
  const gap = 0.3 * em;
  const rampLeft = textWidth(low, size) + gap;
  const rampRight = rampLeft + SWATCHES * SWATCH * em;
  return [`${compact(tones.high)} ${per}`, compact(tones.high)].map((high) => ({
    width: rampRight + gap + textWidth(high, size),
    draw(left, y) {
      const label = { shape: "text", y, size, fill: "muted" } as const;
      shapes.push({ ...label, text: low, x: left + rampLeft - gap, align: "right" as const });
      for (let at = 0; at < SWATCHES; at++) {
        const box = {
          x: left + rampLeft + at * SWATCH * em,
          y: y - 0.35 * em,
          width: SWATCH * em - 1,
          height: 0.7 * em,
        };
        shapes.push({ shape: "rect", ...box, fill, opacity: opacityAt(at / (SWATCHES - 1)) });
      }
      shapes.push({ ...label, text: high, x: left + rampRight + gap });
    },
  }));
}
