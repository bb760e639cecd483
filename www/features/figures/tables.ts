// Results as CSV and JSON, with positions as the page shows them.

import type { LaneOptions } from "../../../pkg/slp_playground.js";
import { kindOf } from "../../kinds/index.ts";
import { toJson } from "../../lib/json.ts";
import type { Kind, Span } from "../../lib/selection.ts";
import { base, ends } from "../../model/positions.ts";
import type { Table } from "./calls.ts";

export interface Results extends Table {
  kind: Kind;
  lane: LaneOptions;
  span: Span;
}

type Fields = Record<string, bigint | string | null | undefined>;

/** The names of the ends tell the convention: first and last from 1, or [start, end) from 0. */
function placeOf(span: Span): Fields {
  const [[from, to], [first, last]] = [ends(span), base.value ? ["first", "last"] : ["start", "end"]];
  return { [first]: from.number, [last]: to.number, [`${first}Record`]: from.record, [`${last}Record`]: to.record };
}

function fieldsOf(kind: Kind, row: Table["rows"][number]): Fields {
  return { ...placeOf(row), length: row.end - row.start, [kindOf(kind).words.unit]: row.unit, letters: row.letters };
}

/** Says so if the rows are not all of the results. */
export function cutNote({ kind, rows, total }: Results): string | undefined {
  return rows.length < total ? `Cut at the limit: these are the first ${rows.length} of ${total} ${kind}.` : undefined;
}

/**
 * Text is a JSON string within its cell, so a spreadsheet takes it for no formula, number or date.
 * Semicolons are escaped too, since some spreadsheets split a line at them.
 */
function cell(value: Fields[string]): string {
  if (typeof value !== "string") return String(value ?? "");
  return `"${JSON.stringify(value).replaceAll(";", "\\u003b").replaceAll('"', '""')}"`;
}

export function toCsv(results: Results): string {
  const { kind, rows, span } = results;
  const model = fieldsOf(kind, { ...span, unit: 0n, letters: null });
  const columns = Object.keys(model).filter((name) => model[name] !== undefined);
  const note = cutNote(results);
  const lines = rows.map((row, at) => {
    const fields = fieldsOf(kind, row);
    return [...columns.map((name) => cell(fields[name])), ...(note ? [at === 0 ? note : ""] : [])];
  });
  const head = note ? [...columns, "note"] : columns;
  // Spreadsheets need the byte-order mark to read UTF-8.
  return `\ufeff${[head, ...lines].join("\r\n")}\r\n`;
}

export function toResultJson(results: Results): string {
  const { kind, lane, span, total, rows } = results;
  const note = cutNote(results);
  const about = toJson({ ...lane, range: placeOf(span), total, complete: !note, note });
  return `${about.slice(0, -1)},"results":[\n${rows.map((row) => toJson(fieldsOf(kind, row))).join(",\n")}\n]}\n`;
}
