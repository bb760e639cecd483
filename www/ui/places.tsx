// Positions where there is little room for them.

import { useEffect } from "preact/hooks";
import { grouped, LONG, magnitude } from "../lib/numbers.ts";
import type { Span } from "../lib/selection.ts";
import { ends, listOrigins, numbering, recordIndex, records, spanText } from "../model/positions.ts";
import { resting } from "../model/schedule.ts";
import { rulerOrigin } from "../scene/ruler.ts";
import { Digits } from "./Num.tsx";

/** From here on a length or an offset is too wide for a column. */
export const WIDE = 10n ** 6n;

/** Exact while it is short, and its magnitude after that. */
export function narrow(value: bigint, wide = WIDE): string {
  return value < wide ? grouped(value) : magnitude(value).replace(" × ", "×");
}

/** The number of the record that holds a position, if the text has several. */
export function recordTag(position: bigint) {
  return records.value.length > 1 && <span class="hint">#{recordIndex(position) + 1} </span>;
}

const numberOf = (position: bigint) => ends({ start: position, end: position + 1n })[0].number;

/**
 * Where a list of what lies in a view counts from, if the positions there are too long to write out.
 * That is the ruler's origin. But in a wide view the first offsets from there would differ only in
 * digits that there is no room for, so it is then the view's start.
 */
export function originOf(view: Span): bigint | undefined {
  if (numberOf(view.start) < LONG) return undefined;
  const ofRuler = rulerOrigin(view, numbering.value) ?? 0n;
  return view.start - ofRuler < WIDE ? ofRuler : view.start;
}

/** A position, or with an origin, how far it lies from that. */
export function offsetText(position: bigint, origin: bigint | undefined): string {
  const countsFromOrigin = origin !== undefined && recordIndex(origin) === recordIndex(position);
  if (!countsFromOrigin) return narrow(numberOf(position), LONG);
  return position < origin ? `−${narrow(origin - position)}` : `+${narrow(position - origin)}`;
}

/** Both ends of a span while they are short, and after that its start and its length. */
export function briefPlace(span: Span): string {
  if (numberOf(span.end - 1n) < LONG) return spanText(span);
  return `${offsetText(span.start, undefined)}, length ${narrow(span.end - span.start)}`;
}

/** States what the offsets of a list count from. */
export function Origin({ view }: { view: Span | undefined }) {
  const origin = view && originOf(view);
  useEffect(() => listOrigins.offer(() => origin).start(), [origin]);
  if (origin === undefined) return null;
  return (
    <p class="hint origin">
      Offsets from {origin === resting.value?.start && "the view’s start, "}position <Digits value={numberOf(origin)} />
    </p>
  );
}
