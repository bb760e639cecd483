// Takes a place out of a row of a table: the page's own, or one of CSV, TSV, BED or JSON.

import { bedNames } from "../../../js/names.js";
import type { TextRecord } from "../../../pkg/slp_playground.js";
import { placeInWords, type Written } from "./wording.ts";

/** Digits that begin with a zero are the rest of a number, and no cell. */
const isDigits = (cell = "") => /^(?:0|[1-9]\d{0,39})$/.test(cell);

/** A bracket always counts from 0, so the range is the same however the reader counts. */
const fromZero = (start: bigint, end: string) => `[${start}, ${end})`;

/** The names of the fields tell how they count. */
function placeInJson(text: string): Written | undefined {
  const number = (name: string) => new RegExp(`"${name}":\\s*"?(\\d{1,40})`).exec(text)?.[1];
  const [first, last, start, end] = ["first", "last", "start", "end"].map(number);
  const names = [...text.matchAll(/"(?:record|\w+Record)":\s*("(?:[^"\\]|\\.)*")/g)].map(([, name]) => unquoted(name));
  const records = { record: names.at(0), lastRecord: names.at(-1) };
  if (first && last) return { numbers: fromZero(BigInt(first) - 1n, last), ...records };
  return start && end ? { numbers: fromZero(BigInt(start), end), ...records } : undefined;
}

function unquoted(json: string): string {
  try {
    return String(JSON.parse(json));
  } catch {
    return json;
  }
}

/** The text of a cell, without what guards it against a spreadsheet. */
function textOf(cell: string): string {
  const inQuotes = /^"(.*)"$/.exec(cell)?.[1].replaceAll('""', '"') ?? cell;
  return inQuotes.startsWith('"') ? unquoted(inQuotes) : inQuotes.replace(/^'/, "");
}

/** A terminal turns tabs into spaces. Spaces and commas that only group the digits of one number part nothing. */
function cellsOf(text: string): string[] {
  if (text.includes("\t")) return text.split(/\s*\t\s*/);
  const isOneNumber = /^\d+(?:[,\s]\d{3})*$/.test(text);
  if (isOneNumber) return [text];
  const hasSpacedEnds = /^(?:\S+ +)?\d+ +\d+(?: +\w|$)/.test(text);
  return hasSpacedEnds ? text.split(/ +/) : (text.match(/(?:"[^"]*"|[^,])+/g) ?? [text]);
}

/** The length after two ends tells how they count, and the unit is at most half of it. Other cells give "". */
function rangeWithLength([from, to, length, unit = "0"]: string[]): string {
  if (![from, to, length, unit].every(isDigits) || 2n * BigInt(unit) > BigInt(length)) return "";
  const start = BigInt(to) - BigInt(length);
  return [start, start + 1n].includes(BigInt(from)) ? fromZero(start, to) : "";
}

/** A row of an export with its length: perhaps a record, then the two ends, the length and the unit. */
function placeInExport(cells: string[], records: TextRecord[]): Written | undefined {
  const [first, second, third, , ...afterRecords] = cells;
  const isEarlierLayout = isDigits(first) && third?.startsWith('"');
  const layouts = [
    { fields: isEarlierLayout ? [first, second, ...afterRecords] : [], record: textOf(third ?? "") },
    { fields: records.length > 0 ? cells.slice(1) : [], record: textOf(first) },
    { fields: cells },
  ];
  const places = layouts.map(({ fields, record }) => ({ numbers: rangeWithLength(fields), record }));
  return places.find(({ numbers }) => numbers !== "");
}

/** BED counts from 0, and calls a text without records "text". */
function placeInBed([name, start, end]: string[], records: TextRecord[]): Written | undefined {
  const record = bedNames(records).indexOf(name);
  const isNamed = record >= 0 || (records.length === 0 && name === "text");
  if (!isNamed || !isDigits(start) || !isDigits(end)) return undefined;
  return { numbers: fromZero(BigInt(start), end), record: record >= 0 ? record : undefined };
}

/** The page lists a palindrome by its start, length, arm, gap and letters. Those numbers may fit an export too. */
function isListedPalindrome([, length, arm, gap, letters = ""]: string[]): boolean {
  const addsUp = Number(length) === 2 * Number(arm) + Number(gap);
  return addsUp && (letters.endsWith("…") || [...letters].length === Number(length));
}

/** The place in a row; none if the text is no row. */
export function placeInRow(text: string, records: TextRecord[]): Written | undefined {
  const cells = cellsOf(text);
  const inFile = placeInJson(text) ?? (isListedPalindrome(cells) ? undefined : placeInExport(cells, records));
  if (inFile) return inFile;
  const inBed = text.includes(",") ? undefined : placeInBed(cells, records);
  if (inBed) return inBed;
  // A long number that was broken over two lines also comes with a space in it, but its rest is the smaller part.
  const isTwoEnds = cells.length === 2 && cells.every(isDigits) && BigInt(cells[0]) <= BigInt(cells[1]);
  if (isTwoEnds) return { numbers: cells.join("–") };
  if (!text.includes("\t")) return undefined;
  // A row of the page's own table begins with its place or its start, and then has its length.
  return { ...placeInWords(cells[0], records), length: cells[1] };
}
