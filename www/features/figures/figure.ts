// What the figure formats share.
import type { Figure } from "../../scene/shapes.ts";
import { type Shape, textWidth } from "../../scene/shapes.ts";

/** Around an SVG or a PNG, so that no label touches its edge. */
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

/** The figure without the blank space around it. */
export function trimmed(figure: Figure): Figure {
  const points = figure.shapes.flatMap(corners);
  const [[left, right], [top, bottom]] = [figure.width, figure.height].map((side, axis) => {
    const ends = points.map((point) => point[axis]).sort((a, b) => a - b);
    return [Math.max(0, Math.floor(ends[0] - MARGIN)), Math.min(side, Math.ceil(ends[ends.length - 1] + MARGIN))];
  });
  if (!(left < right && top < bottom)) return figure;
  return { width: right - left, height: bottom - top, shapes: figure.shapes.map((it) => moved(it, -left, -top)) };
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
    const [width, height] = [Math.abs(shape.width), Math.abs(shape.height)];
    const [x, y] = [shape.x + Math.min(0, shape.width), shape.y + Math.min(0, shape.height)];
    return { ...shape, x, y, width, height, radius: Math.min(shape.radius ?? 0, width / 2, height / 2) };
  });
}
