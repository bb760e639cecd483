import { shortNames } from "../../js/names.js";
import { recordIndex } from "../../js/tables.js";
import type { TextRecord } from "../../pkg/slp_playground.js";
import type { Span } from "./selection.ts";

/** How the positions of one text are counted: from `base`, and within their record. */
export class Numbering {
  constructor(
    readonly length: bigint,
    /** The number of the first symbol. */
    readonly base = 1n,
    readonly records: TextRecord[] = [],
  ) {}

  /** The index of the record that holds a position; 0 if there are no records. */
  recordIndex(position: bigint): number {
    return recordIndex(this.records, position);
  }

  /** What a record goes by: the first word of its header, with a number added if an earlier one has that word too. */
  recordName(index: number): string {
    return shortNames(this.records)[index];
  }

  /** The symbols of a record, or of the text if there are no records. */
  recordSpan(index: number): Span {
    const next = this.records[index + 1];
    return { start: this.records[index]?.start ?? 0n, end: next ? next.start - 1n : this.length };
  }
}
