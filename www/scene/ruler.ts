// The ruler: round positions under the text, counted within each record.
import type { Numbering } from "../lib/numbering.ts";
import { grouped, LONG, least, magnitude, superscript } from "../lib/numbers.ts";
import type { Span } from "../lib/selection.ts";
import type { Band } from "./band.ts";
import { fitted, textWidth } from "./shapes.ts";

/** The least of 1, 2, 5, 10, 20, … that reaches `symbols`, and its number of zeros. */
function roundStep(symbols: number): { step: bigint; zeros: number } {
  for (let zeros = Math.max(0, Math.floor(Math.log10(symbols))); ; zeros++) {
    const digit = [1, 2, 5].find((digit) => digit * 10 ** zeros >= symbols);
    if (digit) return { step: BigInt(digit) * 10n ** BigInt(zeros), zeros };
  }
}

/** A long number keeps just the digits that tell it from its neighbours. */
function tickLabel(value: bigint, zeros: number): string {
  if (value < LONG) return grouped(value);
  if (zeros < 3) return `…${grouped(value).slice(-7)}`;
  const digits = String(value).slice(0, -zeros);
  return digits.length <= 4 ? magnitude(value, 3) : `…${digits.slice(-3)} × 10${superscript(zeros)}`;
}

function drawTicks({ axis, em, top, shapes }: Band, record: Span, base: bigint): void {
  const size = 0.78 * em;
  const largest = least(axis.visible.end, record.end) - record.start;
  const room = textWidth(largest < LONG ? grouped(largest) : "0.000 × 1000", size) + 0.6 * em;
  const { step, zeros } = roundStep(room / axis.scale);
  const zero = record.start - base;
  const [left, right] = [Math.max(0, axis.x(record.start)), Math.min(axis.width, axis.x(record.end))];
  for (const position of axis.steps(zero, step, record.end - 1n)) {
    const [x, text] = [axis.x(position) + axis.scale / 2, tickLabel(position - zero, zeros)];
    const half = textWidth(text, size) / 2;
    if (position < record.start || x - half < left || x + half > right) continue;
    shapes.push({ shape: "path", points: [x, top, x, top + 0.3 * em], stroke: "edge" });
    shapes.push({ shape: "text", text, x, y: top + 0.9 * em, size, fill: "muted", align: "center" });
  }
}

/** In ems. Records need a line for their names. */
export function rulerHeight({ records }: Numbering): number {
  return records.length > 1 ? 2.7 : 1.6;
}

export function drawRuler(band: Band, numbering: Numbering): void {
  const { axis, em, top, height, shapes } = band;
  const [first, last] = [numbering.recordIndex(axis.visible.start), numbering.recordIndex(axis.visible.end - 1n)];
  const caption = { shape: "text", y: top + 2 * em, size: 0.8 * em, fill: "ink" } as const;
  const crowded = last - first > axis.width / 4;
  if (crowded || (last - first) * 4 * em > axis.width) {
    shapes.push({ ...caption, text: `records ${grouped(first + 1)}–${grouped(last + 1)}`, x: 0 });
  }
  for (let index = first; index <= last && !crowded; index++) {
    const record = numbering.recordSpan(index);
    const extent = axis.extent(record, 0);
    if (!extent) continue;
    drawTicks(band, record, numbering.base);
    if (numbering.records.length < 2) continue;
    const named = (last - first) * 4 * em <= axis.width;
    const x = axis.x(record.start);
    shapes.push({ shape: "path", points: [x, top, x, top + (named ? height : 0.8 * em)], stroke: "edge" });
    const text = fitted(numbering.recordName(index), caption.size, extent.width - 6);
    if (named && text) shapes.push({ ...caption, text, x: extent.x + 4 });
  }
}
