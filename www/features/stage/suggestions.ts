// What Go to offers while the user types: the records that fit, and the meanings of a number that has several.

import { computed } from "@preact/signals";
import { counted, grouped, readInteger } from "../../lib/numbers.ts";
import { descriptionOf, findRecord, fittingRecords, searchedTexts } from "../../lib/places/records.ts";
import { ends, listOrigins, numbering, readSpan, recordIndex, records } from "../../model/positions.ts";
import { visible } from "../../model/view.ts";
import { rulerOrigin } from "../../scene/ruler.ts";

/** The most records in the list. */
const LISTED = 50;

export interface Suggestion {
  /** What it puts in the field. */
  text: string;
  tag?: string;
  label: string;
  hint: string;
}

export interface Suggestions {
  items: Suggestion[];
  /** How many there are, in words. */
  summary: string;
  /** The text means nothing as it stands, so Enter takes the first. */
  takesFirst: boolean;
}

export const NO_SUGGESTIONS: Suggestions = { items: [], summary: "", takesFirst: false };

const searched = computed(() => searchedTexts(records.value));

/** A position with all its digits, as Go to takes it. */
function written(position: bigint): string {
  const { number, record } = ends({ start: position, end: position + 1n })[0];
  return record ? `${record}:${grouped(number)}` : grouped(number);
}

/** "+1,200" counts from the origin of a list or from that of the ruler, and in a wide view those differ. */
function ofOffset(typed: string): Suggestions | undefined {
  // In a row of the table, the length comes next.
  const [offset, length] = typed.split("\t");
  const [, sign, digits = ""] = /^(?:#\d+\s+)?([+−-])(.*)/.exec(offset) ?? [];
  const distance = readInteger(digits);
  if (distance === undefined) return undefined;
  const owners = new Map<bigint | undefined, string>(listOrigins.all.value.map((origin) => [origin, "list"]));
  owners.set(rulerOrigin(visible.value, numbering.value), "ruler");
  const items = [...owners].flatMap(([origin, owner]) => {
    if (origin === undefined) return [];
    const position = sign === "+" ? origin + distance : origin - distance;
    const isInRecord = position >= 0n && recordIndex(position) === recordIndex(origin);
    if (!isInRecord) return [];
    const text = length ? `${written(position)}, length ${length}` : written(position);
    return { text, label: text, hint: `from the ${owner}’s origin` };
  });
  // Only the ruler has room for spaces around the sign of a product.
  return { items: digits.includes(" × ") ? items.toReversed() : items, summary: "", takesFirst: true };
}

/** A bare number counts through the whole text, but the ruler counts within the record in view. */
function inRecordInView(typed: string): Suggestion[] {
  const index = recordIndex((visible.value.start + visible.value.end) / 2n);
  const text = `${numbering.value.recordName(index)}:${typed}`;
  const isOther = index > 0 && /^[\d[]/.test(typed) && typeof readSpan(text) !== "string";
  return isOther ? [{ text, label: text, hint: "in the record in view" }] : [];
}

function ofRecord(index: number, place: string): Suggestion {
  const name = numbering.value.recordName(index);
  const { start, end } = numbering.value.recordSpan(index);
  const hint = [counted(end - start, "letter"), descriptionOf(records.value[index])].filter(Boolean).join(", ");
  // Without the colon, a name such as 21 would be a position.
  return { text: `${name}:${place}`, tag: `#${index + 1}`, label: place ? `${name}:${place}` : name, hint };
}

function ofRecords(typed: string): Suggestions {
  const [, name = typed, place = ""] = /^(.*):([\d[][^:]*)?$/.exec(typed) ?? [];
  const isChosen = name !== typed && findRecord(records.value, name) !== undefined;
  if (isChosen) return NO_SUGGESTIONS;
  const fitting = fittingRecords(searched.value, name);
  const items = [...inRecordInView(typed), ...fitting.slice(0, LISTED).map((index) => ofRecord(index, place))];
  const all = counted(fitting.length, "record");
  const summary = fitting.length > LISTED ? `${LISTED} of ${all}. Type to narrow the list.` : `${all}.`;
  // A number that is out of range must be refused, and not taken for a part of a name.
  const takesFirst = typed !== "" && !/^[\d[#]/.test(typed) && typeof readSpan(typed) === "string";
  return { items, summary: fitting.length > 0 ? summary : "", takesFirst };
}

export function suggestionsFor(typed: string): Suggestions {
  const text = typed.trim();
  return ofOffset(text) ?? (records.value.length > 1 ? ofRecords(text) : NO_SUGGESTIONS);
}
