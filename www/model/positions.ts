// Positions as the page shows them: from 1 and inclusive unless switched, and within their record.

import { computed } from "@preact/signals";
import type { TextRecord } from "../../pkg/slp_playground.js";
import { Numbering } from "../lib/numbering.ts";
import { grouped, readInteger } from "../lib/numbers.ts";
import type { Span } from "../lib/selection.ts";
import { grammar, textLength } from "./grammar.ts";
import { options } from "./state.ts";

/** The number of the first symbol. */
export const base = computed(() => (options.value.zeroBased ? 0n : 1n));
export const records = computed<TextRecord[]>(() => grammar.value?.records ?? []);
export const numbering = computed(() => new Numbering(textLength.value, base.value, records.value));

export const recordIndex = (position: bigint) => numbering.value.recordIndex(position);
const recordName = (index: number) => numbering.value.recordName(index);
const recordSpan = (index: number) => numbering.value.recordSpan(index);

/** The two numbers that name a span, each with its record's name if the text has several. */
export function ends({ start, end }: Span): { number: bigint; record?: string }[] {
  const within = (position: bigint, shift: bigint) => {
    const index = recordIndex(position);
    const record = records.value.length > 1 ? recordName(index) : undefined;
    return { number: position - recordSpan(index).start + shift, record };
  };
  return [within(start, base.value), within(end - 1n, 1n)];
}

/** "4–8" or "[3, 8)" for the numbers alone, written with `write`. */
export function spanText(span: Span, write: (value: bigint) => string = grouped): string {
  const [from, to] = ends(span).map(({ number }) => write(number));
  if (base.value === 0n) return `[${from}, ${to})`;
  return span.end - span.start === 1n ? from : `${from}–${to}`;
}

/** Reads "120", "10^20", "50%", "4-8" or "name:120", and gives its span or what is wrong. */
export function readSpan(text: string): Span | string {
  const colon = text.lastIndexOf(":");
  let within: Span = { start: 0n, end: textLength.value };
  if (colon >= 0) {
    const name = text.slice(0, colon).trim();
    const index = records.value.findIndex((_, at) => recordName(at) === name);
    if (index < 0) return `No record is called “${name}”.`;
    within = recordSpan(index);
  }
  const length = within.end - within.start;
  // A percentage names a letter, so as the end of a range it takes that letter in, whatever the base.
  const number = (part: string, index: number) => {
    const percent = /^\s*(\d{1,3})\s*%\s*$/.exec(part);
    if (!percent) return readInteger(part);
    const letter = ((length - 1n) * BigInt(percent[1])) / 100n;
    return letter + (index === 0 ? base.value : 1n);
  };
  const parts = text.slice(colon + 1).split(/[-–]|\.\./);
  const [from, to] = parts.map(number);
  if (from === undefined || parts.length > 2 || (parts.length === 2 && to === undefined)) {
    return "Write a position such as 120, 10^20 or 50%, or a range such as 4-8.";
  }
  const start = from - base.value;
  const end = to ?? start + 1n;
  if (start < 0n || start >= length || end > length) {
    return `Positions go from ${base.value} to ${grouped(length - 1n + base.value)}.`;
  }
  return start < end ? { start: within.start + start, end: within.start + end } : "The range ends before it starts.";
}
