// The picture of one step: the forest, the text under it, and the phrases under that.

import type { BuildItem, BuildPhrase } from "../../../pkg/slp_playground.js";
import { glyph } from "../../lib/symbols.ts";
import { clamp, type Scene, type Shape, type Size, textWidth } from "../../scene/shapes.ts";
import { type Frame, litRules, nameOf, nextPair, placesOf } from "./frame.ts";

interface Node {
  item: BuildItem;
  /** Its letters, from 0 and without the end. */
  start: number;
  end: number;
  /** A letter is on level 0, and a rule one above its highest child. */
  level: number;
  /** In letters from the left. */
  middle: number;
  children: Node[];
}

/** A stepped text is short, so its trees are low enough to recurse over. */
function grow(items: BuildItem[], start: number, rules: Map<number, BuildItem[]>): Node[] {
  const nodes: Node[] = [];
  for (const item of items) {
    const at = nodes.at(-1)?.end ?? start;
    if (typeof item === "string") {
      nodes.push({ item, start: at, end: at + 1, level: 0, middle: at + 0.5, children: [] });
      continue;
    }
    const children = grow(rules.get(item) ?? [], at, rules);
    const first = children[0];
    const last = children[children.length - 1];
    const level = 1 + Math.max(...children.map((child) => child.level));
    nodes.push({ item, start: at, end: last.end, level, middle: (first.middle + last.middle) / 2, children });
  }
  return nodes;
}

function withDescendants(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => [node, ...withDescendants(node.children)]);
}

interface Layout {
  em: number;
  width: number;
  height: number;
  /** The left edge of the first letter, and the width of each. */
  left: number;
  cell: number;
  /** From one level to the next. */
  row: number;
  textTop: number;
  textBottom: number;
  /** Under the text, and under its positions if those are numbered. */
  phrasesTop: number;
}

const hasPhrases = ({ method }: Frame) => method === "lz77" || method === "lz78";

/** In ems: the line of positions, which only the captions of LZ77 cite. */
const rulerHeight = ({ method }: Frame) => (method === "lz77" ? 0.9 : 0);

/** A short text with a low forest is set larger, up to twice, so that it fills a large frame too. */
function typeSize(frame: Frame, { width, height, em }: Size): number {
  const emsAcross = 2.6 * frame.letters.length + 1;
  const emsDown = 3.3 + 2.6 * frame.height + rulerHeight(frame) + (hasPhrases(frame) ? 4.5 : 0.5);
  return clamp(Math.min(width / emsAcross, height / emsDown), em, 2 * em);
}

/** It fills the size, and grows past it rather than drop a name. The text stays put from step to step. */
function layOut(frame: Frame, size: Size): Layout {
  const { width, height } = size;
  const em = typeSize(frame, size);
  const margin = 0.5 * em;
  // Only in LZ78 does a name stand over a single letter.
  const narrowest = (frame.method === "lz78" ? 1.7 : 1.1) * em;
  const cell = clamp((width - 2 * margin) / frame.letters.length, narrowest, 3.2 * em);
  const fullWidth = Math.max(width, cell * frame.letters.length + 2 * margin);

  const below = hasPhrases(frame) ? clamp(0.22 * height, 3.6 * em, 6 * em) : margin;
  const ruler = rulerHeight(frame) * em;
  const fixed = 1.3 * em + 2 * em + ruler + below;
  const row = clamp((height - fixed) / Math.max(1, frame.height), 1.45 * em, 4 * em);
  const needed = fixed + row * frame.height;
  const fullHeight = Math.max(height, needed);
  const textTop = (fullHeight - needed) / 2 + 1.3 * em + row * frame.height;
  const left = (fullWidth - cell * frame.letters.length) / 2;
  const textBottom = textTop + 2 * em;
  const phrasesTop = textBottom + ruler;
  return { em, width: fullWidth, height: fullHeight, left, cell, row, textTop, textBottom, phrasesTop };
}

const xOf = ({ left, cell }: Layout, position: number) => left + position * cell;
const yOf = ({ textTop, row }: Layout, node: Node) => textTop - node.level * row;

function drawText(layout: Layout, letters: string[], read: number): Shape[] {
  const { em, cell, textTop, textBottom } = layout;
  return letters.flatMap((letter, at): Shape[] => {
    const { text, standIn } = glyph(letter);
    const isRead = at < read;
    const box = { x: xOf(layout, at), y: textTop, width: cell, height: textBottom - textTop };
    const size = Math.min(1.3 * em, (1.4 * cell) / [...text].length);
    const place = { x: box.x + cell / 2, y: textTop + em + 1, align: "center" } as const;
    return [
      { shape: "rect", ...box, fill: isRead ? "well" : undefined, stroke: "rule" },
      { shape: "text", text, ...place, size, fill: isRead && !standIn ? "ink" : "muted", mono: true, bold: isRead },
    ];
  });
}

/** Numbers the letters from `base`: each if there is room, or else every fifth, and always the one that is cited. */
function drawPositions(layout: Layout, count: number, base: number, cited: number | undefined): Shape[] {
  const { em, cell, textBottom } = layout;
  const size = 0.72 * em;
  const room = textWidth(String(count - 1 + base), size) + 0.25 * em;
  const every = room <= cell ? 1 : 5;
  const crowdsCited = (at: number) => cited !== undefined && Math.abs(at - cited) * cell < room;
  const isNumbered = (at: number) => at === cited || ((at + base) % every === 0 && !crowdsCited(at));
  const numbered = Array.from({ length: count }, (_, at) => at).filter(isNumbered);
  return numbered.map((at) => {
    const place = { x: xOf(layout, at + 0.5), y: textBottom + 0.85 * em, align: "center" } as const;
    const look = at === cited ? ({ fill: "accent", bold: true } as const) : ({ fill: "muted" } as const);
    return { shape: "text", text: String(at + base), size, ...place, ...look };
  });
}

/** An edge slants for one row and then drops straight, so edges never cross. */
function drawEdges(layout: Layout, parent: Node): Shape[] {
  const from = [xOf(layout, parent.middle), yOf(layout, parent)];
  return parent.children.map((child) => {
    const x = xOf(layout, child.middle);
    const points = [...from, x, yOf(layout, parent) + layout.row, x, yOf(layout, child)];
    return { shape: "path", points, stroke: "edge", weight: 1.2 };
  });
}

function drawName(layout: Layout, node: Node, isLit: boolean): Shape[] {
  const text = nameOf(node.item);
  const room = Math.min(node.end - node.start, 2) * layout.cell - 2;
  const size = Math.min(layout.em, 0.6 * layout.row, room / (textWidth(text, 1) + 0.3));
  const width = Math.min(room, textWidth(text, size) + 0.9 * size);
  const height = Math.min(1.6 * size, layout.row - 2);
  const x = xOf(layout, node.middle);
  const y = yOf(layout, node);
  const pill = { shape: "rect", x: x - width / 2, y: y - height / 2, width, height, radius: height / 2 } as const;
  const shapes: Shape[] = [{ ...pill, fill: "paper", stroke: isLit ? "ink" : "edge" }];
  if (isLit) shapes.push({ ...pill, fill: "lit", opacity: 0.45 });
  return [...shapes, { shape: "text", text, x, y: y + 0.5, size, fill: "ink", align: "center" }];
}

/** A dashed frame around each occurrence of the pair that comes next. */
function drawNextPair(layout: Layout, pair: BuildItem[], siblings: Node[]): Shape[] {
  const items = siblings.map(({ item }) => item);
  return placesOf(pair, items).map((at) => {
    const [first, second] = siblings.slice(at, at + 2);
    const x = xOf(layout, first.start) + 1.5;
    const width = xOf(layout, second.end) - 1.5 - x;
    const top = Math.min(yOf(layout, first), yOf(layout, second));
    const y = top - (top < layout.textTop ? Math.min(0.95 * layout.em, 0.52 * layout.row) : 3);
    const height = layout.textBottom + 3 - y;
    return { shape: "rect", x, y, width, height, radius: 5, stroke: "accent", weight: 2, dashed: true };
  });
}

function drawPhrase(layout: Layout, { start, length }: BuildPhrase, number: number, isLit: boolean): Shape[] {
  const { em, cell, phrasesTop } = layout;
  const box = { x: xOf(layout, start) + 1.5, y: phrasesTop + 0.55 * em, width: length * cell - 3, height: 1.2 * em };
  const text = String(number);
  const size = Math.min(0.85 * em, box.width / textWidth(text, 1.1));
  const shapes: Shape[] = [{ shape: "rect", ...box, radius: 3, stroke: isLit ? "ink" : "edge" }];
  if (isLit) shapes.push({ shape: "rect", ...box, radius: 3, fill: "lit", opacity: 0.45 });
  const place = { x: box.x + box.width / 2, y: box.y + 0.65 * em, align: "center" } as const;
  return [...shapes, { shape: "text", text, ...place, size, fill: "ink" }];
}

/** An arrow from the phrase's first letter to that of its source, which is underlined if the phrase is lit. */
function drawSource(layout: Layout, { start, copied, source }: BuildPhrase, isLit: boolean): Shape[] {
  if (source === null) return [];
  const { em, cell, textBottom, phrasesTop, height } = layout;
  const from = xOf(layout, start + 0.5);
  const to = xOf(layout, source + 0.5);
  const tip = phrasesTop + 1.85 * em;
  const head = (isLit ? 0.5 : 0.35) * em;
  const deepest = Math.min(3.2 * em, height - tip - head - 3);
  const rise = -Math.min(deepest, 0.4 * em + (from - to) / 6);
  const paint = isLit ? "accent" : "edge";
  const shapes: Shape[] = [
    { shape: "path", points: [from, tip, from, tip + head], stroke: paint, weight: isLit ? 2 : 1 },
    { shape: "arc", from: to, to: from, y: tip + head, rise, stroke: paint, weight: isLit ? 2 : 1 },
    {
      shape: "path",
      points: [to, tip, to + 0.6 * head, tip + head, to - 0.6 * head, tip + head],
      closed: true,
      fill: paint,
    },
  ];
  const underline = { x: xOf(layout, source), y: textBottom, width: copied * cell, height: 0.28 * em };
  return isLit ? [...shapes, { shape: "rect", ...underline, fill: "accent" }] : shapes;
}

function drawPhrases(layout: Layout, phrases: BuildPhrase[]): Shape[] {
  return phrases.flatMap((phrase, at) => {
    const isLit = at === phrases.length - 1;
    return [...drawPhrase(layout, phrase, at + 1, isLit), ...drawSource(layout, phrase, isLit)];
  });
}

export interface ForestScene extends Scene {
  /** Where the step happened, for a frame that must scroll. */
  focus: number;
  /** Where the step's phrase was copied from, or else the same as `focus`. */
  origin: number;
}

/** `base` is the number of the first letter. */
export function forestScene(frame: Frame, size: Size, base = 1n): ForestScene {
  const { sequence, rules, phrases } = frame.step;
  const layout = layOut(frame, size);
  const roots = grow(sequence, 0, new Map(rules.map(({ number, items }) => [number, items])));
  const named = withDescendants(roots).filter(({ level }) => level > 0);
  const lit = new Set<BuildItem>(litRules(frame));
  const pair = nextPair(frame);
  const families = [roots, ...named.map(({ children }) => children)];
  const read = roots.at(-1)?.end ?? 0;
  const source = phrases.at(-1)?.source ?? undefined;

  const shapes = [
    ...named.flatMap((node) => drawEdges(layout, node)),
    ...drawText(layout, frame.letters, read),
    ...(rulerHeight(frame) > 0 ? drawPositions(layout, frame.letters.length, Number(base), source) : []),
    ...(pair ? families.flatMap((siblings) => drawNextPair(layout, pair, siblings)) : []),
    ...named.flatMap((node) => drawName(layout, node, lit.has(node.item))),
    ...drawPhrases(layout, phrases),
  ];
  const changed = frame.method === "repair" ? (named.find(({ item }) => lit.has(item))?.start ?? 0) : read;
  const textBox = { x: 0, y: layout.textTop, width: layout.width, height: layout.textBottom - layout.textTop };
  const places = { focus: xOf(layout, changed), origin: xOf(layout, source ?? changed) };
  return { width: layout.width, height: layout.height, shapes, regions: [], textBox, ...places };
}
