// The names on the nodes of a tree: how large each is set, and the pill that it needs.
import { clamp, fitted, type Label, textWidth } from "./shapes.ts";

/** In ems: the size of the largest names, and that up to which names take all the height of their row. */
const LARGEST = 1.1;
const READABLE = 0.86;
/** The smallest name: in pixels where the tree reaches the letters, and in ems where it is folded anyway. */
const SMALLEST = 7;
const SMALLEST_FOLDED = 0.72;
/** In sizes of its name: the height of a row at the least and with space between the pills, and that of a pill. */
const TIGHT_ROW = 1.35;
const LOOSE_ROW = 1.8;
const PILL = 1.55;
/** In sizes of its name: the size of an index, and the width that a pill adds at the least and where there is room. */
const INDEX = 0.76;
const TIGHT = 0.3;
const LOOSE = 0.8;
/** A name may have its index under its stem if it would be `below` so many pixels on one line. It is then `sizes` high. */
const STACKED = { below: 10, sizes: 2.2 };
/** A stem is cut short after this many sizes of its type. */
const LONGEST_STEM = 10;
/** The pixels between two pills. */
export const BETWEEN = 1.5;

/** What names may measure in one tree, in pixels. */
export interface Type {
  smallest: number;
  largest: number;
  row: number;
}

export function typeFor(row: number, em: number, isFolded: boolean): Type {
  const largest = Math.min(row / TIGHT_ROW, clamp(row / LOOSE_ROW, READABLE * em, LARGEST * em));
  // Low rows make all names small, which is no reason to drop them.
  const smallest = isFolded ? clamp(largest, SMALLEST, SMALLEST_FOLDED * em) : SMALLEST;
  return { smallest, largest, row };
}

/** X12 is a stem with a lowered index. */
interface Spelling {
  stem: string;
  index: string;
}

/** A name as it is set, with the size of its pill. */
interface Name extends Spelling {
  size: number;
  width: number;
  height: number;
  /** The index stands under the stem, for want of width. */
  isStacked: boolean;
}

function spell(name: string): Spelling {
  const [, stem = name, index = ""] = /^([^.]*[^.\d])_?(\d+)$/u.exec(name) ?? [];
  return { stem: fitted(stem, 1, LONGEST_STEM), index };
}

/** In sizes of the name. */
const widthOf = ({ stem, index }: Spelling) => textWidth(stem, 1) + textWidth(index, INDEX);

/** Whether a node that is so many pixels wide has room for its name in a folded tree. */
export function fitsFolded(name: string, span: number, em: number): boolean {
  return (widthOf(spell(name)) + TIGHT) * SMALLEST_FOLDED * em <= span - BETWEEN;
}

function onOneLine({ stem, index }: Spelling, size: number, room: number, row: number): Name {
  const height = Math.min(PILL * size, row - BETWEEN);
  const width = clamp((widthOf({ stem, index }) + LOOSE) * size, Math.min(height, room), room);
  return { stem, index, size, width, height, isStacked: false };
}

function stacked({ stem, index }: Spelling, room: number, height: number, largest: number): Name {
  const wider = Math.max(textWidth(stem, 1), textWidth(index, 1));
  const size = Math.min(largest, room / (wider + TIGHT / 2), height / STACKED.sizes);
  const width = Math.min(room, (wider + LOOSE) * size);
  return { stem, index, size, width, height: STACKED.sizes * size, isStacked: true };
}

/**
 * A name as large as it fits in `span` pixels, cut short if it is a long word; none if that is too
 * small to read. It may be stacked up to a `height`.
 */
export function setName(name: string, span: number, type: Type, height: number): Name | undefined {
  const { smallest, largest, row } = type;
  const room = span - BETWEEN;
  const spelling = spell(name);
  const size = Math.min(largest, room / (widthOf(spelling) + TIGHT));
  if (spelling.index && size < STACKED.below) {
    const upright = stacked(spelling, room, height, largest);
    if (upright.size >= Math.max(smallest, size)) return upright;
  }
  if (size >= smallest) return onOneLine(spelling, size, room, row);
  if (spelling.index) return undefined;
  const stem = fitted(spelling.stem, smallest, room - TIGHT * smallest);
  return stem && largest >= smallest ? onOneLine({ stem, index: "" }, smallest, room, row) : undefined;
}

/** The labels of a name whose pill has its middle at (x, y). */
export function nameLabels({ stem, index, size, isStacked }: Name, x: number, y: number): Label[] {
  const whole: Label = { shape: "text", text: stem, x, y, size, fill: "ink", align: "center" };
  if (!index) return [whole];
  if (isStacked) {
    return [
      { ...whole, y: y - 0.45 * size },
      { ...whole, text: index, y: y + 0.55 * size },
    ];
  }
  const joint = x + (textWidth(stem, size) - textWidth(index, INDEX * size)) / 2;
  return [
    { ...whole, x: joint, align: "right" },
    { ...whole, text: index, x: joint, y: y + 0.2 * size, size: INDEX * size, align: "left" },
  ];
}
