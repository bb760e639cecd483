// The text: letters in cells from near, a stripe of colour for each from farther, and then a bar.
import { counted } from "../lib/numbers.ts";
import { glyph, isWide } from "../lib/symbols.ts";
import type { Band } from "./band.ts";
import { tint } from "./palette.ts";

/** A stretch of the text. */
export interface Letters {
  start: bigint;
  text: string;
}

/** The fewest pixels for a symbol at which symbols are drawn one by one. */
export const STRIPE = 1.5;

/** A cell with fewer pixels in view than this is left out. */
const SLIVER = 0.1;

export function drawCells({ axis, em, top, height, shapes }: Band, letters: Letters | undefined): void {
  shapes.push({ shape: "rect", x: 0.5, y: top, width: axis.width - 1, height, fill: "well", stroke: "rule" });
  if (axis.scale < STRIPE) return;
  for (const [x, symbol] of cells(axis, letters)) {
    if (axis.scale >= 0.55 * em) shapes.push({ shape: "path", points: [x, top, x, top + height], stroke: "rule" });
    else shapes.push({ shape: "rect", x, y: top, width: axis.scale, height, fill: tint(symbol.codePointAt(0) ?? 0) });
  }
}

export function drawLetters(band: Band, letters: Letters | undefined, onPaper: boolean): void {
  const { axis, em, top, height, shapes } = band;
  const label = { shape: "text", y: top + height / 2 + 1, align: "center" } as const;
  if (axis.scale < STRIPE) {
    const text = counted(axis.visible.end - axis.visible.start, "letter") + (onPaper ? "" : ": zoom in to read them");
    shapes.push({ ...label, text, x: axis.width / 2, size: 0.9 * em, fill: "ink" });
  }
  if (axis.scale < 0.55 * em) return;
  for (const [x, symbol] of cells(axis, letters)) {
    const { text, standIn } = glyph(symbol);
    const columns = standIn ? text.length : isWide(symbol) ? 1.7 : 1;
    const size = Math.min(1.3 * em, (1.4 * axis.scale) / columns);
    shapes.push({ ...label, text, x: x + axis.scale / 2, size, fill: standIn ? "muted" : "ink", mono: true });
  }
}

/** The left edge and the symbol of each cell in view. */
function* cells(axis: Band["axis"], letters: Letters | undefined): Generator<[number, string]> {
  if (!letters) return;
  let x = (Number(letters.start - axis.view.origin) - axis.view.offset) * axis.scale;
  for (const symbol of letters.text) {
    if (x >= axis.width - SLIVER) return;
    if (x + axis.scale > SLIVER) yield [x, symbol];
    x += axis.scale;
  }
}
