// The dashed line at a boundary, which leaves a gap for each label in its way.
import type { Paint } from "./palette.ts";
import { type Label, labelBox, type Path, type Shape } from "./shapes.ts";

/** Pixels that the line keeps from a label's side. */
const CLEARANCE = 2;

function covers(label: Label, line: number): boolean {
  const { x, width } = labelBox(label);
  return x - CLEARANCE < line && line < x + width + CLEARANCE;
}

/** The pieces of a line from `top` to `bottom`. The text's letters are no obstacle, since it passes between them. */
export function boundaryLine(x: number, top: number, bottom: number, stroke: Paint, obstacles: Shape[]): Path[] {
  const labels = obstacles.filter((it) => it.shape === "text").filter((it) => !it.mono && covers(it, x));
  const gaps = labels.sort((a, b) => a.y - b.y).map(({ y, size }) => [y - 0.6 * size, y + 0.6 * size]);
  let from = top;
  return [...gaps, [bottom, bottom]].flatMap<Path>(([to, next]) => {
    const points = [x, from, x, to];
    from = Math.max(from, next);
    return points[1] < to ? { shape: "path", points, stroke, weight: 1.4, dashed: true } : [];
  });
}
