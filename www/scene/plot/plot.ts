// A plot of lines on two axes, as shapes.
import { superscript } from "../../lib/numbers.ts";
import type { Paint } from "../palette.ts";
import { holds, type Point } from "../regions.ts";
import { type Box, clamp, type Scene, type Shape, type Size, type Style, textWidth } from "../shapes.ts";
import { Scale, tickText } from "./scale.ts";

export interface PlotAxis {
  title: string;
  isLog: boolean;
}

export interface Series {
  /** By ascending x. One that an axis has no place for, such as 0 on a logarithmic one, breaks the line. */
  points: Point[];
  paint: Paint;
  /** Its entry in the key, if it has one. */
  name?: string;
  dashed?: boolean;
  /** A thick line, for when paints and dashes have run out. */
  heavy?: boolean;
  /**
   * "samples" (default) are dots, joined to guide the eye. "corners" are those of a function that is
   * linear between them, and so curved on a logarithmic axis.
   */
  are?: "samples" | "corners";
  /** What is plotted for each point of that function, such as y / x. Default: the point itself. */
  shownAs?: (point: Point) => Point;
}

/** A ringed point. */
export interface PlotMark extends Point {
  paint: Paint;
  label?: string;
}

export interface Plot {
  x: PlotAxis;
  y: PlotAxis;
  series: Series[];
  marks?: PlotMark[];
}

export interface PlotScene extends Scene {
  /** The value of x at a distance from the left edge, or the nearest that the plot has. */
  xAt: (pixels: number) => number;
}

/** In ems: the size of type, the height of a line of it, and the room around the frame and between ticks. */
const TYPE = 0.8;
const LINE = 1.25;
const INSET = 0.55;
const TICK_HEIGHT = 2;
const TICK_GAP = 1;
/** In pixels: a curve is drawn in pieces about this long, and nearer points than `FINEST` are one. */
const PIECE = 3;
const FINEST = 0.25;
/** In pixels: the weight of a heavy line. */
const HEAVY = 5;
/** In ems: the least height under the key, for the frame and the axis of x. */
const LEAST_BODY = 10;

/** The two scales, laid over a box. */
class Frame {
  constructor(
    readonly box: Box,
    readonly x: Scale,
    readonly y: Scale,
  ) {}

  holds({ x, y }: Point): boolean {
    return this.x.holds(x) && this.y.holds(y);
  }

  place({ x, y }: Point): Point {
    const { box } = this;
    return { x: box.x + this.x.share(x) * box.width, y: box.y + (1 - this.y.share(y)) * box.height };
  }
}

/** The height that a plot needs at a width, which grows with its key. */
export function leastHeight(plot: Plot, { width, em }: Size): number {
  return drawKey([], plot, width, em) + LEAST_BODY * em;
}

export function plotScene(plot: Plot, { width, height, em }: Size): PlotScene {
  const shapes: Shape[] = [];
  const top = drawKey(shapes, plot, width, em) + INSET * em;
  const frameHeight = Math.max(em, height - top - (2 * LINE + 0.2) * em);

  const points = [
    ...plot.series.flatMap(({ points, shownAs }) => (shownAs ? points.map(shownAs) : points)),
    ...(plot.marks ?? []),
  ];
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const xScale = new Scale(xs, plot.x.isLog, false);
  const yScale = new Scale(ys, plot.y.isLog, true);
  const yTicks = yScale.ticks(1 + frameHeight / (TICK_HEIGHT * em));
  const left = widest(yScale, yTicks, em) + INSET * em;
  const box = { x: left, y: top, width: Math.max(em, width - left - 2 * INSET * em), height: frameHeight };
  const frame = new Frame(box, xScale, yScale);

  drawGrid(shapes, frame, yTicks, { width, height, em });
  const titleAt = { x: box.x + box.width / 2, y: height - (LINE * em) / 2 };
  shapes.push({ shape: "text", text: plot.x.title, ...titleAt, size: TYPE * em, fill: "muted", align: "center" });
  const drawn = plot.series.flatMap((series) => drawSeries(shapes, frame, series, em));
  for (const mark of plot.marks ?? []) if (frame.holds(mark)) drawMark(shapes, frame, mark, drawn, em);

  const xAt = (pixels: number) => xScale.valueAt(clamp((pixels - box.x) / box.width, 0, 1));
  return { width, height, shapes, regions: [], textBox: box, xAt };
}

/** A logarithmic scale that reaches this far has all its ticks written as powers. */
const POWERS_FROM = 1e5;

function textOf(scale: Scale, tick: number): string {
  const exponent = Math.log10(tick);
  const isPower = scale.isLog && scale.high >= POWERS_FROM && exponent > 1 && Number.isInteger(exponent);
  return isPower ? `10${superscript(exponent)}` : tickText(tick);
}

function widest(scale: Scale, ticks: number[], em: number): number {
  return Math.max(0, ...ticks.map((tick) => textWidth(textOf(scale, tick), TYPE * em)));
}

/** Writes the title of y and the names of the series, in as many lines as they need. Gives their height. */
function drawKey(shapes: Shape[], plot: Plot, width: number, em: number): number {
  const size = TYPE * em;
  const sample = 1.2 * em;
  let y = (LINE * em) / 2;
  shapes.push({ shape: "text", text: plot.y.title, x: 0, y, size, fill: "muted" });
  let x = textWidth(plot.y.title, size) + em;
  for (const { name, paint, dashed, heavy } of plot.series) {
    if (!name) continue;
    const needed = sample + 0.3 * em + textWidth(name, size);
    if (x + needed > width) {
      x = 0;
      y += LINE * em;
    }
    shapes.push({ shape: "path", points: [x, y, x + sample, y], stroke: paint, weight: heavy ? HEAVY : 2, dashed });
    shapes.push({ shape: "text", text: name, x: x + sample + 0.3 * em, y, size, fill: "ink" });
    x += needed + em;
  }
  return y + (LINE * em) / 2;
}

function drawGrid(shapes: Shape[], { box, x: xScale, y: yScale }: Frame, yTicks: number[], { width, em }: Size): void {
  const right = box.x + box.width;
  const bottom = box.y + box.height;
  const type = { shape: "text", size: TYPE * em, fill: "muted" } as const;
  for (const tick of yTicks) {
    const y = bottom - yScale.share(tick) * box.height;
    shapes.push({ shape: "path", points: [box.x, y, right, y], stroke: "rule" });
    shapes.push({ ...type, text: textOf(yScale, tick), x: box.x - 0.4 * em, y, align: "right" as const });
  }
  const tickWidth = widest(xScale, xScale.ticks(box.width / (2 * em)), em) + TICK_GAP * em;
  for (const tick of xScale.ticks(box.width / tickWidth)) {
    const x = box.x + xScale.share(tick) * box.width;
    const text = textOf(xScale, tick);
    const middle = Math.min(x, width - textWidth(text, type.size) / 2);
    shapes.push({ shape: "path", points: [x, box.y, x, bottom], stroke: "rule" });
    shapes.push({ ...type, text, x: middle, y: bottom + 0.8 * em, align: "center" as const });
  }
  shapes.push({ shape: "path", points: [box.x, box.y, box.x, bottom, right, bottom], stroke: "edge" });
}

/** Gives the places that its line goes through. */
function drawSeries(shapes: Shape[], frame: Frame, series: Series, em: number): Point[] {
  const { paint, dashed, heavy, are = "samples", shownAs = (point: Point) => point } = series;
  const placeOf = (point: Point) => frame.place(shownAs(point));
  const stretches = unbroken(series.points, (point) => frame.holds(shownAs(point)));
  const lines = stretches.map((stretch) => (are === "corners" ? curve(stretch, placeOf) : stretch.map(placeOf)));
  // Dots that would touch say nothing that the line does not.
  const radius = 0.17 * em;
  const hasDots = are === "samples" && !dashed && 3 * radius * series.points.length < frame.box.width;
  const usualWeight = dashed ? 1.3 : 2;
  for (const line of lines) {
    const points = line.flatMap(({ x, y }) => [x, y]);
    shapes.push({ shape: "path", points, stroke: paint, weight: heavy ? HEAVY : usualWeight, dashed });
    if (hasDots || line.length === 1) shapes.push(...line.map((point) => disc(point, radius, { fill: paint })));
  }
  return lines.flat();
}

/** The points in stretches, without those that have no place. */
function unbroken(points: Point[], hasPlace: (point: Point) => boolean): Point[][] {
  const stretches: Point[][] = [[]];
  for (const point of points) {
    if (hasPlace(point)) stretches[stretches.length - 1].push(point);
    else stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}

/** The places of a function that is linear between its corners. Each line is halved until its pieces are short. */
function curve(corners: Point[], placeOf: (point: Point) => Point): Point[] {
  const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
  const ahead = corners.toReversed();
  let here = ahead.pop() as Point;
  const line = [placeOf(here)];
  for (let next = ahead.at(-1); next; next = ahead.at(-1)) {
    const place = placeOf(next);
    if (distance(placeOf(here), place) > PIECE) {
      ahead.push({ x: (here.x + next.x) / 2, y: (here.y + next.y) / 2 });
      continue;
    }
    here = ahead.pop() as Point;
    if (distance(line[line.length - 1], place) > FINEST) line.push(place);
  }
  return line;
}

function drawMark(shapes: Shape[], frame: Frame, mark: PlotMark, drawn: Point[], em: number): void {
  const place = frame.place(mark);
  shapes.push(disc(place, 0.3 * em, { stroke: mark.paint, weight: 2 }));
  if (!mark.label) return;
  const size = TYPE * em;
  const patch = clearestPatch(frame.box, place, 1.15 * textWidth(mark.label, size), 1.2 * size, drawn);
  const middle = { x: patch.x + patch.width / 2, y: patch.y + patch.height / 2 };
  shapes.push({ shape: "rect", ...patch, radius: 3, fill: "paper", opacity: 0.85 });
  shapes.push({ shape: "text", text: mark.label, ...middle, size, fill: mark.paint, align: "center", bold: true });
}

/** Of the places for a label around a point, the one inside the frame that hides least. */
function clearestPatch(frame: Box, around: Point, width: number, height: number, drawn: Point[]): Box {
  const gap = 0.5 * height;
  const lefts = [around.x + gap, around.x - gap - width, around.x - width / 2];
  const tops = [around.y - gap - height, around.y + gap, around.y - height / 2];
  const patches = tops.flatMap((top) =>
    lefts.map((left) => {
      const x = clamp(left, frame.x + 2, frame.x + frame.width - width);
      const y = clamp(top, frame.y - gap, frame.y + frame.height - height);
      return { x, y, width, height };
    }),
  );
  const hidden = (patch: Box) =>
    holds(patch, around, gap - 1) ? Infinity : drawn.filter((point) => holds(patch, point, 2)).length;
  return patches.reduce((best, patch) => (hidden(patch) < hidden(best) ? patch : best));
}

function disc({ x, y }: Point, radius: number, style: Style): Shape {
  return { shape: "rect", x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, radius, ...style };
}
