// Pieces that are too short to list: shaded by how many start in each column, under a line that says so.
import { compact, grouped } from "../../lib/numbers.ts";
import { NOTE } from "../lanes/heading.ts";
import { drawStrips, keys, Tones } from "../lanes/shading.ts";
import { textWidth } from "../shapes.ts";
import type { ShortPieces } from "./lane.ts";
import type { RowBand } from "./looks.ts";

/** The share of the row's height that the line of words takes. */
const WORDS = 0.6;

export function countShort({ counts }: ShortPieces): bigint {
  return counts.reduce((sum, count) => sum + count, 0n);
}

export function drawShort(band: RowBand, short: ShortPieces): void {
  const { axis, em, top, height, paint, shapes } = band;
  const count = countShort(short);
  const size = NOTE * em;
  const y = top + size / 2;
  const note = (text: string) => shapes.push({ shape: "text", text, x: 0, y, size, fill: "muted" });
  if (count === 0n) {
    note("All are drawn.");
    return;
  }
  const tones = new Tones(short, [short.counts]);
  const strip = { mosaic: tones.mosaicOf(short.counts), top: top + WORDS * height, height: (1 - WORDS) * height };
  drawStrips(band, [strip], short, paint);

  const [fullKey, , shortKey] = keys(band, tones, "starts", paint);
  const fullNote = `${grouped(count)} shorter than ${compact(short.step)} shaded`;
  const room = axis.width - textWidth(fullNote, size) - em;
  const key = fullKey.width <= room ? fullKey : shortKey;
  note(key.width <= room ? fullNote : `${grouped(count)} short ones shaded`);
  key.draw(axis.width - key.width, y);
}
