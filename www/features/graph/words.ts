// What is written in the box of a rule: its name, an arrow and its right side.
import type { RuleItem } from "../../../pkg/slp_playground.js";
import { brief, LONG, superscript } from "../../lib/numbers.ts";
import { glyph } from "../../lib/symbols.ts";
import { BOLD, fitted, textWidth } from "../../scene/shapes.ts";
import type { Vertex } from "./calls.ts";

/** The size of the words, in ems. */
export const TYPE = 0.95;
/** The most items in a box: one fewer than the engine gives, so that a cut is always seen. */
const ITEMS = 11;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A piece of a box's text; `x` is its middle, from the box's. */
export interface Word {
  text: string;
  x: number;
  /** The rule that it names on the right side. */
  rule: number | null;
}

export interface Label {
  words: Word[];
  width: number;
}

function itemText({ rule, text, times }: RuleItem): string {
  const base = rule === null ? [...text].map((symbol) => glyph(symbol).text).join("") : text;
  const short = fitted(base, 1, textWidth("x", 1) * 10.5);
  const written = rule === null ? `“${short}”` : short;
  if (times === 1n) return written;
  return written + (times < LONG ? superscript(Number(times)) : `^(${brief(times)})`);
}

/** The words of a rule, cut to about `room` pixels. */
export function labelOf({ name, items }: Vertex, em: number, room: number): Label {
  const size = TYPE * em;
  const space = 0.4 * size;
  const words: Word[] = [];
  let width = space;
  const add = (pieces: string[], rule: number | null = null, stretch = 1) => {
    for (const text of pieces) {
      const across = stretch * textWidth(text, size);
      words.push({ text, x: width + across / 2, rule });
      width += across;
    }
    width += space;
  };

  add([fitted(name, size, room / 2)], null, BOLD);
  add(["→"]);
  for (const [at, item] of items.entries()) {
    const text = itemText(item);
    const isFull = at === ITEMS || (at > 0 && width + textWidth(text, size) > room);
    if (isFull) {
      add(["…"]);
      break;
    }
    // Terminals of a right-to-left script are set one by one, so that they keep the text's order.
    const isSetApart = item.rule === null && RIGHT_TO_LEFT.test(text);
    add(isSetApart ? [...text] : [text], item.rule);
  }
  return { words: words.map((word) => ({ ...word, x: word.x - width / 2 })), width };
}
