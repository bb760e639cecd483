// The ruler: round positions under the text, counted within each record, and the records' names.
import type { Numbering } from "../lib/numbering.ts";
import { grouped, LONG, least, magnitude, most } from "../lib/numbers.ts";
import type { Span } from "../lib/selection.ts";
import { type Band, roundStep } from "./band.ts";
import { fitted, textWidth } from "./shapes.ts";

/** In ems: the size of type, and the middles of the line of numbers and of the line of captions. */
const TYPE = 0.78;
const NUMBERS = 0.88;
const CAPTIONS = 1.9;
/** The most digits, apart from zeros at its end, that the label of a long position has. */
const DIGITS = 4;
/** In ems: records at least this wide are each named and measured. Of narrower ones, some are named. */
const WIDE_RECORD = 5;
const NAME = 9;
/** The fewest pixels for a record at which each gets a tick. */
const TICKED = 4;

/** In ems. Records need a line for their names, and long positions one for their origin. */
export function rulerHeight({ records, length }: Numbering): number {
  return records.length > 1 || length >= LONG ? 2.55 : 1.5;
}

/** Which positions get a tick, and what is subtracted from them for their labels. */
interface Ticks {
  step: bigint;
  /** 0 where the positions themselves can be told apart in a few digits. */
  origin: bigint;
}

/** `numbers` are those of the first and the last position in view. */
function chooseTicks({ axis, em }: Band, numbers: Span): Ticks {
  const stepFor = (label: string) =>
    roundStep((textWidth(label, TYPE * em) + (label.length > 2 ? 0.7 : 0.25) * em) / axis.scale);
  if (numbers.end < LONG) return { step: stepFor(grouped(numbers.end)).step, origin: 0n };
  const { step, zeros } = stepFor("0.000 × 10⁰⁰");
  if (String(numbers.end).length - zeros <= DIGITS) return { step, origin: 0n };
  // Offsets are at most some hundred steps, so near the letters they are short and ticks can be closer.
  const near = stepFor("+0,000");
  const chosen = near.zeros < 2 ? near : stepFor("+0.00 × 10⁰⁰");
  const round = 10n ** BigInt(chosen.zeros + 2);
  return { step: chosen.step, origin: numbers.start - (numbers.start % round) };
}

function tickLabel(number: bigint, { origin, step }: Ticks): string {
  const offset = number - origin;
  const isShort = origin > 0n ? step < 100_000n : offset < LONG;
  return `${origin > 0n ? "+" : ""}${isShort || offset === 0n ? grouped(offset) : magnitude(offset, DIGITS - 1)}`;
}

/** Draws the ticks of one record, and gives the origin of their labels. */
function drawTicks(band: Band, record: Span, base: bigint): bigint {
  const { axis, em, top, shapes } = band;
  const size = TYPE * em;
  const zero = record.start - base;
  const numbers = {
    start: most(axis.visible.start, record.start) - zero,
    end: least(axis.visible.end, record.end) - zero,
  };
  const ticks = chooseTicks(band, numbers);
  const left = Math.max(0, axis.x(record.start));
  const right = Math.min(axis.width, axis.x(record.end));
  for (const position of axis.steps(zero, ticks.step, record.end - 1n)) {
    if (position - zero < numbers.start) continue;
    const x = axis.x(position) + axis.scale / 2;
    const text = tickLabel(position - zero, ticks);
    const half = textWidth(text, size) / 2;
    if (x - half < left || x + half > right) continue;
    shapes.push({ shape: "path", points: [x, top, x, top + 0.3 * em], stroke: "edge" });
    shapes.push({ shape: "text", text, x, y: top + NUMBERS * em, size, fill: "muted", align: "center" });
  }
  return ticks.origin;
}

function drawCaption({ em, top, shapes }: Band, text: string, x: number, room: number): void {
  const shown = fitted(text, TYPE * em, room);
  if (shown) shapes.push({ shape: "text", text: shown, x, y: top + CAPTIONS * em, size: TYPE * em, fill: "ink" });
}

function drawRecordTick({ axis, top, shapes }: Band, record: Span, height: number): void {
  const x = axis.x(record.start);
  if (x >= 0) shapes.push({ shape: "path", points: [x, top, x, top + height], stroke: "edge" });
}

/** The number of a record is the one by which the lists call it. */
const recordLabel = (numbering: Numbering, index: number) => `#${index + 1} ${numbering.recordName(index)}`;

/** A record, or a text without records, with its positions, its name and the origin of its offsets. */
function drawRecord(band: Band, numbering: Numbering, index: number): void {
  const record = numbering.recordSpan(index);
  const extent = band.axis.extent(record, 0);
  if (!extent) return;
  const origin = drawTicks(band, record, numbering.base);
  const hasRecords = numbering.records.length > 1;
  if (hasRecords) drawRecordTick(band, record, band.height);
  const indent = hasRecords ? 4 : 0;
  const room = extent.width - 2 * indent;
  const captions = hasRecords ? [recordLabel(numbering, index)] : [];
  if (origin > 0n) {
    const stated = `offsets from ${grouped(origin)}`;
    captions.push(textWidth(stated, TYPE * band.em) <= room ? stated : `from ${origin}`);
  }
  drawCaption(band, captions.join(", "), extent.x + indent, room);
}

/** Records too narrow to measure: each has a tick and its number if there is room, and every so many a name. */
function drawNarrowRecords(band: Band, numbering: Numbering, first: number, last: number): void {
  const { axis, em, top, height, shapes } = band;
  const each = axis.width / (last - first + 1);
  const size = 0.9 * TYPE * em;
  const isNumbered = textWidth(String(last + 1), size) + 3 <= each;
  for (let index = first; index <= last && each >= TICKED; index++) {
    const record = numbering.recordSpan(index);
    const extent = axis.extent(record, 0);
    drawRecordTick(band, record, 0.6 * em);
    const text = String(index + 1);
    if (!extent || !isNumbered || textWidth(text, size) + 2 > extent.width) continue;
    const x = extent.x + extent.width / 2;
    shapes.push({ shape: "text", text, x, y: top + NUMBERS * em, size, fill: "muted", align: "center" });
  }
  // From the right, so that each name knows where the next begins.
  const every = Number(roundStep((NAME * em) / each).step);
  let next = axis.width;
  for (let index = last - (last % every); index >= first; index -= every) {
    const record = numbering.recordSpan(index);
    const x = axis.x(record.start);
    if (x < 0 || next - x < WIDE_RECORD * em) continue;
    drawRecordTick(band, record, height);
    drawCaption(band, recordLabel(numbering, index), x + 4, next - x - 8);
    next = x;
  }
}

export function drawRuler(band: Band, numbering: Numbering): void {
  const { visible, width } = band.axis;
  const first = numbering.recordIndex(visible.start);
  const last = numbering.recordIndex(visible.end - 1n);
  if ((last - first) * WIDE_RECORD * band.em > width) drawNarrowRecords(band, numbering, first, last);
  else for (let index = first; index <= last; index++) drawRecord(band, numbering, index);
}
