// The line above a lane: its title, what it holds, the key to its shading and the name of its axis.
import type { Band } from "../band.ts";
import type { Paint } from "../palette.ts";
import { BOLD, type Box, fitted, type Label, labelBox, textWidth } from "../shapes.ts";
import type { Key } from "./shading.ts";

/** In ems: the height of a heading, the space under a lane, and the sizes of type. */
export const HEADING = 1.5;
export const FOOT = 0.3;
const TITLE = 0.88;
export const NOTE = 0.76;
const SPACE = 0.8;

/** Fills a heading from both ends, leaving out what has no room. */
export class Heading {
  private left = 0;
  private right: number;
  private readonly y: number;

  constructor(
    private readonly band: Band,
    readonly width: number,
  ) {
    this.right = width;
    this.y = band.top + 0.82 * band.em;
    band.shapes.push({ shape: "path", points: [0, band.top, width, band.top], stroke: "rule" });
  }

  /** The band that is left under the heading. */
  get body(): Band {
    const { top, height, em } = this.band;
    return { ...this.band, top: top + HEADING * em, height: height - (HEADING + FOOT) * em };
  }

  /** Gives the box that the title takes. */
  title(text: string, fill: Paint, bold = true): Box {
    const { em, top, shapes } = this.band;
    const size = TITLE * em;
    const shown = fitted(text, BOLD * size, this.right - this.left);
    const label: Label = { shape: "text", text: shown, x: this.left, y: this.y, size, fill, bold };
    shapes.push(label);
    const { x, width } = labelBox(label);
    this.left += width + SPACE * em;
    return { x, y: top, width, height: HEADING * em };
  }

  /** Writes the first of the texts that fits, or else the last cut short. */
  note(...texts: string[]): void {
    const size = NOTE * this.band.em;
    const room = this.right - this.left;
    const text = texts.find((it) => textWidth(it, size) <= room) ?? fitted(texts[texts.length - 1], size, room);
    if (!text) return;
    this.band.shapes.push({ shape: "text", text, x: this.left, y: this.y, size, fill: "muted" });
    this.left += textWidth(text, size) + SPACE * this.band.em;
  }

  /** Writes the first of the texts that fits, if any does, at the right end. */
  remark(...texts: string[]): void {
    const { em, axis, shapes } = this.band;
    const size = NOTE * em;
    const text = texts.find((it) => textWidth(it, size) <= this.right - this.left);
    if (!text) return;
    shapes.push({ shape: "text", text, x: this.right, y: this.y, size, fill: "muted", align: "right" });
    this.right = Math.min(axis.width, this.right - textWidth(text, size) - SPACE * em);
  }

  /** Writes over the gutter, unless that would leave no room for the remark `beside` it. */
  axisName(text: string, beside = ""): void {
    const { em } = this.band;
    if (textWidth(text + beside, NOTE * em) + SPACE * em <= this.right - this.left) this.remark(text);
  }

  /** Draws the first of the keys that leaves room for the note `beside` it, or else the last. */
  key(keys: Key[], beside: string): void {
    const room = this.right - this.left;
    const spare = room - textWidth(beside, NOTE * this.band.em) - SPACE * this.band.em;
    const key = keys.find(({ width }) => width <= spare) ?? keys.findLast(({ width }) => width <= room);
    if (!key) return;
    key.draw(this.right - key.width, this.y);
    this.right -= key.width + SPACE * this.band.em;
  }
}
