// The derivation tree. Leaves sit on the text, and each node one row above its highest child. An
// edge slants for one row and then drops straight, so edges never cross.
import type { TreeNode, TreePart, TreeSlice } from "../../pkg/slp_playground.js";
import { brief } from "../lib/numbers.ts";
import type { Span } from "../lib/selection.ts";
import type { Band } from "./band.ts";
import type { Overlay } from "./overlay.ts";
import { type Paint, tint } from "./palette.ts";
import { type Box, clamp, fitted, textWidth } from "./shapes.ts";

export interface Placed extends TreeNode {
  x: number;
  y: number;
  /** The visible part of its span. */
  left: number;
  right: number;
  level: number;
  folded: boolean;
  children: Placed[];
}

const isLetter = (part: TreePart) => part.rule === null && part.bundle === null;

function place({ axis, em, top, height }: Band, slice: TreeSlice): { nodes: Placed[]; row: number } {
  const nodes = slice.nodes.map<Placed>((node) => {
    const [left, right] = [axis.x(node.part.start), axis.x(node.part.end)];
    const seen = right > 0 && left < axis.width ? [Math.max(left, 0), Math.min(right, axis.width)] : [left, right];
    return {
      ...node,
      left: seen[0],
      right: seen[1],
      x: (seen[0] + seen[1]) / 2,
      y: 0,
      level: 0,
      folded: false,
      children: [],
    };
  });
  for (const node of nodes) if (node.parent !== null) nodes[node.parent].children.push(node);
  for (const node of nodes.toReversed()) {
    const { children } = node;
    node.folded = children.length === 0 && !isLetter(node.part);
    if (node.folded) node.level = node.part.bundle === null ? 1.4 : 1;
    if (children.length === 0) continue;
    node.x = (children[0].x + children[children.length - 1].x) / 2;
    node.level = 1 + children.reduce((level, child) => Math.max(level, child.level), 0);
  }
  const row = Math.min(4.6 * em, (height - 1.2 * em) / Math.max(1, nodes[0].level));
  for (const node of nodes) node.y = top + height - node.level * row;
  return { nodes, row };
}

/** The lowest drawn node over a span; of several with that very span, the one for `rule`. */
export function nodeOver(nodes: Placed[], { start, end }: Span, rule?: number): Placed | undefined {
  const over = nodes.filter(({ part }) => part.start <= start && end <= part.end && !isLetter(part));
  return over.find(({ part }) => part.rule === rule) ?? over.at(-1);
}

function drawFold({ shapes, em, top, height }: Band, node: Placed, fill: Paint | undefined): void {
  const { part, x, y, left, right } = node;
  const [bottom, inset] = [top + height - 1, Math.min(1, (right - left) / 4)];
  const points = [x, y, right - inset, bottom, left + inset, bottom];
  shapes.push({ shape: "path", points, closed: true, fill: fill ?? (part.rule === null ? "well" : tint(part.rule)) });
  shapes.push({ shape: "path", points, closed: true, stroke: "edge", weight: 0.6 });
  if (part.bundle === null) return;
  const [text, size] = [`${brief(part.bundle)} children`, 0.85 * em];
  if (2 * textWidth(text, size) > right - left || bottom - y < 2 * em) return;
  shapes.push({ shape: "text", text, x, y: bottom - 0.8 * em, size, fill: "muted", align: "center" });
}

/** Draws a node as a pill with its name, where that fits, or else as a dot. */
function drawNode({ shapes, em, axis }: Band, node: Placed, row: number, fill: Paint, lit: boolean): Box {
  const room = node.right - node.left - 1;
  const [, stem, index = ""] = /^(.*\D)_?(\d+)$/u.exec(node.part.name.includes(".") ? "" : node.part.name) ?? [];
  const name = fitted(stem ?? node.part.name, em, 10 * em);
  const [stemWidth, indexWidth] = [textWidth(name, 1.08), textWidth(index, 0.76)];
  const size = Math.min(1.05 * em, row * 0.62, room / (stemWidth + indexWidth + 0.35));
  if (size < 0.58 * em) {
    const radius = clamp(Math.min(room, row) / 2.5, 1.2, 0.3 * em);
    const dot = { x: node.x - radius, y: node.y - radius, width: 2 * radius, height: 2 * radius };
    if (!node.folded || lit) shapes.push({ shape: "rect", ...dot, radius, fill, stroke: "edge" });
    return dot;
  }
  const height = Math.min(1.7 * size, row - 1.5);
  const width = Math.min(room, Math.max(height, (stemWidth + indexWidth + 0.8) * size));
  const x =
    node.right > 0 && node.left < axis.width ? clamp(node.x, width / 2 + 1, axis.width - width / 2 - 1) : node.x;
  const box = { x: x - width / 2, y: node.y - height / 2, width, height };
  shapes.push({ shape: "rect", ...box, radius: height / 2, fill: lit ? "paper" : fill, stroke: "edge" });
  if (lit) shapes.push({ shape: "rect", ...box, radius: height / 2, fill, opacity: 0.5 });
  const label = { shape: "text", y: node.y, size, fill: "ink" } as const;
  if (index) {
    const joint = x + ((stemWidth - indexWidth) * size) / 2;
    shapes.push({ ...label, text: name, x: joint, align: "right" as const });
    shapes.push({ ...label, text: index, x: joint, y: node.y + 0.2 * size, size: 0.76 * size });
  } else shapes.push({ ...label, text: name, x, align: "center" as const });
  return box;
}

export function drawTree(band: Band, slice: TreeSlice, overlays: Overlay[]): Placed[] {
  const { shapes, regions, top, height } = band;
  const { nodes, row } = place(band, slice);
  const lit = new Map(overlays.flatMap(({ rules = [] }) => rules.map(({ rule, paint }) => [rule, paint])));
  for (const node of nodes) {
    if (node.folded) drawFold(band, node, lit.get(node.part.rule ?? -1));
    if (node.parent === null) continue;
    const { x, y } = nodes[node.parent];
    const points = [x, y, node.x, Math.min(y + row, node.y), node.x, node.y];
    shapes.push({ shape: "path", points, stroke: "edge", weight: 1.1, dashed: node.skipped > 0 });
  }
  const boxes = new Map<Placed, Box>();
  for (const node of nodes) {
    const { rule, start, end } = node.part;
    const fold = { x: node.left, y: node.y, width: node.right - node.left, height: top + height - node.y };
    if (rule === null) {
      if (node.folded) regions.push({ ...fold, target: { type: "range", start, end } });
      continue;
    }
    const box = drawNode(band, node, row, lit.get(rule) ?? tint(rule), lit.has(rule));
    boxes.set(node, box);
    const target = { type: "node", rule, start, end } as const;
    if (node.folded) regions.push({ ...fold, target });
    regions.push({ ...grown(box, 3), target });
  }
  for (const ring of overlays.flatMap(({ nodes = [] }) => nodes)) {
    const node = nodeOver(nodes, ring, ring.rule);
    if (!node) continue;
    const box = grown(boxes.get(node) ?? { x: node.x, y: node.y, width: 0, height: 0 }, 2.5);
    const dashed = node.part.rule !== ring.rule;
    shapes.push({ shape: "rect", ...box, radius: box.height / 2, stroke: ring.paint, weight: 2.2, dashed });
  }
  return nodes;
}

function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}
