// Takes a place out of the words that the page writes around it.

import type { TextRecord } from "../../../pkg/slp_playground.js";
import { findRecord, numberedRecord } from "./records.ts";

/** A place as it was written. A record is given by its index, or by a name that is yet to be looked up. */
export interface Written {
  /** A position or a range, such as "120", "4–8" or "[3, 8)". It is empty for a whole record. */
  numbers: string;
  record?: number | string;
  /** The record of a range's end, if that is another one. */
  lastRecord?: string;
  /** It makes a position the start of a range. */
  length?: string;
}

/** As in "Run at positions", "In view: 32 letters, positions" and the ruler's "offsets from". */
const LEAD = /^(?:.*?\bpositions?|(?:offsets )?from|.*?\bat|show)\s+(?=[\d[≈])/i;
/** What a card, a row or an answer says after the place. */
const SEQUEL = /,?\s+(?:(?:length|period|root|arm|gap)\s+[\d≈]|\(show\)|and\s).*$/;
const LENGTH = /, length ([^:]*)/;
/** A long number is followed by its magnitude, and a rounded one may have this sign before it. */
const MAGNITUDE = /(?<=\d)\s*≈.*$|^≈/;
/** "3 of a to 5 of b" and "[3 of a, 5) of b" */
const TWO_RECORDS = /^(.*?) of (\S+?)((?:,| to) .*) of (\S+)$/;
const ONE_RECORD = /^([\d[≈].*?) of (\S+)$/;

/** "4–8 of chr1", and a range from one record to another. */
function withRecordAfter(text: string, records: TextRecord[]): Written | undefined {
  // A full stop may be that of the sentence.
  const nameIn = (word: string) => (findRecord(records, word) === undefined ? word.replace(/[.,]$/, "") : word);
  const [, start, first, end, last] = TWO_RECORDS.exec(text) ?? [];
  if (last) return { numbers: start + end, record: first, lastRecord: nameIn(last) };
  const [, numbers, name] = ONE_RECORD.exec(text) ?? [];
  return name ? { numbers, record: nameIn(name) } : undefined;
}

/** "chr1:4-8", "chr1 4-8", a table's "#2 4–8", and the ruler's "#2 chr1, offsets from 1,000,000,000". */
function withRecordBefore(text: string, records: TextRecord[]): Written | undefined {
  const [, word = "", rest = ""] = /^(\S+)\s+(.*)$/.exec(text) ?? [];
  const numbered = numberedRecord(records, word);
  if (numbered !== undefined) {
    const [name, origin = ""] = rest.split(/, (?:offsets )?from /);
    return { record: numbered, numbers: findRecord(records, name) === numbered ? origin : rest };
  }
  const colon = text.lastIndexOf(":");
  if (colon >= 0) return { record: text.slice(0, colon).trim(), numbers: text.slice(colon + 1) };
  const isName = /^[^\d[≈]/.test(word) && findRecord(records, word) !== undefined;
  return isName ? { record: word, numbers: rest } : undefined;
}

export function placeInWords(text: string, records: TextRecord[]): Written {
  const fromPlace = text.replace(LEAD, "");
  const place = fromPlace.replace(SEQUEL, "");
  const written = withRecordAfter(place, records) ?? withRecordBefore(place, records) ?? { numbers: place };
  return {
    ...written,
    numbers: written.numbers.trim().replace(MAGNITUDE, "").replace(/\.$/, ""),
    length: LENGTH.exec(fromPlace)?.[1].replace(MAGNITUDE, ""),
  };
}
