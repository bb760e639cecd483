// Finding records by what the user types.

import { shortNames } from "../../../js/names.js";
import type { TextRecord } from "../../../pkg/slp_playground.js";

/** The index that "#200" stands for, if there is such a record. */
export function numberedRecord(records: TextRecord[], text: string): number | undefined {
  const index = Number(/^#\s*(\d[\d,]*)$/.exec(text)?.[1].replaceAll(",", "")) - 1;
  return index in records ? index : undefined;
}

/** The index of the record with this name, number or whole header. */
export function findRecord(records: TextRecord[], text: string): number | undefined {
  const named = shortNames(records).indexOf(text);
  if (named >= 0) return named;
  const header = text.replace(/^>/, "");
  const headed = header ? records.findIndex(({ name }) => name === header) : -1;
  return numberedRecord(records, text) ?? (headed >= 0 ? headed : undefined);
}

export function noSuchRecord(records: TextRecord[], text: string): string {
  if (records.length === 0) return "This text has no records.";
  return /^#\d+$/.test(text) ? `Records go from #1 to #${records.length}.` : `No record is called “${text}”.`;
}

/** What a record's header says after its first word. */
export const descriptionOf = ({ name }: TextRecord) => name.replace(/^\S*\s*/, "");

/** What is searched: for each record, its name and its description in small letters. */
export function searchedTexts(records: TextRecord[]): string[] {
  const names = shortNames(records);
  return records.map((record, index) => `${names[index]} ${descriptionOf(record)}`.toLowerCase());
}

/**
 * The indexes of the records that fit: first those with this very name, then those whose names begin
 * with it, and then those that hold all its words. "#12" fits the records whose numbers begin with 12.
 */
export function fittingRecords(searched: string[], typed: string): number[] {
  const wanted = typed.trim().toLowerCase();
  const words = wanted.split(/\s+/);
  const digits = /^#(\d*)$/.exec(wanted)?.[1];
  const wholeName = `${wanted} `;
  const named: number[] = [];
  const beginning: number[] = [];
  const holding: number[] = [];
  searched.forEach((text, index) => {
    const isNumbered = digits !== undefined && String(index + 1).startsWith(digits);
    if (wanted && text.startsWith(wholeName)) named.push(index);
    else if (isNumbered || text.startsWith(wanted)) beginning.push(index);
    else if (words.every((word) => text.includes(word))) holding.push(index);
  });
  return named.concat(beginning, holding);
}
