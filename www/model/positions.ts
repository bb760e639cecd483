// Positions as the page shows them: from 1 and inclusive unless switched, and within their record.

import { computed } from "@preact/signals";
import type { TextRecord } from "../../pkg/slp_playground.js";
import { Offers } from "../lib/activity.ts";
import { Numbering } from "../lib/numbering.ts";
import { grouped } from "../lib/numbers.ts";
import { readPlace } from "../lib/places/read.ts";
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

/** Reads a position or a range in any form that the page prints, and gives its span or what is wrong. */
export function readSpan(text: string): Span | string {
  return readPlace(text, numbering.value);
}

/** The positions from which the lists on the screen count their offsets. */
export const listOrigins = new Offers<bigint>();
