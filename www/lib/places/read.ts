// Reads a position or a range, in any form that the page prints and in a few that are quick to type.

import type { Numbering } from "../numbering.ts";
import { grouped, least, magnitude, most, readInteger } from "../numbers.ts";
import type { Span } from "../selection.ts";
import { findRecord, noSuchRecord } from "./records.ts";
import { placeInRow } from "./rows.ts";
import { placeInWords, type Written } from "./wording.ts";

const ADVICE = "Write a position such as 120, 10^20-1 or 12.5%, or a range such as 4-8 or [3, 8).";
/** No place is longer, not even in a row of a table. */
const LONGEST = 2000;
/** Each hyphen is tried as the sign of a range, which reads the whole text again. */
const MOST_HYPHENS = 6;

const PERCENT = /^\s*(\d{1,3})(?:\.(\d+))?\s*%\s*$/;
/** A number as the page rounds it. */
const ROUNDED = /× ?10[⁰¹²³⁴⁵⁶⁷⁸⁹]+\s*$/;
const RANGE_SIGN = /[–—…]|\.{2,3}| to /;

/** A stretch of the text whose first letter has the number `base`. */
interface Scale extends Span {
  base: bigint;
}

/** The position of the letter that a number or a percentage names. It may lie outside the scale. */
function letterAt(text: string, { start, end, base }: Scale): bigint | undefined {
  const last = end - start - 1n;
  const [, whole, decimals = ""] = PERCENT.exec(text) ?? [];
  if (whole) {
    const share = BigInt(whole + decimals);
    const all = 100n * 10n ** BigInt(decimals.length);
    return share > all ? end : start + (last * share) / all;
  }
  const number = readInteger(text);
  if (number === undefined) return undefined;
  // Rounding may have carried one of the last positions past the end.
  const isRoundedEnd = ROUNDED.test(text) && number === readInteger(magnitude(last + base));
  return start + (isRoundedEnd ? least(number - base, last) : number - base);
}

/** The two ends as they are written, or only the first. */
function endsIn(numbers: string, scale: Scale): string[] {
  const inBrackets = /^\[(.*)[)\]]$/.exec(numbers)?.[1];
  // Where commas group digits, a space follows the one between the ends.
  if (inBrackets) return inBrackets.split(/,\s/.test(inBrackets) ? /,\s/ : ",");
  if (RANGE_SIGN.test(numbers)) return numbers.split(RANGE_SIGN);
  const parts = numbers.split("-");
  if (parts.length - 1 > MOST_HYPHENS) return parts;

  // A hyphen makes a range if the number after it is no smaller, and is otherwise a minus if it can be one.
  const cuts = [...numbers.matchAll(/-/g)].map(({ index }) => [numbers.slice(0, index), numbers.slice(index + 1)]);
  const ascends = (ends: string[]) => {
    const [from, to] = ends.map((end) => letterAt(end, scale));
    return from !== undefined && to !== undefined && from <= to;
  };
  const isNumber = readInteger(numbers) !== undefined;
  return cuts.find(ascends) ?? (isNumber ? [numbers] : parts);
}

/** The part of the text that a record names, or with none the whole; or what is wrong. */
function partOf(record: Written["record"], numbering: Numbering): Span | string {
  if (record === undefined) return { start: 0n, end: numbering.length };
  const index = typeof record === "number" ? record : findRecord(numbering.records, record);
  if (index === undefined) return noSuchRecord(numbering.records, String(record));
  const span = numbering.recordSpan(index);
  return span.start < span.end ? span : `The record ${numbering.recordName(index)} is empty.`;
}

function outside({ start, end, base }: Scale): string {
  return `Positions go from ${base} to ${grouped(end - start - 1n + base)}.`;
}

function spanOf({ numbers, record, lastRecord, length }: Written, numbering: Numbering): Span | string {
  const firstPart = partOf(record, numbering);
  const lastPart = partOf(lastRecord ?? record, numbering);
  if (typeof firstPart === "string") return firstPart;
  if (typeof lastPart === "string") return lastPart;
  if (!numbers) return record === undefined ? ADVICE : firstPart;

  // The page writes [3, 8) only when it counts from 0, so that is what it means to every reader.
  const isBracketed = numbers.startsWith("[");
  const base = isBracketed && numbers.endsWith(")") ? 0n : numbering.base;
  const firstScale = { ...firstPart, base };
  const lastScale = { ...lastPart, base };
  const ends = endsIn(numbers, firstScale);
  const [from, to = from] = ends;
  const start = letterAt(from, firstScale);
  const named = letterAt(to, lastScale);
  const isWellFormed = isBracketed ? ends.length === 2 : ends.length <= 2;
  if (start === undefined || named === undefined || !isWellFormed) return ADVICE;

  // A percentage names a letter, so as the end of a range it takes that letter in, whatever the base.
  const leavesOutEnd = ends.length === 2 && base === 0n && !numbers.endsWith("]") && !PERCENT.test(to);
  const afterNamed = leavesOutEnd ? named : named + 1n;
  const letters = ends.length === 1 && length ? readInteger(length) : undefined;
  let end = letters ? start + letters : afterNamed;
  // Rounded numbers are only near the truth, so a range of them may be empty or pass the end.
  const isRounded = ROUNDED.test(to) || ROUNDED.test(length ?? "");
  if (isRounded && start <= named && named < lastPart.end) end = least(most(end, start + 1n), lastPart.end);

  if (start < firstPart.start || start >= firstPart.end) return outside(firstScale);
  if (end > lastPart.end) return outside(lastScale);
  if (start === end && leavesOutEnd) return "The range is empty, since its end is left out.";
  return start < end ? { start, end } : "The range ends before it starts.";
}

/** The span that a text names, or what is wrong with it. */
export function readPlace(typed: string, numbering: Numbering): Span | string {
  const text = typed.trim();
  if (text.length > LONGEST) return ADVICE;
  const { records } = numbering;
  const place = spanOf(placeInRow(text, records) ?? placeInWords(text, records), numbering);
  // A record may be called anything, but a number stays a position.
  if (typeof place !== "string" || readInteger(text) !== undefined) return place;
  const isName = records.length > 0 && place === ADVICE && /^(?:#\d+|\p{L}\S*)$/u.test(text);
  return isName || findRecord(records, text) !== undefined ? spanOf({ numbers: "", record: text }, numbering) : place;
}
