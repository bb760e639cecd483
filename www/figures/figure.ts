// What the figure formats share.
import type { Scene, Shape } from "../scene/shapes.ts";

export type Figure = Pick<Scene, "width" | "height" | "shapes">;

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

/** The horizontal positions that bound a shape. No symbol is wider than twice its size. */
function reach(shape: Shape): number[] {
  if (shape.shape === "rect") return [shape.x, shape.x + shape.width];
  if (shape.shape === "arc") return [shape.from, shape.to];
  if (shape.shape === "path") return pairs(shape.points).map(([x]) => x);
  return shape.text ? [-1, 1].map((side) => shape.x + side * 2 * shape.size * shape.text.length) : [];
}

/** The shapes that are not wholly to one side, with each rectangle's sides and corners as a canvas takes them. */
export function visibleShapes({ width, shapes }: Figure): Shape[] {
  const isVisible = (shape: Shape) => reach(shape).some((x) => x > -2) && reach(shape).some((x) => x < width + 2);
  return shapes.filter(isVisible).map((shape) => {
    if (shape.shape !== "rect") return shape;
    const [width, height] = [Math.abs(shape.width), Math.abs(shape.height)];
    const [x, y] = [shape.x + Math.min(0, shape.width), shape.y + Math.min(0, shape.height)];
    return { ...shape, x, y, width, height, radius: Math.min(shape.radius ?? 0, width / 2, height / 2) };
  });
}
