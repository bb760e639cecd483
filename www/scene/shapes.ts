// A picture as plain data, for any renderer. Units are CSS pixels, with y downwards.
import type { Kind, Selection, Span } from "../lib/selection.ts";
import type { Paint } from "./palette.ts";

export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Style {
  fill?: Paint;
  stroke?: Paint;
  /** Of the stroke. Default: 1. */
  weight?: number;
  dashed?: boolean;
  opacity?: number;
}

export type Rect = { shape: "rect"; radius?: number } & Box & Style;
/** Straight lines through x₀, y₀, x₁, y₁, … */
export type Path = { shape: "path"; points: number[]; closed?: boolean } & Style;
/** Half an ellipse from (from, y) to (to, y), bulging upwards by `rise`, or downwards if that is negative. */
export type Arc = { shape: "arc"; from: number; to: number; y: number; rise: number } & Style;

/** One line of text, whose vertical middle is at `y`. It may hold anything that the user wrote. */
export interface Label {
  shape: "text";
  text: string;
  x: number;
  y: number;
  size: number;
  fill: Paint;
  /** Default: "left". */
  align?: "left" | "center" | "right";
  mono?: boolean;
  bold?: boolean;
}

export type Shape = Rect | Path | Arc | Label;

/** A part of the picture that answers to the pointer. */
export interface Region extends Box {
  target: Selection;
}

export interface Scene {
  width: number;
  height: number;
  /** From back to front, on "paper". They may reach past the edges, so a renderer clips them. */
  shapes: Shape[];
  /** Later ones lie on top. */
  regions: Region[];
  /** The text and its ruler, where dragging selects. */
  textBox: Box;
}

/** A tier of a lane whose results are counted instead of drawn. */
export interface Shading {
  kind: Kind;
  y: number;
  height: number;
  /** The range of their periods, roots or arms. */
  least: bigint;
  most: bigint;
  cells: (Span & { count: bigint })[];
}

/** The scene of the tree, the text and the lanes. */
export interface StageScene extends Scene {
  shadings: Shading[];
  /** Where there is room for one lane only: the titles that choose it. */
  switches: (Box & { kind: Kind })[];
}

/** Widths in units of the type's size. They are those of a wide typeface, so that they are seldom too small. */
const WIDTHS: [RegExp, number][] = [
  [/[ilj'|]/, 0.3],
  [/[ .,:;!/I]/, 0.34],
  [/[ftr()[\]\-⁰¹²³⁴-⁹]/, 0.41],
  [/[mwMW@%…—]/, 1],
  [/[#+−×<>≤≥=~≈&]/, 0.84],
  [/[A-Z]/, 0.73],
  [/[ -\u04ff–]/, 0.635],
];
/** How much wider bold type is, and the width of every symbol of the text's own typeface. */
export const BOLD = 1.13;
const MONO = 0.61;

const knownWidths = new Map<string, number>();

function symbolWidth(symbol: string): number {
  let width = knownWidths.get(symbol);
  if (width === undefined) {
    width = WIDTHS.find(([symbols]) => symbols.test(symbol))?.[1] ?? 1;
    knownWidths.set(symbol, width);
  }
  return width;
}

/** About how wide a label is. Layout cannot measure, because it does not know the renderer. */
export function textWidth(text: string, size: number): number {
  let width = 0;
  for (const symbol of text) width += symbolWidth(symbol);
  return width * size;
}

/** About the box that a label takes. */
export function labelBox({ text, x, y, size, align = "left", mono, bold }: Label): Box {
  const width = mono ? [...text].length * MONO * size : textWidth(text, bold ? BOLD * size : size);
  return { x: x - { left: 0, center: width / 2, right: width }[align], y: y - size / 2, width, height: size };
}

/** The label, cut with an ellipsis to about this width; nothing if less than two symbols would be left. */
export function fitted(text: string, size: number, width: number): string {
  if (textWidth(text, size) <= width) return text;
  let kept = "";
  for (const symbol of text) {
    if (textWidth(`${kept}${symbol}…`, size) > width) break;
    kept += symbol;
  }
  return kept.length < 2 ? "" : `${kept}…`;
}

export function grown({ x, y, width, height }: Box, by: number): Box {
  return { x: x - by, y: y - by, width: width + 2 * by, height: height + 2 * by };
}

export function clamp(value: number, low: number, high: number): number {
  return Math.max(low, Math.min(value, high));
}

export interface Size {
  width: number;
  height: number;
  /** The size of the page's type. */
  em: number;
}

/** What a renderer needs of a scene. */
export type Figure = Pick<Scene, "width" | "height" | "shapes">;

const SLIDE = 16 / 9;

/** A size grown, in width or in height, to 16:9. So it holds all that the smaller one does. */
export function slideOf({ width, height, em }: Size): Size {
  const wide = Math.round(Math.max(width, height * SLIDE));
  return { width: wide, height: Math.round(wide / SLIDE), em };
}
