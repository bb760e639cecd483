// A lane for anything: rows of pieces and points, with labels and arrows.
//
// It is plain data, in exact positions of the text, and knows nothing of the view. The other files of
// this folder turn it into shapes, which the screen and every export draw alike.
import type { Kind, Span } from "../../lib/selection.ts";
import type { Density } from "../density.ts";
import type { Columns } from "../lanes/survey.ts";
import type { Paint } from "../palette.ts";

export interface PieceLane {
  title: string;
  /** The colour of the title, and of all that has none of its own. Default: "accent". */
  paint?: Paint;
  /** A click on a piece selects its letters. */
  isSelectable?: boolean;
  /** From the top down. An empty row keeps its room, so that the picture stands still while an answer changes. */
  rows: Row[];
}

export interface Row {
  /** In ems. Default: `ROW`. */
  height?: number;
  /** It stands beside the row's pieces and points. In a row that has none it is a note, at the left. */
  label?: string;
  /** Makes the label stand out. */
  bold?: boolean;
  pieces?: Piece[];
  points?: Points[];
  /** They run through this row, which is their room. */
  arrows?: Arrow[];
  /** Pieces that are too short to list, shaded under a line that counts them and gives the key. */
  short?: ShortPieces;
  /** A histogram of where pieces start, for when they are too many to list. */
  density?: Density;
  /** Lays a grey track under the row, so that an arrow has something to point at where no piece is drawn. */
  hasTrack?: boolean;
  /** The row is of another text, of this length, which it shows whole whatever the view. */
  otherLength?: bigint;
}

/** The height of a row in ems, unless it has its own. */
export const ROW = 1.35;

/**
 * The looks that are a bar. A "pale" one lets through what lies under it, and a "tile" is for the
 * light paints, such as the tints of symbols.
 */
export type BarLook = "solid" | "pale" | "hollow" | "dashed" | "tile";

/** A stretch of the text. An empty one is not drawn, but still gives its place to the row's label. */
export type Piece = Span & {
  paint?: Paint;
  /** Ever shorter texts, of which the first that fits is written on the piece. */
  labels?: string[];
} & (Bar | Sign | Result);

interface Bar {
  /** Default: "solid". */
  look?: BarLook;
  /** A part of the bar that is solid, whatever its look. */
  core?: Span;
  /** Gives the bar a dark outline. */
  bold?: boolean;
}

/** An arrow along the letters, or a cross on them. */
interface Sign {
  look: "left" | "right" | "cross";
}

/** The shape that a run, a square or a palindrome has in its own lane. */
interface Result {
  look: "result";
  kind: Kind;
  unit: bigint;
}

/** One position, or a progression of any number of them. */
export interface Points {
  first: bigint;
  step?: bigint;
  count?: bigint;
  /** A "tick" stands just before its letter, and a "dot" on it. Default: "tick". */
  look?: "tick" | "dot";
  paint?: Paint;
}

/** It joins the visible parts of two spans. `from` lies in a row above the arrow's own, and `to` in any other. */
export interface Arrow {
  from: ArrowEnd;
  to: ArrowEnd;
  /** Leaves out the head, for two ends of which neither comes first. */
  isLink?: boolean;
  /** It stands out, and the other arrows of its row fade. */
  bold?: boolean;
}

export interface ArrowEnd extends Span {
  /** The index of a row of the lane. */
  row: number;
}

/** For each column, how many pieces start in it that are shorter than the columns' step. */
export interface ShortPieces extends Columns {
  counts: bigint[];
}
