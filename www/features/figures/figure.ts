// What the figure formats share.
import type { Figure } from "../../scene/shapes.ts";
import { type Shape, textWidth } from "../../scene/shapes.ts";

/** Around a figure, so that no label touches its edge. */
export const MARGIN = 8;

/** From the middle of a line of type down to its baseline, in units of its size. */
export const BASELINE = 0.3;

/** A coordinate to a hundredth of a pixel, and never with an exponent. */
export function rounded(value: number): number {
  return Math.round(value * 100) / 100;
}

/** The points of a path in pairs. */
export function pairs(points: number[]): [number, number][] {
  return Array.from({ length: points.length / 2 }, (_, at) => [rounded(points[2 * at]), rounded(points[2 * at + 1])]);
}

/** Points that bound a shape. A label's width is a generous guess. */
function corners(shape: Shape): [number, number][] {
  if (shape.shape === "path") return pairs(shape.points);
  if (shape.shape === "arc") return pairs([shape.from, shape.y, shape.to, shape.y - shape.rise]);
  if (shape.shape === "rect") return pairs([shape.x, shape.y, shape.x + shape.width, shape.y + shape.height]);
  const { text, x, y, size, align = "left" } = shape;
  const width = textWidth(text, size) + size;
  const left = x - { left: 0, center: width / 2, right: width }[align];
  return pairs([left, y - size, left + width, y + size]);
}

function moved(shape: Shape, right: number, down: number): Shape {
  if (shape.shape === "path") return { ...shape, points: shape.points.map((it, at) => it + (at % 2 ? down : right)) };
  if (shape.shape === "arc") return { ...shape, from: shape.from + right, to: shape.to + right, y: shape.y + down };
  return { ...shape, x: shape.x + right, y: shape.y + down };
}

function scaledShape(shape: Shape, by: number): Shape {
  if (shape.shape === "text") return { ...shape, x: shape.x * by, y: shape.y * by, size: shape.size * by };
  const weight = shape.stroke && (shape.weight ?? 1) * by;
  if (shape.shape === "path") return { ...shape, weight, points: shape.points.map((it) => it * by) };
  if (shape.shape === "arc") {
    return { ...shape, weight, from: shape.from * by, to: shape.to * by, y: shape.y * by, rise: shape.rise * by };
  }
  const { x, y, width, height, radius = 0 } = shape;
  return { ...shape, weight, x: x * by, y: y * by, width: width * by, height: height * by, radius: radius * by };
}

/** The figure with every length multiplied by a factor. */
export function scaled(figure: Figure, by: number): Figure {
  if (by === 1) return figure;
  const shapes = figure.shapes.map((shape) => scaledShape(shape, by));
  return { width: figure.width * by, height: figure.height * by, shapes };
}

/** The stretch of a side that holds these coordinates, with a margin. */
function cropped(coordinates: number[], side: number): { from: number; to: number } {
  const sorted = coordinates.toSorted((a, b) => a - b);
  const from = Math.floor(sorted[0] - MARGIN);
  const to = Math.ceil(sorted[sorted.length - 1] + MARGIN);
  return { from: Math.max(0, from), to: Math.min(side, to) };
}

/** The figure without the blank space around it. */
export function trimmed(figure: Figure): Figure {
  const points = figure.shapes.flatMap(corners);
  const across = cropped(
    points.map(([x]) => x),
    figure.width,
  );
  const down = cropped(
    points.map(([, y]) => y),
    figure.height,
  );
  const hasArea = across.from < across.to && down.from < down.to;
  if (!hasArea) return figure;
  const shapes = figure.shapes.map((shape) => moved(shape, -across.from, -down.from));
  return { width: across.to - across.from, height: down.to - down.from, shapes };
}

/** The figure in the middle of the least sheet that, with its margins, has the shape 16:9. */
export function onSlide({ width, height, shapes }: Figure): Figure {
  const unit = Math.ceil(Math.max((width + 2 * MARGIN) / 16, (height + 2 * MARGIN) / 9));
  const sheet = { width: 16 * unit - 2 * MARGIN, height: 9 * unit - 2 * MARGIN };
  const left = (sheet.width - width) / 2;
  // Shapes may reach past the figure's sides, which are no longer the sheet's.
  const side = { shape: "rect", y: 0, width: left, height: sheet.height, fill: "paper" } as const;
  const centred = shapes.map((shape) => moved(shape, left, (sheet.height - height) / 2));
  return { ...sheet, shapes: [...centred, { ...side, x: 0 }, { ...side, x: left + width }] };
}

/** The shapes that are not wholly to one side, with each rectangle's sides and corners as a canvas takes them. */
export function visibleShapes({ width, shapes }: Figure): Shape[] {
  const isVisible = (shape: Shape) =>
    corners(shape).some(([x]) => x > -2) && corners(shape).some(([x]) => x < width + 2);
  return shapes.filter(isVisible).map((shape) => {
    if (shape.shape !== "rect") return shape;
    const width = Math.abs(shape.width);
    const height = Math.abs(shape.height);
    const x = shape.x + Math.min(0, shape.width);
    const y = shape.y + Math.min(0, shape.height);
    return { ...shape, x, y, width, height, radius: Math.min(shape.radius ?? 0, width / 2, height / 2) };
  });
}
