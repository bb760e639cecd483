// The line above a lane: its title, what it holds, the key to its shading and the name of its axis.
import type { Band } from "../band.ts";
import type { Paint } from "../palette.ts";
import { BOLD, type Box, fitted, type Label, labelBox, textWidth } from "../shapes.ts";

/** In ems: the height of a heading, the space under a lane, and the sizes of type. */
const HEADING = 1.5;
const FOOT = 0.3;
const TITLE = 0.88;
export const NOTE = 0.76;
const SPACE = 0.8;
/** The height of a lane without its rows. */
export const FRAME = HEADING + FOOT;

/** One way to draw a part of a heading. */
export interface Form {
  width: number;
  draw: (left: number, y: number) => void;
}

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
    return { ...this.band, top: top + HEADING * em, height: height - FRAME * em };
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

  /** Writes one of some ever shorter texts at the right end. */
  remark(texts: string[], beside = ""): void {
    const size = NOTE * this.band.em;
    const remarks = texts.map((text) => ({
      width: textWidth(text, size),
      draw: (left: number, y: number) => {
        const x = left + textWidth(text, size);
        this.band.shapes.push({ shape: "text", text, x, y, size, fill: "muted", align: "right" });
      },
    }));
    this.addRight(remarks, beside);
  }

  /** Writes over the gutter, unless that would leave no room for the remark `beside` it. */
  axisName(text: string, beside = ""): void {
    const { em } = this.band;
    if (textWidth(text + beside, NOTE * em) + SPACE * em <= this.right - this.left) this.remark([text]);
  }

  /**
   * Draws at the right end the first form that leaves room for a note `beside` it, trying the notes
   * in their order, or else the narrowest if it fits.
   */
  addRight(forms: Form[], ...beside: string[]): void {
    const { em, axis } = this.band;
    const room = this.right - this.left;
    const spares = beside.map((note) => room - textWidth(note, NOTE * em) - SPACE * em);
    const fitting = spares.flatMap((spare) => forms.filter(({ width }) => width <= spare));
    const form = fitting.at(0) ?? forms.findLast(({ width }) => width <= room);
    if (!form) return;
    form.draw(this.right - form.width, this.y);
    this.right = Math.min(axis.width, this.right - form.width - SPACE * em);
  }
}
