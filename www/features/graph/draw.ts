// The rule graph as shapes.
import { brief } from "../../lib/numbers.ts";
import { firstNode } from "../../lib/selection.ts";
import { type Paint, ruleTint } from "../../scene/palette.ts";
import type { Scene, Shape } from "../../scene/shapes.ts";
import { type Drawing, type Edge, HEAD, type RuleBox } from "./arrange.ts";
import { TYPE } from "./words.ts";

export interface Emphasis {
  /** Rules that are filled. */
  lit: Map<number, Paint>;
  /** Rules that are ringed, and whose edges stand out. */
  rings: Map<number, Paint>;
}

function drawEdge({ points }: Edge, em: number, emphasis: Paint | undefined): Shape[] {
  const paint = emphasis ?? "edge";
  const head = HEAD * em;
  const [x, y] = points.slice(-2);
  return [
    { shape: "path", points, stroke: paint, weight: emphasis ? 1.9 : 1 },
    { shape: "path", points: [x - head * 0.8, y - 1, x + head * 0.8, y - 1, x, y + head], closed: true, fill: paint },
  ];
}

function drawBox({ vertex, words, ...box }: RuleBox, em: number, { lit, rings }: Emphasis): Shape[] {
  const fill = lit.get(vertex.rule);
  const ring = rings.get(vertex.rule);
  const rect = { shape: "rect", ...box, radius: box.height / 2.5 } as const;
  const shapes: Shape[] = [{ ...rect, fill: fill ? "paper" : ruleTint(vertex.colour), stroke: "edge" }];
  if (fill) shapes.push({ ...rect, fill, opacity: 0.5 });
  if (ring) shapes.push({ ...rect, stroke: ring, weight: 2.2 });

  const label = { shape: "text", y: box.y + box.height / 2, size: TYPE * em, fill: "ink", align: "center" } as const;
  for (const [at, { text, x }] of words.entries()) {
    shapes.push({ ...label, text, x: box.x + box.width / 2 + x, bold: at === 0 });
  }

  const note = { shape: "text", x: box.x + 0.2 * em, size: 0.72 * em, fill: "muted" } as const;
  const { parents, children } = vertex.hidden;
  if (parents > 0) shapes.push({ ...note, text: `↑${brief(parents)}`, y: box.y - 0.45 * em });
  if (children > 0) shapes.push({ ...note, text: `↓${brief(children)}`, y: box.y + box.height + 0.5 * em });
  return shapes;
}

export function drawGraph({ width, height, em, boxes, edges }: Drawing, emphasis: Emphasis): Scene {
  const paintOf = ({ from, to }: Edge) => emphasis.rings.get(from) ?? emphasis.rings.get(to);
  const plainFirst = [...edges.filter((edge) => !paintOf(edge)), ...edges.filter(paintOf)];
  const shapes = [
    ...plainFirst.flatMap((edge) => drawEdge(edge, em, paintOf(edge))),
    ...boxes.flatMap((box) => drawBox(box, em, emphasis)),
  ];
  const regions = boxes.map(({ vertex, words, ...box }) => ({ ...box, target: firstNode(vertex) }));
  return { width, height, shapes, regions, textBox: { x: 0, y: height, width, height: 0 } };
}
