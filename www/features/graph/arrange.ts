// Where the boxes and the edges of the rule graph lie. An edge leaves from under the name that it stands for.
import { bend } from "../../scene/bend.ts";
import { type Box, clamp, type Size } from "../../scene/shapes.ts";
import type { Vertex } from "./calls.ts";
import { type Item, layOut, type Slot } from "./layout.ts";
import { type Label, labelOf, type Word } from "./words.ts";

/** In ems: a box, the gap between two, the least and the most from one row to the next, and an arrow's head. */
const BOX_HEIGHT = 1.65;
const WIDEST_BOX = 17;
const GAP = 0.8;
const LOW_ROW = 3.3;
const HIGH_ROW = 5.5;
export const HEAD = 0.3;
/** So few rules can stand further apart. */
const FEW = 12;

export type RuleBox = Box & { vertex: Vertex; words: Word[] };

/** From one rule to another, by their numbers. */
export interface Edge {
  from: number;
  to: number;
  points: number[];
}

export interface Drawing extends Size {
  boxes: RuleBox[];
  edges: Edge[];
}

/** From one vertex to another, by their places in the list. It leaves at `port`, from the middle of its box. */
interface Link {
  from: number;
  to: number;
  port: number;
}

/** One for each time that a box names a child. The link to a child that was cut off leaves from the dots. */
function linksOf(vertices: Vertex[], labels: Label[]): Link[] {
  const placeOf = new Map(vertices.map(({ rule }, at) => [rule, at]));
  return vertices.flatMap(({ children }, from) =>
    children.flatMap((child) => {
      const { words } = labels[from];
      const naming = words.filter(({ rule }) => rule === child);
      const starts = naming.length > 0 ? naming : words.slice(-1);
      return starts.map(({ x }) => ({ from, to: placeOf.get(child) as number, port: x }));
    }),
  );
}

function itemsOf(labels: Label[], links: Link[]): Item[] {
  const items = labels.map<Item>(({ width }) => ({ width, edges: [] }));
  for (const { from, to, port } of links) items[from].edges.push({ to: items[to], port });
  // Edges leave right of a box's middle, which would make each row drift to the right of the last.
  for (const { edges } of items) {
    const middle = edges.reduce((sum, { port }) => sum + port, 0) / edges.length;
    for (const edge of edges) edge.port -= middle;
  }
  return items;
}

/** How far each row lies under the first. Edges that travel far sideways need height to be told apart. */
function depthsOfRows(travel: number[], { height, em }: Size): number[] {
  const usual = clamp((height - 2 * em) / travel.length, LOW_ROW * em, HIGH_ROW * em);
  const depths = [0];
  for (const sideways of travel.slice(0, -1)) {
    const drop = clamp(2.6 * em + sideways / 40, usual, 1.3 * HIGH_ROW * em);
    depths.push(depths[depths.length - 1] + drop);
  }
  return depths;
}

/** Places the rules in the width of `size`, and in its height if they fit. */
export function arrange(vertices: Vertex[], size: Size): Drawing {
  const { width, em } = size;
  const labels = vertices.map((vertex) => labelOf(vertex, em, Math.min(WIDEST_BOX * em, width - 4 * em)));
  const links = linksOf(vertices, labels);
  const items = itemsOf(labels, links);
  const isRoomy = vertices.length <= FEW && width > 30 * em;
  const { slots, route, travel } = layOut(items, width, (isRoomy ? 2 * GAP : GAP) * em);

  const depths = depthsOfRows(travel, size);
  const extent = depths[depths.length - 1];
  const height = Math.max(size.height, Math.ceil(extent + 4 * em));
  const boxHeight = BOX_HEIGHT * em;
  const topOf = ({ row }: Slot) => (height - extent - boxHeight) / 2 + depths[row];
  const slotOf = (at: number) => slots.get(items[at]) as Slot;

  const boxes = vertices.map((vertex, at) => {
    const label = labels[at];
    return { vertex, ...label, x: slotOf(at).x - label.width / 2, y: topOf(slotOf(at)), height: boxHeight };
  });
  const edges = links.map(({ from, to, port }) => {
    let last = { ...slotOf(from), x: slotOf(from).x + port };
    const points: number[] = [];
    for (const slot of route(items[from], items[to])) {
      const end = topOf(slot) - (slot.isPassage ? 0 : HEAD * em);
      points.push(...bend(last.x, topOf(last) + boxHeight, slot.x, end));
      last = slot;
    }
    return { from: vertices[from].rule, to: vertices[to].rule, points };
  });
  return { width, height, em, boxes, edges };
}
