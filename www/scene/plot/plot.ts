// A plot of lines on two axes, as shapes.
import type { Paint } from "../palette.ts";
import type { Point } from "../regions.ts";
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
  /**
   * "samples" (default) are dots, joined to guide the eye. "corners" are those of a function that is
   * linear between them, and so curved on a logarithmic axis.
   */
  are?: "samples" | "corners";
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

export function plotScene(plot: Plot, { width, height, em }: Size): PlotScene {
  const shapes: Shape[] = [];
  const top = drawKey(shapes, plot, width, em) + INSET * em;
  const frameHeight = Math.max(em, height - top - (2 * LINE + 0.2) * em);

  const points = [...plot.series.flatMap((series) => series.points), ...(plot.marks ?? [])];
  const xs = points.map(({ x }) => x);
  const ys = points.map(({ y }) => y);
  const xScale = new Scale(xs, plot.x.isLog, false);
  const yScale = new Scale(ys, plot.y.isLog, true);
  const yTicks = yScale.ticks(1 + frameHeight / (TICK_HEIGHT * em));
  const left = widest(yTicks, em) + INSET * em;
  const box = { x: left, y: top, width: Math.max(em, width - left - 2 * INSET * em), height: frameHeight };
  const frame = new Frame(box, xScale, yScale);

  drawGrid(shapes, frame, yTicks, { width, height, em });
  const titleAt = { x: box.x + box.width / 2, y: height - (LINE * em) / 2 };
  shapes.push({ shape: "text", text: plot.x.title, ...titleAt, size: TYPE * em, fill: "muted", align: "center" });
  for (const series of plot.series) drawSeries(shapes, frame, series, em);
  for (const mark of plot.marks ?? []) if (frame.holds(mark)) drawMark(shapes, frame, mark, em);

  const xAt = (pixels: number) => xScale.valueAt(clamp((pixels - box.x) / box.width, 0, 1));
  return { width, height, shapes, regions: [], textBox: box, xAt };
}

function widest(ticks: number[], em: number): number {
  return Math.max(0, ...ticks.map((tick) => textWidth(tickText(tick), TYPE * em)));
}

/** Writes the title of y and the names of the series, in as many lines as they need. Gives their height. */
function drawKey(shapes: Shape[], plot: Plot, width: number, em: number): number {
  const size = TYPE * em;
  const sample = 1.2 * em;
  let y = (LINE * em) / 2;
  shapes.push({ shape: "text", text: plot.y.title, x: 0, y, size, fill: "muted" });
  let x = textWidth(plot.y.title, size) + em;
  for (const { name, paint, dashed } of plot.series) {
    if (!name) continue;
    const needed = sample + 0.3 * em + textWidth(name, size);
    if (x + needed > width) {
      x = 0;
      y += LINE * em;
    }
    shapes.push({ shape: "path", points: [x, y, x + sample, y], stroke: paint, weight: 2, dashed });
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
    shapes.push({ ...type, text: tickText(tick), x: box.x - 0.4 * em, y, align: "right" as const });
  }
  const tickWidth = widest(xScale.ticks(box.width / (2 * em)), em) + TICK_GAP * em;
  for (const tick of xScale.ticks(box.width / tickWidth)) {
    const x = box.x + xScale.share(tick) * box.width;
    const text = tickText(tick);
    const middle = Math.min(x, width - textWidth(text, type.size) / 2);
    shapes.push({ shape: "path", points: [x, box.y, x, bottom], stroke: "rule" });
    shapes.push({ ...type, text, x: middle, y: bottom + 0.8 * em, align: "center" as const });
  }
  shapes.push({ shape: "path", points: [box.x, box.y, box.x, bottom, right, bottom], stroke: "edge" });
}

function drawSeries(shapes: Shape[], frame: Frame, series: Series, em: number): void {
  const { paint, dashed, are = "samples" } = series;
  for (const stretch of unbroken(frame, series.points)) {
    const line = are === "corners" ? curve(frame, stretch) : stretch.map((point) => frame.place(point));
    const points = line.flatMap(({ x, y }) => [x, y]);
    shapes.push({ shape: "path", points, stroke: paint, weight: dashed ? 1.3 : 2, dashed });
    // Dots that would touch say nothing that the line does not.
    const radius = 0.17 * em;
    const hasDots = are === "samples" && !dashed && 3 * radius * series.points.length < frame.box.width;
    if (hasDots || line.length === 1) shapes.push(...line.map((point) => disc(point, radius, { fill: paint })));
  }
}

/** The points in stretches, without those that the frame has no place for. */
function unbroken(frame: Frame, points: Point[]): Point[][] {
  const stretches: Point[][] = [[]];
  for (const point of points) {
    if (frame.holds(point)) stretches[stretches.length - 1].push(point);
    else stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}

/** The places of a function that is linear between its corners. Each line is halved until its pieces are short. */
function curve(frame: Frame, corners: Point[]): Point[] {
  const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);
  const ahead = corners.toReversed();
  let here = ahead.pop() as Point;
  const line = [frame.place(here)];
  for (let next = ahead.at(-1); next; next = ahead.at(-1)) {
    const place = frame.place(next);
    if (distance(frame.place(here), place) > PIECE) {
      ahead.push({ x: (here.x + next.x) / 2, y: (here.y + next.y) / 2 });
      continue;
    }
    here = ahead.pop() as Point;
    if (distance(line[line.length - 1], place) > FINEST) line.push(place);
  }
  return line;
}

function drawMark(shapes: Shape[], frame: Frame, mark: PlotMark, em: number): void {
  const place = frame.place(mark);
  shapes.push(disc(place, 0.3 * em, { stroke: mark.paint, weight: 2 }));
  if (!mark.label) return;
  // The label stands on a patch of paper under the ring, or over it at the foot of the plot.
  const { box } = frame;
  const size = TYPE * em;
  const width = 1.1 * textWidth(mark.label, size);
  const x = clamp(place.x + width / 2, box.x + width / 2 + 2, box.x + box.width - width / 2);
  const y = place.y + (place.y + 1.6 * em < box.y + box.height ? em : -em);
  const patch = { x: x - width / 2, y: y - 0.6 * size, width, height: 1.2 * size };
  shapes.push({ shape: "rect", ...patch, radius: 3, fill: "paper", opacity: 0.85 });
  shapes.push({ shape: "text", text: mark.label, x, y, size, fill: mark.paint, align: "center", bold: true });
}

function disc({ x, y }: Point, radius: number, style: Style): Shape {
  return { shape: "rect", x: x - radius, y: y - radius, width: 2 * radius, height: 2 * radius, radius, ...style };
}
