// Positions where there is little room for them.

import { grouped, LONG } from "../lib/numbers.ts";
import { recordIndex, records } from "../model/positions.ts";

/** A long position keeps its last digits; the selection shows them all. */
export function short(position: bigint): string {
  return position < LONG ? grouped(position) : `…${grouped(position).slice(-7)}`;
}

/** The number of the record that holds a position, if the text has several. */
export function recordTag(position: bigint) {
  return records.value.length > 1 && <span class="hint">#{recordIndex(position) + 1} </span>;
}
