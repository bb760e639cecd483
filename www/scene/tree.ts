// The derivation tree. Leaves sit on the text, and each node one row above its highest child. An
// edge slants for one row and then drops straight, so edges never cross. A name keeps within its
// node's span, so names never meet.
import type { TreeNode, TreePart, TreeSlice } from "../../pkg/slp_playground.js";
import { brief } from "../lib/numbers.ts";
import type { Span } from "../lib/selection.ts";
import type { Axis, Band } from "./band.ts";
import type { Need } from "./heights.ts";
import type { Overlay } from "./overlay.ts";
import { type Paint, ruleTint } from "./palette.ts";
import { type Box, clamp, fitted, grown, type Label, textWidth } from "./shapes.ts";

export interface Placed extends TreeNode {
  x: number;
  y: number;
  /** The visible part of its span. */
  left: number;
  right: number;
  /** Rows above the text. */
  level: number;
  folded: boolean;
  children: Placed[];
}

/** The height of a row in ems: for the smallest names, for names that are easy to read, and with space between. */
export const ROW: Need = { thin: 0.86, legible: 1.2, full: 2.3 };
/** A row may always be this many ems high, and in a wide picture this share of the width. */
const HIGHEST_ROW = { ems: 4.2, share: 1 / 6 };
/** In ems: with this much room for a letter, the tree is drawn down to the letters. */
export const LEAF = 0.75;
/** In ems: the space above the root, and the size of the largest names. */
const HEADROOM = 1;
const LARGEST_NAME = 1.1;
/** The smallest name: in pixels where the tree reaches the letters, and in ems where it is folded anyway. */
const SMALLEST_NAME = 7;
const SMALLEST_FOLDED_NAME = 0.72;
/** In sizes of its name: the height of a row at the least and with space between the pills, and the size of an index. */
const TIGHT_ROW = 1.4;
const LOOSE_ROW = 1.8;
const INDEX = 0.76;
/** The height of a name whose index is under its stem. */
const STACKED_ROW = 2.1;

const isLetter = (part: TreePart) => part.rule === null && part.bundle === null;

/** The row of each node above the text. A folded node stands high enough for its triangle. */
function levels({ nodes }: TreeSlice): number[] {
  const found = nodes.map(() => 0);
  for (let at = nodes.length - 1; at >= 0; at--) {
    const { part, parent } = nodes[at];
    const isFolded = found[at] === 0 && !isLetter(part);
    if (isFolded) found[at] = part.bundle === null ? 1.4 : 1;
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

/** The visible part of a span, or all of it if none is. */
function sides(axis: Axis, { start, end }: Span): { left: number; right: number } {
  const left = axis.x(start);
  const right = axis.x(end);
  if (right <= 0 || left >= axis.width) return { left, right };
  return { left: Math.max(left, 0), right: Math.min(right, axis.width) };
}

function place({ axis, em, top, height }: Band, slice: TreeSlice): { nodes: Placed[]; row: number } {
  const rows = levels(slice);
  const highest = Math.max(HIGHEST_ROW.ems * em, HIGHEST_ROW.share * axis.width);
  const row = Math.min(highest, (height - HEADROOM * em) / Math.max(1, rows[0]));
  const nodes = slice.nodes.map<Placed>((node, at) => {
    const { left, right } = sides(axis, node.part);
    const y = top + height - rows[at] * row;
    return { ...node, left, right, x: (left + right) / 2, y, level: rows[at], folded: false, children: [] };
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
  const triangle = { shape: "path", points, closed: true } as const;
  shapes.push({ ...triangle, fill: lit ?? ruleTint(part.colour), opacity: lit ? 0.5 : 1 });
  shapes.push({ ...triangle, stroke: "edge", weight: 0.6 });
  if (part.bundle === null) return;
  const text = `${brief(part.bundle)} children`;
  const size = 0.85 * em;
  if (2 * textWidth(text, size) > right - left || bottom - y < 2 * em) return;
  shapes.push({ shape: "text", text, x, y: bottom - 0.8 * em, size, fill: "muted", align: "center" as const });
}

/** A name as it is set: X12 is a stem with a lowered index. */
interface Name {
  stem: string;
  index: string;
  size: number;
  /** The index stands under the stem, for want of width. */
  isStacked?: boolean;
}

/** What names may measure in one tree, in pixels. */
interface Type {
  smallest: number;
  largest: number;
  row: number;
}

/** The space that a pill adds to its name, in sizes of the name: at the least, and where there is room. */
const TIGHT = 0.3;
const LOOSE = 0.8;

const nameWidth = (stem: string, index: string) => textWidth(stem, 1) + textWidth(index, INDEX);

/** The name of a node as large as it fits, cut short if it is a long word; none if that is too small to read. */
function setName({ part, left, right }: Placed, { smallest, largest, row }: Type): Name | undefined {
  const room = right - left - 1.5;
  const [, numbered, index = ""] = /^([^.]*[^.\d])_?(\d+)$/u.exec(part.name) ?? [];
  const stem = fitted(numbered ?? part.name, 1, 10);
  const size = Math.min(largest, room / (nameWidth(stem, index) + TIGHT));
  if (size >= smallest) return { stem, index, size };
  const narrow = Math.max(nameWidth(stem, ""), nameWidth("", index));
  const stacked = Math.min(largest, room / (narrow + TIGHT / 2), row / STACKED_ROW);
  if (index && stacked >= smallest && part.end - part.start === 1n)
    return { stem, index, size: stacked, isStacked: true };
  const short = index || largest < smallest ? "" : fitted(stem, smallest, room - TIGHT * smallest);
  return short ? { stem: short, index, size: smallest } : undefined;
}

function drawDot({ shapes, em }: Band, node: Placed, row: number, lit: Paint | undefined): Box {
  const radius = clamp(Math.min(node.right - node.left - 1, row) / 2.5, 1.2, 0.3 * em);
  const dot = { x: node.x - radius, y: node.y - radius, width: 2 * radius, height: 2 * radius };
  const fill = lit ?? ruleTint(node.part.colour);
  if (!node.folded || lit) shapes.push({ shape: "rect", ...dot, radius, fill, stroke: "edge" });
  return dot;
}

function nameLabels({ stem, index, size, isStacked }: Name, x: number, y: number): Label[] {
  const whole: Label = { shape: "text", text: stem, x, y, size, fill: "ink", align: "center" };
  if (!index) return [whole];
  const lowered = { ...whole, text: index, size: INDEX * size };
  if (isStacked)
    return [
      { ...whole, y: y - 0.4 * size },
      { ...lowered, y: y + 0.5 * size },
    ];
  const joint = x + (textWidth(stem, size) - textWidth(index, lowered.size)) / 2;
  return [
    { ...whole, x: joint, align: "right" },
    { ...lowered, x: joint, y: y + 0.2 * size, align: "left" },
  ];
}

/** Draws a node as a pill and adds its name to `labels`, where that fits, or else draws it as a dot. */
function drawNode(band: Band, node: Placed, type: Type, lit: Paint | undefined, labels: Label[]): Box {
  const name = setName(node, type);
  if (!name) return drawDot(band, node, type.row, lit);
  const { stem, index, size, isStacked } = name;
  const height = Math.min((isStacked ? STACKED_ROW : 1.55) * size, type.row - 1.5);
  const width = Math.min(node.right - node.left - 1.5, Math.max(height, (nameWidth(stem, index) + LOOSE) * size));
  const x = clamp(node.x, node.left + width / 2 + 0.75, node.right - width / 2 - 0.75);
  const box = { x: x - width / 2, y: node.y - height / 2, width, height };
  const pill = { shape: "rect", ...box, radius: Math.min(width, height) / 2 } as const;
  band.shapes.push({ ...pill, fill: lit ? "paper" : ruleTint(node.part.colour), stroke: "edge" });
  if (lit) band.shapes.push({ ...pill, fill: lit, opacity: 0.5 });
  labels.push(...nameLabels(name, x, node.y));
  return box;
}

function drawEdge({ shapes }: Band, parent: Placed, child: Placed, row: number): void {
  const points = [parent.x, parent.y, child.x, Math.min(parent.y + row, child.y), child.x, child.y];
  shapes.push({ shape: "path", points, stroke: "edge", weight: 1.1, dashed: child.skipped > 0 });
}

/** Draws the nodes, makes them answer to the pointer, and gives their boxes. */
function drawNodes(band: Band, nodes: Placed[], row: number, lit: Map<number, Paint>): Map<Placed, Box> {
  const { em, top, height, regions } = band;
  const smallest =
    nodes.some(({ folded }) => folded) && band.axis.scale < em ? SMALLEST_FOLDED_NAME * em : SMALLEST_NAME;
  const largest = Math.min(row / TIGHT_ROW, clamp(row / LOOSE_ROW, SMALLEST_FOLDED_NAME * em, LARGEST_NAME * em));
  const type = { smallest, largest, row };
  const boxes = new Map<Placed, Box>();
  const labels: Label[] = [];
  for (const node of nodes) {
    const { rule, start, end } = node.part;
    const fold = { x: node.left, y: node.y, width: node.right - node.left, height: top + height - node.y };
    if (rule === null) {
      if (node.folded) regions.push({ ...fold, target: { type: "range", start, end } });
      continue;
    }
    const box = drawNode(band, node, type, lit.get(rule), labels);
    boxes.set(node, box);
    const target = { type: "node", rule, start, end } as const;
    if (node.folded) regions.push({ ...fold, target });
    regions.push({ ...grown(box, 3), target });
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
  }
  const boxes = drawNodes(band, nodes, row, lit);
  for (const ring of overlays.flatMap(({ nodes = [] }) => nodes)) {
    const node = nodeOver(nodes, ring, ring.rule);
    if (!node) continue;
    const box = grown(boxes.get(node) ?? { x: node.x, y: node.y, width: 0, height: 0 }, 2.5);
    const dashed = node.part.rule !== ring.rule;
    band.shapes.push({ shape: "rect", ...box, radius: box.height / 2, stroke: ring.paint, weight: 2.2, dashed });
  }
  return nodes;
}
