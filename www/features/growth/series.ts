// A column's values, and what is made of them for the table, the clipboard and a file.

import { brief, magnitude, quotient } from "../../lib/numbers.ts";
import { type Column, type Fraction, LENGTH } from "./columns.ts";

/** One count of one word. It is `null` where the word is empty, which no grammar derives. */
export type Cell = { value: Fraction; length: bigint } | null;

export interface Series {
  column: Column;
  /** From the family's least size on, as far as they are known. */
  cells: Cell[];
  /** Why there are no more. */
  failure?: string;
}

/** The length per letter would say nothing, so that column stays as it is. */
export const isDivided = (column: Column, perLetter: boolean) => perLetter && column !== LENGTH;

export function shownValue({ value, length }: NonNullable<Cell>, divided: boolean): Fraction {
  return divided ? { top: value.top, bottom: value.bottom * length } : value;
}

export const approximate = ({ top, bottom }: Fraction) => Number(top) / Number(bottom);
export const isWhole = ({ top, bottom }: Fraction) => top % bottom === 0n;

/** To six significant digits. */
export function decimal(value: Fraction): string {
  if (isWhole(value)) return brief(value.top / value.bottom);
  const number = approximate(value);
  if (number >= 10_000) return quotient(value.top, value.bottom).replace("≈", "");
  return number < 1e-4 ? magnitude(number, 3) : number.toPrecision(6);
}

/** The cells as a sequence of integers, if they are one. An empty word has none of anything. */
export function termsOf({ cells }: Series): bigint[] | undefined {
  const values = cells.map((cell) => cell?.value ?? { top: 0n, bottom: 1n });
  return values.every(isWhole) ? values.map(({ top, bottom }) => top / bottom) : undefined;
}

/** Counts have every digit. What is no whole number has as many as a float holds. */
export function toCsv(all: Series[], leastSize: number, perLetter: boolean): string {
  const fields = all.flatMap((series) => {
    const divided = isDivided(series.column, perLetter) ? [{ series, divided: true }] : [];
    return [{ series, divided: false }, ...divided];
  });
  const head = fields.map(({ series, divided }) => `${series.column.id}${divided ? "PerLetter" : ""}`);
  const row = (at: number) =>
    fields.map(({ series, divided }) => {
      const cell = series.cells[at];
      if (!cell) return "";
      const value = shownValue(cell, divided);
      return isWhole(value) ? value.top / value.bottom : approximate(value);
    });
  const length = Math.max(0, ...all.map(({ cells }) => cells.length));
  const rows = Array.from({ length }, (_, at) => [leastSize + at, ...row(at)]);
  return [["k", ...head], ...rows].map((cells) => `${cells.join(",")}\r\n`).join("");
}
