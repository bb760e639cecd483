// The rule graph as shapes. A rule is a box that holds its right side, and an edge leaves from under the name that it stands for.
import type { RuleFacts, RuleItem } from "../../../pkg/slp_playground.js";
import { brief, LONG, superscript } from "../../lib/numbers.ts";
import type { Selection } from "../../lib/selection.ts";
import { glyph } from "../../lib/symbols.ts";
import { bend } from "../../scene/bend.ts";
import { type Paint, ruleTint } from "../../scene/palette.ts";
import type { Size } from "../../scene/shapes.ts";
import { type Box, clamp, fitted, type Region, type Scene, type Shape, textWidth } from "../../scene/shapes.ts";
import type { Vertex } from "./calls.ts";
import { type Item, layOut, type Slot } from "./layout.ts";

/** In ems. */
const [TYPE, BOX, GAP, LOW_ROW, HIGH_ROW, WIDEST] = [0.95, 1.65, 0.8, 3.3, 5.5, 17];
/** So few rules can stand further apart. */
const FEW = 12;
/** The most items in a box: one fewer than the engine gives, so that a cut is always seen. */
const ITEMS = 11;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A piece of a box's text; `x` is its middle, from the box's. */
interface Word {
  text: string;
  x: number;
  rule: number | null;
}

export interface Drawing {
  width: number;
  height: number;
  em: number;
  boxes: (Box & { vertex: Vertex; words: Word[] })[];
  edges: { from: number; to: number; points: number[] }[];
}

export function firstNode({ rule, first, length }: RuleFacts): Selection {
  return { type: "node", rule, start: first, end: first + length };
}

function itemText({ rule, text, times }: RuleItem): string {
  const base = rule === null ? [...text].map((symbol) => glyph(symbol).text).join("") : text;
  const short = fitted(base, 1, textWidth("x", 1) * 10.5);
  const exponent = times === 1n ? "" : times < LONG ? superscript(Number(times)) : `^(${brief(times)})`;
  return `${rule === null ? `“${short}”` : short}${exponent}`;
}

/** The words of a rule, cut to about `room` pixels, and their width. */
function wordsOf({ name, items }: Vertex, size: number, room: number): { words: Word[]; width: number } {
  const [words, space] = [[] as Word[], 0.4 * size];
  const measure = (text: string) => textWidth(text, size);
  let width = space;
  const push = (text: string, rule: number | null = null, stretch = 1) => {
    // Terminals of a right-to-left script are set one by one, so that they keep the text's order.
    for (const piece of rule === null && words.length > 0 && RIGHT_TO_LEFT.test(text) ? text : [text]) {
      words.push({ text: piece, x: width + (stretch * measure(piece)) / 2, rule });
      width += stretch * measure(piece);
    }
    width += space;
  };
  // The name is bold, and so wider.
  push(fitted(name, size, room / 2), null, 1.12);
  push("→");
  for (const [at, item] of items.entries()) {
    if (at === ITEMS || (at > 0 && width + measure(itemText(item)) > room)) {
      push("…");
      break;
    }
    push(itemText(item), item.rule);
  }
  return { words: words.map((word) => ({ ...word, x: word.x - width / 2 })), width };
}

/** Places the rules in the width of `size`, and in its height if they fit. */
export function arrange(vertices: Vertex[], { width, height: room, em }: Size): Drawing {
  const labels = vertices.map((vertex) => wordsOf(vertex, TYPE * em, Math.min(WIDEST * em, width - 4 * em)));
  const items = labels.map<Item>(({ width }) => ({ width, edges: [] }));
  const indexOf = new Map(vertices.map(({ rule }, at) => [rule, at]));
  const links = vertices.flatMap(({ children }, from) =>
    children.flatMap((child) => {
      const { words } = labels[from];
      const named = words.filter(({ rule }) => rule === child);
      return (named.length > 0 ? named : words.slice(-1)).map(({ x }) => ({
        from,
        to: indexOf.get(child) as number,
        port: x,
      }));
    }),
  );
  for (const { from, to, port } of links) items[from].edges.push({ to: items[to], port });
  // Edges leave right of a box's middle, which would make each row drift to the right of the last.
  for (const { edges } of items) {
    const middle = edges.reduce((sum, { port }) => sum + port, 0) / edges.length;
    for (const edge of edges) edge.port -= middle;
  }
  const gap = (vertices.length <= FEW && width > 30 * em ? 2 * GAP : GAP) * em;
  const { slots, route, travel } = layOut(items, width, gap);
  // Edges that go far sideways need height to be told apart.
  const usual = clamp((room - 2 * em) / travel.length, LOW_ROW * em, HIGH_ROW * em);
  const tops = [0];
  for (const far of travel.slice(0, -1))
    tops.push(tops[tops.length - 1] + clamp(2.6 * em + far / 40, usual, 1.3 * HIGH_ROW * em));
  const extent = tops[tops.length - 1];
  const [height, half] = [Math.max(room, Math.ceil(extent + 4 * em)), (BOX * em) / 2];
  const yOf = ({ row }: Slot) => (height - extent) / 2 + tops[row];
  const slotOf = (at: number) => slots.get(items[at]) as Slot;
  const boxes = vertices.map((vertex, at) => {
    const { words, width } = labels[at];
    return { vertex, words, x: slotOf(at).x - width / 2, y: yOf(slotOf(at)) - half, width, height: 2 * half };
  });
  const edges = links.map(({ from, to, port }) => {
    let [x, y] = [slotOf(from).x + port, yOf(slotOf(from)) + half];
    const points = route(items[from], items[to]).flatMap((slot) => {
      const piece = bend(x, y, slot.x, yOf(slot) - half - (slot.isPassage ? 0 : 0.3 * em));
      [x, y] = [slot.x, yOf(slot) + half];
      return piece;
    });
    return { from: vertices[from].rule, to: vertices[to].rule, points };
  });
  return { width, height, em, boxes, edges };
}

export interface Emphasis {
  /** Rules that are filled. */
  lit: Map<number, Paint>;
  /** Rules that are ringed, and whose edges stand out. */
  rings: Map<number, Paint>;
}

export function drawGraph({ width, height, em, boxes, edges }: Drawing, { lit, rings }: Emphasis): Scene {
  const [shapes, regions]: [Shape[], Region[]] = [[], []];
  const paintOf = ({ from, to }: Drawing["edges"][number]) => rings.get(from) ?? rings.get(to);
  for (const edge of [...edges.filter((it) => !paintOf(it)), ...edges.filter(paintOf)]) {
    const [{ points }, paint, head] = [edge, paintOf(edge) ?? "edge", 0.3 * em];
    const [x, y] = points.slice(-2);
    shapes.push({ shape: "path", points, stroke: paint, weight: paintOf(edge) ? 1.9 : 1 });
    shapes.push({
      shape: "path",
      points: [x - head * 0.8, y - 1, x + head * 0.8, y - 1, x, y + head],
      closed: true,
      fill: paint,
    });
  }
  for (const { vertex, words, ...box } of boxes) {
    const [fill, ring, radius] = [lit.get(vertex.rule), rings.get(vertex.rule), box.height / 2.5];
    shapes.push({ shape: "rect", ...box, radius, fill: fill ? "paper" : ruleTint(vertex.colour), stroke: "edge" });
    if (fill) shapes.push({ shape: "rect", ...box, radius, fill, opacity: 0.5 });
    if (ring) shapes.push({ shape: "rect", ...box, radius, stroke: ring, weight: 2.2 });
    const label = { shape: "text", y: box.y + box.height / 2, size: TYPE * em, fill: "ink", align: "center" } as const;
    words.forEach(({ text, x }, at) => {
      shapes.push({ ...label, text, x: box.x + box.width / 2 + x, bold: at === 0 });
    });
    const note = { shape: "text", x: box.x + 0.2 * em, size: 0.72 * em, fill: "muted" } as const;
    const { parents, children } = vertex.hidden;
    if (parents > 0) shapes.push({ ...note, text: `↑${brief(parents)}`, y: box.y - 0.45 * em });
    if (children > 0) shapes.push({ ...note, text: `↓${brief(children)}`, y: box.y + box.height + 0.5 * em });
    regions.push({ ...box, target: firstNode(vertex) });
  }
  return { width, height, shapes, regions, textBox: { x: 0, y: height, width, height: 0 } };
}
