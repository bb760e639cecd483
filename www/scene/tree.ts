// The derivation tree. Leaves sit on the text, and each node one row above its highest child. An
// edge slants for one row and then drops straight, so edges never cross. A name keeps within its
// node's span, so names never meet.
import type { TreeNode, TreePart, TreeSlice } from "../../pkg/slp_playground.js";
import { compact } from "../lib/numbers.ts";
import type { Selection, Span } from "../lib/selection.ts";
import type { Axis, Band } from "./band.ts";
import type { Need } from "./heights.ts";
import { BETWEEN, fitsFolded, nameLabels, setName, type Type, typeFor } from "./names.ts";
import type { Overlay } from "./overlay.ts";
import { type Paint, ruleTint } from "./palette.ts";
import { type Box, clamp, grown, type Label, type Rect, textWidth } from "./shapes.ts";

export interface Placed extends TreeNode {
  x: number;
  y: number;
  /** The visible part of its span. */
  left: number;
  right: number;
  folded: boolean;
  children: Placed[];
}

/** The height of a row in ems: for the smallest names, for names that are easy to read, and with space between. */
export const ROW: Need = { thin: 0.86, legible: 1.2, full: 2.3 };
/** In ems: with this much room for a letter, the tree is drawn down to the letters. */
export const LEAF = 0.75;
/** In ems: the space above the middle of the root, with room for a ring around it. */
const HEADROOM = 1.12;
/** In ems: a narrower node stays folded if one of its children would be too narrow for a name. */
const WIDE_NODE = 10;

/** The height of the triangle under a folded node, in rows. */
const TRIANGLE = 1.4;

const isLetter = (part: TreePart) => part.rule === null && part.bundle === null;

/** The row of each node above the text. A folded node stands high enough for its triangle. */
function levels({ nodes }: TreeSlice): number[] {
  const found = nodes.map(() => 0);
  for (let at = nodes.length - 1; at >= 0; at--) {
    const { part, parent } = nodes[at];
    const isFolded = found[at] === 0 && !isLetter(part);
    if (isFolded) found[at] = part.bundle === null ? TRIANGLE : 1;
    if (parent !== null) found[parent] = Math.max(found[parent], found[at] + 1);
  }
  return found;
}

/** The height in ems at which every node has its name. */
export function treeNeed(slice: TreeSlice | undefined): Need {
  const rows = slice ? levels(slice)[0] : 4;
  const height = (row: number) => HEADROOM + rows * row;
  return { thin: height(ROW.thin), legible: height(ROW.legible), full: height(ROW.full) };
}

/** The depth to which a tree fits this height, with rows of this height. */
export function depthFor(height: number, row: number): number {
  return Math.max(1, Math.floor((height - HEADROOM) / row - TRIANGLE));
}

/** The most height in ems that a tree can use: beyond it, its edges would only get longer. */
export function highestTree(slice: TreeSlice | undefined, width: number): number {
  const row = Math.max(2 * ROW.full, width / 3);
  return slice ? HEADROOM + levels(slice)[0] * row : Infinity;
}

/** Folds the narrow nodes that would show a triangle without a name. */
export function withNamedFolds(slice: TreeSlice, axis: Axis, em: number): TreeSlice {
  const widthOf = ({ start, end }: TreePart) => Number(end - start) * axis.scale;
  const closed = new Set<number | null>();
  for (const { part, parent } of slice.nodes) {
    if (!parent || part.rule === null || widthOf(slice.nodes[parent].part) >= WIDE_NODE * em) continue;
    if (!fitsFolded(part.name, widthOf(part), em)) closed.add(parent);
  }
  const nodes: TreeNode[] = [];
  const places = new Map<number | null, number>();
  for (const [at, { part, parent, skipped }] of slice.nodes.entries()) {
    if (parent !== null && (closed.has(parent) || !places.has(parent))) continue;
    places.set(at, nodes.length);
    nodes.push({ part, skipped, parent: places.get(parent) ?? null });
  }
  return { ...slice, nodes };
}

/** The visible part of a span, or all of it if none is. */
function sides(axis: Axis, { start, end }: Span): { left: number; right: number } {
  const left = axis.x(start);
  const right = axis.x(end);
  if (right <= 0 || left >= axis.width) return { left, right };
  return { left: Math.max(left, 0), right: Math.min(right, axis.width) };
}

function place({ axis, em, top, height }: Band, slice: TreeSlice): { nodes: Placed[]; row: number } {
  const rows = levels(slice);
  const row = (height - HEADROOM * em) / Math.max(1, rows[0]);
  const nodes = slice.nodes.map<Placed>(({ part, parent, skipped }, at) => {
    const { left, right } = sides(axis, part);
    const y = top + height - rows[at] * row;
    return { part, parent, skipped, left, right, x: (left + right) / 2, y, folded: false, children: [] };
  });
  for (const node of nodes) if (node.parent !== null) nodes[node.parent].children.push(node);
  for (const node of nodes.toReversed()) {
    const { children } = node;
    node.folded = children.length === 0 && !isLetter(node.part);
    if (children.length > 0) node.x = (children[0].x + children[children.length - 1].x) / 2;
  }
  return { nodes, row };
}

/** The lowest drawn node over a span; of several with that very span, the one for `rule`. */
export function nodeOver(nodes: Placed[], { start, end }: Span, rule?: number): Placed | undefined {
  const over = nodes.filter(({ part }) => part.start <= start && end <= part.end && !isLetter(part));
  return over.find(({ part }) => part.rule === rule) ?? over.at(-1);
}

function drawFold({ shapes, em, top, height }: Band, node: Placed, lit: Paint | undefined): void {
  const { part, x, y, left, right } = node;
  const bottom = top + height - 1;
  const inset = Math.min(1, (right - left) / 4);
  const points = [x, y, right - inset, bottom, left + inset, bottom];
  const fill = lit ?? ruleTint(part.colour);
  shapes.push({ shape: "path", points, closed: true, fill, opacity: lit ? 0.5 : 1 });
  shapes.push({ shape: "path", points, closed: true, stroke: "edge", weight: 0.6 });
  if (part.bundle === null) return;
  const text = `${compact(part.bundle)} children`;
  const size = 0.8 * em;
  const widthAtLabel = (right - left) * (1 - (1.2 * size) / (bottom - y));
  if (textWidth(text, size) > widthAtLabel) return;
  shapes.push({ shape: "text", text, x, y: bottom - 0.7 * size, size, fill: "muted", align: "center" });
}

function drawDot({ shapes, em }: Band, node: Placed, row: number, lit: Paint | undefined): Box {
  const radius = clamp(Math.min(node.right - node.left - 1, row) / 2.5, 1.2, 0.3 * em);
  const dot = { x: node.x - radius, y: node.y - radius, width: 2 * radius, height: 2 * radius };
  const fill = lit ?? ruleTint(node.part.colour);
  if (!node.folded || lit) shapes.push({ shape: "rect", ...dot, radius, fill, stroke: "edge" });
  return dot;
}

/** Only the name of a single letter's rule is stacked. A leaf has a part of the room under it too. */
function stackingHeight({ part, children }: Placed, row: number): number {
  if (part.end - part.start > 1n) return 0;
  return children.every((child) => isLetter(child.part)) ? 1.3 * row : row - BETWEEN;
}

/** Draws a node as a pill and adds its name to `labels`, where that fits, or else draws it as a dot. */
function drawNode(band: Band, node: Placed, type: Type, lit: Paint | undefined, labels: Label[]): Box {
  const { part, left, right } = node;
  const name = setName(part.name, right - left, type, stackingHeight(node, type.row));
  if (!name) return drawDot(band, node, type.row, lit);
  const { width, height } = name;
  const x = clamp(node.x, left + (width + BETWEEN) / 2, right - (width + BETWEEN) / 2);
  // A pill that is higher than its row grows downwards.
  const y = node.y - Math.min(height, type.row - BETWEEN) / 2;
  const radius = Math.min(width, height) / (name.isStacked ? 3 : 2);
  const fill = lit ? "paper" : ruleTint(part.colour);
  const pill: Rect = { shape: "rect", x: x - width / 2, y, width, height, radius, fill, stroke: "edge" };
  band.shapes.push(pill);
  if (lit) band.shapes.push({ ...pill, fill: lit, stroke: undefined, opacity: 0.5 });
  labels.push(...nameLabels(name, x, y + height / 2));
  return pill;
}

function drawEdge({ shapes }: Band, parent: Placed, child: Placed, row: number, stroke?: Paint): void {
  const points = [parent.x, parent.y, child.x, Math.min(parent.y + row, child.y), child.x, child.y];
  shapes.push({
    shape: "path",
    points,
    stroke: stroke ?? "edge",
    weight: stroke ? 2.6 : 1.1,
    dashed: child.skipped > 0,
  });
}

/** A dashed edge out of the picture stands for the children that lie beyond it. */
function drawEdgesOutOfView({ axis, shapes }: Band, { part, children, x, y }: Placed, row: number): void {
  const drawTo = (side: number) => {
    shapes.push({ shape: "path", points: [x, y, side, y + row / 2], stroke: "edge", weight: 1.1, dashed: true });
  };
  if (children.length === 0 || !axis.shows(part)) return;
  if (part.start < children[0].part.start && children[0].skipped === 0) drawTo(0);
  const last = children[children.length - 1];
  if (last.part.end < part.end && last.skipped === 0) drawTo(axis.width);
}

/** Draws the nodes, makes them answer to the pointer, and gives their boxes. */
function drawNodes(band: Band, nodes: Placed[], row: number, lit: Map<number, Paint>): Map<Placed, Box> {
  const { axis, em, top, height, regions } = band;
  const isFolded = nodes.some(({ folded }) => folded) && axis.scale < LEAF * em;
  const type = typeFor(row, em, isFolded);
  const boxes = new Map<Placed, Box>();
  const labels: Label[] = [];
  for (const node of nodes) {
    const { rule, start, end } = node.part;
    const target: Selection = rule === null ? { type: "range", start, end } : { type: "node", rule, start, end };
    if (node.folded) {
      regions.push({ x: node.left, y: node.y, width: node.right - node.left, height: top + height - node.y, target });
    }
    if (rule === null) continue;
    const box = drawNode(band, node, type, lit.get(rule), labels);
    boxes.set(node, box);
    regions.push(Object.assign(grown(box, 3), { target }));
  }
  // By size, so that a renderer seldom changes its font.
  band.shapes.push(...labels.sort((a, b) => b.size - a.size));
  return boxes;
}

export function drawTree(band: Band, slice: TreeSlice, overlays: Overlay[]): Placed[] {
  const { nodes, row } = place(band, slice);
  const lit = new Map(overlays.flatMap(({ rules = [] }) => rules.map(({ rule, paint }) => [rule, paint])));
  for (const node of nodes) {
    if (node.folded) drawFold(band, node, lit.get(node.part.rule ?? -1));
    if (node.parent !== null) drawEdge(band, nodes[node.parent], node, row);
    drawEdgesOutOfView(band, node, row);
  }
  const rings = overlays.flatMap(({ nodes = [] }) => nodes);
  for (const ring of rings.filter(({ hasPath }) => hasPath)) {
    let node = nodeOver(nodes, ring, ring.rule);
    for (; node && node.parent !== null; node = nodes[node.parent])
      drawEdge(band, nodes[node.parent], node, row, ring.paint);
  }
  const boxes = drawNodes(band, nodes, row, lit);
  for (const ring of rings) {
    const node = nodeOver(nodes, ring, ring.rule);
    if (!node) continue;
    const box = grown(boxes.get(node) ?? { x: node.x, y: node.y, width: 0, height: 0 }, 2.5);
    const dashed = node.part.rule !== ring.rule;
    band.shapes.push({ shape: "rect", ...box, radius: box.height / 2, stroke: ring.paint, weight: 2.2, dashed });
  }
  return nodes;
}
