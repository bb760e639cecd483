// Grammar text for what was built or typed.

import type { BuildItem, BuildStep } from "../../../pkg/slp_playground.js";
import { glyph } from "../../lib/symbols.ts";

function escaped(letter: string): string {
  if (letter === '"' || letter === "\\") return `\\${letter}`;
  const isInvisible = letter !== " " && glyph(letter).standIn;
  return isInvisible ? `\\u{${letter.codePointAt(0)?.toString(16)}}` : letter;
}

export function quoted(text: string): string {
  return `"${[...text].map(escaped).join("")}"`;
}

function rightSide(items: BuildItem[]): string {
  return items.map((item) => (typeof item === "number" ? `R${item}` : quoted(item))).join(" ");
}

/** The rules under the names that they have in the picture. */
export function sourceOf({ rules, sequence }: BuildStep): string {
  const lines = rules.map(({ number, items }) => `R${number} = ${rightSide(items)}\n`);
  return `${lines.join("")}S = ${rightSide(sequence)}\n`;
}
