import { counted } from "../lib/numbers.ts";
import type { Excerpt } from "../lib/selection.ts";
import { glyph } from "../lib/symbols.ts";

function cells(text: string) {
  return [...text].map(glyph).map(({ text, standIn }, at) => (
    <span key={at} class={standIn ? "cell stand-in" : "cell"}>
      {text}
    </span>
  ));
}

/** Symbols in text order, each in a cell of its own whatever its script. */
export function Cells({ text }: { text: string | Excerpt }) {
  const { head, omitted, tail } = typeof text === "string" ? { head: text, omitted: 0n, tail: "" } : text;
  return (
    <span class="cells">
      {cells(head)}
      {omitted > 0n && <span class="omitted"> …{counted(omitted, "letter")}… </span>}
      {cells(tail)}
    </span>
  );
}
