// A column's values, and what is made of them for the table, the clipboard and a file.

import type { Fraction } from "../../../pkg/slp_playground.js";
import { approximate, wholeOf } from "../../lib/fractions.ts";
import { brief, magnitude, quotient } from "../../lib/numbers.ts";
import type { Column } from "./columns.ts";

/** The sizes in the table. */
export interface Sizes {
  first: number;
  last: number;
}

/** One count of one word. It is `null` where the word is empty, which no grammar derives. */
export type Cell = { value: Fraction; length: bigint } | null;

export interface Series {
  column: Column;
  /** From the family's least size on, as far as they are known. */
  cells: Cell[];
  /** Why there are no more. */
  failure?: string;
  /** Its next cell failed together with others, so it is asked for alone, to learn whose fault that was. */
  isSuspect?: boolean;
}

/**
 * What to count next, so that each word is analysed once for all its columns: the columns with the
 * fewest cells, until they have caught up with another.
 */
export function nextBatch(unfinished: Series[], rowCount: number): { batch: Series[]; from: number; to: number } {
  const counts = unfinished.map(({ cells }) => cells.length);
  const from = Math.min(...counts);
  const furthestBehind = unfinished.filter(({ cells }) => cells.length === from);
  const suspect = furthestBehind.find(({ isSuspect }) => isSuspect);
  if (suspect) return { batch: [suspect], from, to: from + 1 };
  return { batch: furthestBehind, from, to: Math.min(rowCount, ...counts.filter((count) => count > from)) };
}

/** The columns of a batch that failed. */
export function afterFailure(batch: Series[], failure: string): Series[] {
  return batch.map((series) => (batch.length === 1 ? { ...series, failure } : { ...series, isSuspect: true }));
}

/** The length per letter would say nothing, so that column stays as it is. */
export const isDivided = (column: Column, perLetter: boolean) => perLetter && column.id !== "length";

export function shownValue({ value, length }: NonNullable<Cell>, divided: boolean): Fraction {
  return divided ? { ...value, denominator: value.denominator * length } : value;
}

/** To six significant digits. */
export function decimal(value: Fraction): string {
  const whole = wholeOf(value);
  if (whole !== undefined) return brief(whole);
  const number = approximate(value);
  if (number >= 10_000) return quotient(value.numerator, value.denominator).replace("≈", "");
  return number < 1e-4 ? magnitude(number, 3) : number.toPrecision(6);
}

/** The cells as a sequence of integers, if they are one. An empty word has none of anything. */
export function termsOf({ cells }: Series): bigint[] | undefined {
  const terms = cells.map((cell) => (cell ? wholeOf(cell.value) : 0n));
  return terms.every((term) => term !== undefined) ? terms : undefined;
}

/** Why some cells of a row are blank; nothing if none is. */
function blanksOf(all: Series[], at: number): string {
  if (all.some(({ cells }) => cells[at] === null)) return "The word is empty.";
  const lacking = all.filter(({ cells }) => at >= cells.length);
  const pending = lacking.filter(({ failure }) => !failure).map(({ column }) => column.name);
  const stopped = lacking.flatMap(({ column, failure }) => (failure ? `${column.name} stopped: ${failure}` : []));
  return (pending.length > 0 ? [`Not counted yet: ${pending.join(", ")}.`, ...stopped] : stopped).join(" ");
}

/** How many counts the table lacks. An empty word lacks none. */
export function missingCounts(all: Series[], { first, last }: Sizes): number {
  const rows = last - first + 1;
  return all.reduce((sum, { cells }) => sum + rows - cells.length, 0);
}

/**
 * Counts have every digit. What is no whole number has as many as a float holds. A table that lacks
 * counts has one more column, which says why its blank cells are blank.
 */
export function toCsv(all: Series[], sizes: Sizes, perLetter: boolean): string {
  const { first, last } = sizes;
  const isPartial = missingCounts(all, sizes) > 0;
  const fields = all.flatMap((series) => {
    const divided = isDivided(series.column, perLetter) ? [{ series, divided: true }] : [];
    return [{ series, divided: false }, ...divided];
  });
  const notes = Array.from({ length: last - first + 1 }, (_, at) => blanksOf(all, at));
  const withNote = (cells: unknown[], note: string) => (isPartial ? [...cells, note] : cells);
  const head = fields.map(({ series, divided }) => `${series.column.name}${divided ? "PerLetter" : ""}`);
  const row = (at: number) =>
    fields.map(({ series, divided }) => {
      const cell = series.cells[at];
      if (!cell) return "";
      const value = shownValue(cell, divided);
      return wholeOf(value) ?? approximate(value);
    });
  const rows = notes.map((note, at) => withNote([first + at, ...row(at)], note && `"${note.replaceAll('"', '""')}"`));
  return [withNote(["k", ...head], "note"), ...rows].map((cells) => `${cells.join(",")}\r\n`).join("");
}
