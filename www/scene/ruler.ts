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
/** Offsets from here on are written as powers of ten, and so are long positions, with up to so many decimals. */
const LONGEST_OFFSET = 10n ** 7n;
const DECIMALS = 3;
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
  /** The labels have all their digits, and are no powers of ten. */
  isExact: boolean;
}

/** The numbers of the first position of a record that is in view, and of the position after the last. */
function numbersOf(visible: Span, record: Span, base: bigint): Span {
  const zero = record.start - base;
  return { start: most(visible.start, record.start) - zero, end: least(visible.end, record.end) - zero };
}

/** A round number just before some long numbers; 0 if they are short, or differ in their first digits. */
function originOf({ start, end }: Span): bigint {
  const digits = String(end - start).length;
  if (end < LONG || String(end).length <= digits + 1) return 0n;
  return start - (start % 10n ** BigInt(digits));
}

/** The position from which the ruler counts at the left edge of a view, if it shows offsets. */
export function rulerOrigin(visible: Span, numbering: Numbering): bigint | undefined {
  const record = numbering.recordSpan(numbering.recordIndex(visible.start));
  const origin = originOf(numbersOf(visible, record, numbering.base));
  return origin > 0n ? origin + record.start - numbering.base : undefined;
}

function chooseTicks({ axis, em }: Band, numbers: Span): Ticks {
  const origin = originOf(numbers);
  const largest = numbers.end - origin;
  const isExact = largest < (origin > 0n ? LONGEST_OFFSET : LONG);
  const widest = `${origin > 0n ? "+" : ""}${isExact ? grouped(largest) : "0.000 × 10⁰⁰"}`;
  const space = (widest.length > 2 ? 0.7 : 0.25) * em;
  return { step: roundStep((textWidth(widest, TYPE * em) + space) / axis.scale), origin, isExact };
}

function tickLabel(number: bigint, { origin, isExact }: Ticks): string {
  const offset = number - origin;
  return `${origin > 0n ? "+" : ""}${isExact || offset === 0n ? grouped(offset) : magnitude(offset, DECIMALS)}`;
}

/** Draws the ticks of one record, and gives the origin of their labels. */
function drawTicks(band: Band, record: Span, base: bigint): bigint {
  const { axis, em, top, shapes } = band;
  const size = TYPE * em;
  const zero = record.start - base;
  const numbers = numbersOf(axis.visible, record, base);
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
  const every = Number(roundStep((NAME * em) / each));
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
