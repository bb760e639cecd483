// Counts as shading, and its key. A mark is a solid bar; shading is a pale mosaic of cells.
import { compact } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";
import type { Axis, Band } from "../band.ts";
import type { Paint } from "../palette.ts";
import { clamp, type Shading, textWidth } from "../shapes.ts";
import { type Form, NOTE } from "./heading.ts";
import type { Columns } from "./survey.ts";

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
/** The largest count that fits a cell as wide as a letter. */
const MOST_WRITTEN = 99n;

/** The logarithmic scale of tones that all the rows of a lane share. */
export class Tones {
  /** The counts in a whole column that get the palest and the deepest tone. */
  readonly low: number;
  readonly high: number;
  /** Whether some cells hold fewer than `low`. */
  readonly isCut: boolean;
  private readonly columns: Span[];
  /** For each column, the share of a whole one that it spans. */
  private readonly shares: number[];

  constructor(
    readonly survey: Columns,
    rows: bigint[][],
  ) {
    this.columns = survey.edges.slice(1).map((end, at) => ({ start: survey.edges[at], end }));
    const step = Number(survey.step);
    this.shares = this.columns.map(({ start, end }) => Number(end - start) / step);
    const { lowest, highest } = this.rangeOf(rows);
    this.high = Math.max(highest, LEAST_CONTRAST);
    this.low = Math.round(clamp(lowest, this.high / MOST_CONTRAST, this.high / LEAST_CONTRAST));
    this.isCut = lowest < this.low;
  }

  /** The range of the counts in whole columns, apart from 0. */
  private rangeOf(rows: bigint[][]): { lowest: number; highest: number } {
    let lowest = Infinity;
    let highest = 0;
    for (const counts of rows) {
      for (let column = 0; column < counts.length; column++) {
        const count = Number(counts[column]);
        if (count === 0 || this.shares[column] <= WHOLE) continue;
        lowest = Math.min(lowest, count);
        highest = Math.max(highest, count);
      }
    }
    return highest > 0 ? { lowest, highest } : { lowest: 1, highest: 1 };
  }

  /** A column that is cut short gets the tone that it would have if it went on alike. */
  private opacity(count: number, column: number): number {
    if (count === 0) return 0;
    const depth = Math.log(count / this.shares[column] / this.low) / Math.log(this.high / this.low);
    return opacityAt(Math.round(clamp(depth, 0, 1) * TONES) / TONES);
  }

  mosaicOf(counts: bigint[]): Mosaic {
    const patches: Patch[] = [];
    let last: Patch | undefined;
    for (let column = 0; column < counts.length; column++) {
      const opacity = this.opacity(Number(counts[column]), column);
      if (last?.opacity === opacity) last.past += 1;
      else {
        last = { first: column, past: column + 1, opacity };
        if (opacity > 0) patches.push(last);
      }
    }
    const cells = this.columns.map(({ start, end }, column) => ({ start, end, count: counts[column] }));
    return { cells, patches: [{ first: 0, past: cells.length, opacity: EMPTY }, ...patches] };
  }
}

function opacityAt(depth: number): number {
  return PALEST + depth * (DEEPEST - PALEST);
}

/** Neighbouring cells of one tone, from the column `first` up to `past`. */
interface Patch {
  first: number;
  past: number;
  opacity: number;
}

/** All that is needed to draw a tier's counts, wherever the view has moved since. */
export interface Mosaic {
  cells: Shading["cells"];
  patches: Patch[];
}

/** Where the columns' edges are drawn: on whole pixels, or seams would show between the cells. */
function edgesOn(axis: Axis, { edges }: Columns): number[] {
  return edges.map((edge) => Math.round(axis.x(edge)));
}

/** A mosaic with its place. */
export interface Strip {
  mosaic: Mosaic;
  top: number;
  height: number;
}

/** Draws the strips of one lane, which are given from the top down. */
export function drawStrips(band: Band, strips: Strip[], columns: Columns, fill: Paint): void {
  if (strips.length === 0) return;
  const edges = edgesOn(band.axis, columns);
  let jointsTop = strips[0].top;
  for (const [at, strip] of strips.entries()) {
    drawPatches(band, strip, edges, fill);
    drawCounts(band, strip, edges);
    // Strips that abut share their joints.
    const bottom = strip.top + strip.height;
    const nextTop = strips.at(at + 1)?.top ?? Infinity;
    if (nextTop - bottom < 1) continue;
    drawJoints(band, edges, jointsTop, bottom);
    jointsTop = nextTop;
  }
}

function drawPatches({ axis, shapes }: Band, { mosaic, top, height }: Strip, edges: number[], fill: Paint): void {
  for (const { first, past, opacity } of mosaic.patches) {
    if (edges[past] < 0 || edges[first] > axis.width) continue;
    const width = Math.max(1, edges[past] - edges[first]);
    shapes.push({ shape: "rect", x: edges[first], y: top + 0.5, width, height: height - 1, fill, opacity });
  }
}

/** The joints between the cells are one line, which runs down one joint and up the next. */
function drawJoints({ axis, shapes }: Band, edges: number[], top: number, bottom: number): void {
  const points: number[] = [];
  let y = top;
  for (const x of edges) {
    if (x < 0 || x > axis.width) continue;
    const otherEnd = y === top ? bottom : top;
    points.push(x + 0.5, y, x + 0.5, otherEnd);
    y = otherEnd;
  }
  if (points.length > 0) shapes.push({ shape: "path", points, stroke: "paper", opacity: 0.75 });
}

/** Writes the counts in cells that are as wide as a letter, since those could be taken for marks. */
function drawCounts({ axis, em, shapes }: Band, { mosaic, top, height }: Strip, edges: number[]): void {
  const { cells } = mosaic;
  const size = Math.min(0.7 * em, 0.95 * (height - 1));
  if (size < 0.5 * em) return;
  for (let column = 0; column < cells.length; column++) {
    const { count } = cells[column];
    const width = edges[column + 1] - edges[column];
    const x = edges[column] + width / 2;
    if (width < em || x < 0 || x > axis.width || count === 0n || count > MOST_WRITTEN) continue;
    shapes.push({
      shape: "text",
      text: String(count),
      x,
      y: top + height / 2 + 0.5,
      size,
      fill: "ink",
      align: "center",
    });
  }
}

/** The key's swatches: how many, and the width of each in ems. */
const SWATCHES = 5;
const SWATCH = 0.5;

/**
 * Ever shorter forms of the key, from "1 ░▒▓ 520 starts per 2,000 letters" to "░▒▓ starts". `places`
 * says by which of its places a result is counted.
 */
export function keys(band: Band, tones: Tones, places: string, fill: Paint): Form[] {
  const { step } = tones.survey;
  const low = `${tones.isCut ? "≤" : ""}${compact(tones.low)}`;
  const high = `${compact(tones.high)} ${places}`;
  const column = step === 1n ? "letter" : `${compact(step)} letters`;
  return [
    key(band, low, `${high} per ${column}`, fill),
    key(band, low, `${high} per cell`, fill),
    key(band, "few", `many ${places}`, fill),
    key(band, "", places, fill),
  ];
}

function key({ em, shapes }: Band, low: string, high: string, fill: Paint): Form {
  const size = NOTE * em;
  const gap = 0.3 * em;
  const rampLeft = textWidth(low, size) + gap;
  const rampRight = rampLeft + SWATCHES * SWATCH * em;
  return {
    width: rampRight + gap + textWidth(high, size),
    draw(left, y) {
      const label = { shape: "text", y, size, fill: "muted" } as const;
      if (low) shapes.push({ ...label, text: low, x: left + rampLeft - gap, align: "right" as const });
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
  };
}
