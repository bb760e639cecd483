// The rows of a table of results, as the page exports them and the command prints them.
import { bedNames, shortNames } from "./names.js";

/** @typedef {"runs" | "squares" | "palindromes"} Kind */
/**
 * A result. Its `unit` is its period, or the length of its root or its arm.
 * @typedef {{ start: bigint, end: bigint, unit: bigint }} Mark
 */
/** @typedef {import("./names.js").TextRecord} TextRecord */
/**
 * How a text's positions are written: within their record, and from 1 and inclusive, or from 0
 * without the end.
 * @typedef {{ records: TextRecord[], zeroBased: boolean }} Layout
 */
/** @typedef {Record<string, bigint | string>} Fields */

/** @type {Record<Kind, string>} */
const UNIT_NAMES = { runs: "period", squares: "root", palindromes: "arm" };

/** What BED calls a text that has no records. */
const UNNAMED = "text";
/** BED keeps a position in 64 bits. */
const LAST_BED_POSITION = 2n ** 64n - 1n;
const EXPONENT_DECIMALS = 6;

/**
 * The index of the record that holds a position; 0 if there are no records.
 * @param {TextRecord[]} records
 * @param {bigint} position
 * @returns {number}
 */
export function recordIndex(records, position) {
  let low = 0;
  let high = records.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (records[middle].start <= position) low = middle;
    else high = middle;
  }
  return low;
}

/**
 * The name of the record that holds a result, and the result's place in it. No result spans two records.
 * @param {Mark} mark
 * @param {TextRecord[]} records
 * @param {string[]} names what the records go by
 * @returns {{ record: string, start: bigint, end: bigint }}
 */
function place({ start, end }, records, names) {
  if (records.length === 0) return { record: UNNAMED, start, end };
  const index = recordIndex(records, start);
  const origin = records[index].start;
  return { record: names[index], start: start - origin, end: end - origin };
}

/**
 * The number of symbols between the arms of a palindrome.
 * @param {Mark} mark
 * @returns {bigint}
 */
export function gapOf({ start, end, unit }) {
  return end - start - 2n * unit;
}

/**
 * The length over the unit. It is rounded down, so that a run a symbol short of a cube is not 3.
 * @param {Mark} mark
 * @param {number} decimals
 * @returns {{ whole: bigint, fraction: string }} the fraction has exactly that many digits
 */
export function exponentOf({ start, end, unit }, decimals) {
  const length = end - start;
  const fraction = ((length % unit) * 10n ** BigInt(decimals)) / unit;
  return { whole: length / unit, fraction: String(fraction).padStart(decimals, "0") };
}

/**
 * A result's fields, in the order of the columns. `record` and `exponent` are strings.
 * @param {Kind} kind
 * @param {Mark} mark
 * @param {Layout} layout
 * @returns {Fields}
 */
export function fieldsOf(kind, mark, { records, zeroBased }) {
  const { record, start, end } = place(mark, records, shortNames(records));
  /** @type {Fields} */
  const fields = records.length > 0 ? { record } : {};
  Object.assign(fields, zeroBased ? { start, end } : { first: start + 1n, last: end });
  fields.length = end - start;
  fields[UNIT_NAMES[kind]] = mark.unit;
  if (kind === "palindromes") fields.gap = gapOf(mark);
  if (kind === "runs") {
    const { whole, fraction } = exponentOf(mark, EXPONENT_DECIMALS);
    fields.exponent = `${whole}.${fraction}`.replace(/\.?0*$/, "");
  }
  return fields;
}

/**
 * The names of the fields, for a table that may have no rows.
 * @param {Kind} kind
 * @param {Layout} layout
 * @returns {string[]}
 */
export function columnsOf(kind, layout) {
  return Object.keys(fieldsOf(kind, { start: 0n, end: 2n, unit: 1n }, layout));
}

/**
 * A line of BED without its line end: the record, the start from 0, the end, and a name.
 * A result that lies too far for BED is refused.
 * @param {Kind} kind
 * @param {Mark} mark
 * @param {TextRecord[]} records
 * @returns {string}
 */
export function bedLine(kind, mark, records) {
  const { record, start, end } = place(mark, records, bedNames(records));
  if (end > LAST_BED_POSITION) {
    throw new Error(`BED holds only positions below 2^64, and a result ends at ${end}; JSON holds any position`);
  }
  const name = `${kind.slice(0, -1)}_${UNIT_NAMES[kind]}_${mark.unit}`;
  return [record, start, end, kind === "palindromes" ? `${name}_gap_${gapOf(mark)}` : name].join("\t");
}

/** It starts no formula, and holds nothing that ends a cell. */
const PLAIN = /^[\p{L}\p{N}_][\p{L}\p{N}_.:/|#+-]*$/u;
/** A spreadsheet reads this as a number, and writes it back the same. */
const SMALL_INTEGER = /^(0|[1-9]\d{0,10})$/;
const MONTH = "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(uary|ruary|ch|il|e|y|ust|t|tember|ober|ember)?";
/** A spreadsheet would change these: numbers, times, dates such as the gene SEPT2, and truth values. */
const MISREAD = new RegExp(
  String.raw`^([\d.:/-]+(e[+-]?\d+|am|pm)?|[\d./-]*${MONTH}[\d./-]+|[\d./-]+${MONTH}|true|false)$`,
  "i",
);

/**
 * Text as a JSON string within a cell of CSV, so that a spreadsheet takes it for no formula, number
 * or date. Semicolons are escaped too, since some spreadsheets split a line at them.
 * @param {string} text
 * @returns {string}
 */
export function guardedCell(text) {
  return `"${JSON.stringify(text).replaceAll(";", "\\u003b").replaceAll('"', '""')}"`;
}

/**
 * Text as a cell of CSV: as it stands if that is safe, and otherwise guarded.
 * @param {string} text
 * @returns {string}
 */
export function textCell(text) {
  const isSafe = SMALL_INTEGER.test(text) || (PLAIN.test(text) && !MISREAD.test(text));
  return isSafe ? text : guardedCell(text);
}

/** A spreadsheet runs a cell that starts with one of these signs, and takes an apostrophe there for a mark of text. */
const FORMULA = /^[=+\-@＝＋－＠']/;

/**
 * A word as a cell of TSV. Programs compare it with the names in other files, so it stands as it is if it can. A
 * formula gets an apostrophe before it, and a word with a quotation mark is quoted as in CSV.
 * @param {string} word
 * @returns {string}
 */
export function tsvCell(word) {
  const text = FORMULA.test(word) ? `'${word}` : word;
  return text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
}
