// Results as CSV and JSON, with positions as the page shows them, and as BED.

import { bedLine, columnsOf, fieldsOf, guardedCell, type Kind as Listed, textCell } from "../../../js/tables.js";
import type { LaneOptions, Score } from "../../../pkg/slp_playground.js";
import { kindOf } from "../../kinds/index.ts";
import { toJson } from "../../lib/json.ts";
import type { Kind, Span } from "../../lib/selection.ts";
import { base, ends, records } from "../../model/positions.ts";
import { options } from "../../model/state.ts";
import type { Table } from "./calls.ts";

export interface Results extends Table {
  kind: Kind;
  lane: LaneOptions;
  span: Span;
  /** What the rows are sorted by, unless that is their place. */
  by?: Score;
}

type Row = Table["rows"][number];
type Fields = Record<string, bigint | string | null | undefined>;

const layout = () => ({ records: records.value, zeroBased: base.value === 0n });
/** What the engine calls the results, which decides the columns. */
const listed = ({ lane }: Results) => lane.kind as Listed;

/** The names of the ends tell the convention: first and last from 1, or [start, end) from 0. */
function placeOf(span: Span): Fields {
  const [from, to] = ends(span);
  const [first, last] = base.value ? ["first", "last"] : ["start", "end"];
  return { [first]: from.number, [last]: to.number, [`${first}Record`]: from.record, [`${last}Record`]: to.record };
}

/** The fields of version 0.1, which JSON still has. */
function earlierFields({ kind }: Results, row: Row): Fields {
  return { ...placeOf(row), length: row.end - row.start, [kindOf(kind).words.unit]: row.unit, letters: row.letters };
}

/** Says so if the rows are not all of the results. */
export function cutNote({ kind, rows, total, by }: Results): string | undefined {
  if (rows.length >= total) return undefined;
  return `Cut at the limit: these are the ${by ? "top" : "first"} ${rows.length} of ${total} ${kind}.`;
}

/** One way to write CSV. */
interface Dialect {
  columns: string[];
  fields: (row: Row) => Fields;
  text: (text: string) => string;
}

function presentDialect(results: Results): Dialect {
  const kind = listed(results);
  return {
    columns: [...columnsOf(kind, layout()), "letters"],
    fields: (row) => ({ ...fieldsOf(kind, row, layout()), letters: row.letters }),
    text: textCell,
  };
}

function earlierDialect(results: Results): Dialect {
  const model = earlierFields(results, { ...results.span, unit: 0n, letters: null });
  return {
    columns: Object.keys(model).filter((name) => model[name] !== undefined),
    fields: (row) => earlierFields(results, row),
    text: guardedCell,
  };
}

export function toCsv(results: Results): string {
  const dialect = options.value.earlierCsv ? earlierDialect(results) : presentDialect(results);
  const note = cutNote(results);
  const lines = results.rows.map((row, at) => {
    const fields = dialect.fields(row);
    const cells = dialect.columns.map((name) => {
      const value = fields[name] ?? undefined;
      const isText = typeof value === "string" && name !== "exponent";
      return isText ? dialect.text(value) : String(value ?? "");
    });
    return note ? [...cells, at === 0 ? note : ""] : cells;
  });
  const head = note ? [...dialect.columns, "note"] : dialect.columns;
  // Spreadsheets need the byte-order mark to read UTF-8.
  return `\ufeff${[head, ...lines].join("\r\n")}\r\n`;
}

/** JSON describes the least exponent by one number. */
function asNumber(exponent: LaneOptions["minExponent"]): number | undefined {
  return typeof exponent === "object" ? Number(exponent.numerator) / Number(exponent.denominator) : exponent;
}

export function toResultJson(results: Results): string {
  const { lane, span, total, rows, by } = results;
  const note = cutNote(results);
  const about = toJson({
    ...lane,
    minExponent: asNumber(lane.minExponent),
    by,
    range: placeOf(span),
    total,
    complete: !note,
    note,
  });
  const lines = rows.map((row) =>
    toJson({ ...fieldsOf(listed(results), row, layout()), ...earlierFields(results, row) }),
  );
  return `${about.slice(0, -1)},"results":[\n${lines.join(",\n")}\n]}\n`;
}

/** By start whatever the table's order, as tools that index BED require. */
export function toBed(results: Results): string {
  const rows = results.rows.toSorted((a, b) => Number(a.start - b.start) || Number(a.end - b.end));
  const note = cutNote(results);
  const lines = rows.map((row) => `${bedLine(listed(results), row, records.value)}\n`);
  return `${note ? `# ${note}\n` : ""}${lines.join("")}`;
}
