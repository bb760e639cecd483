// A picture as plain data, for any renderer. Units are CSS pixels, with y downwards.
import type { Selection } from "../lib/selection.ts";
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

/** About how wide a label is. Layout cannot measure, because it does not know the renderer. */
export function textWidth(text: string, size: number): number {
  return text.length * size * 0.6;
}

/** The label, cut with an ellipsis to about this width. */
export function fitted(text: string, size: number, width: number): string {
  const [symbols, room] = [[...text], Math.floor(width / textWidth("x", size))];
  if (symbols.length <= room) return text;
  return room < 3 ? "" : `${symbols.slice(0, room - 1).join("")}…`;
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
