// The shareable state as one value that JSON can hold: each bigint becomes a string of digits.

import { batch, signal } from "@preact/signals";
import { KINDS } from "../kinds/index.ts";
import { toJson } from "../lib/json.ts";
import { LENGTH_LIMIT } from "../lib/limits.ts";
import type { Kind, Selection, Span, View } from "../lib/selection.ts";
import type { Source } from "../lib/source.ts";
import { notice } from "./notice.ts";
import type { Options } from "./options.ts";
import { DEFAULT_OPTIONS } from "./options.ts";
import * as state from "./state.ts";

export type Plain<T> = T extends bigint ? string : T extends object ? { [Key in keyof T]: Plain<T[Key]> } : T;

export type Snapshot = { source: Source } & Plain<{
  options: Options;
  view: View | null;
  selection: Exclude<Selection, { type: "node" }> | ({ type: "node" } & Span) | null;
}>;

/** A snapshot that comes from outside. */
export type Unchecked = Pick<Snapshot, "source"> & { [Key in keyof Snapshot]?: unknown };

/**
 * Rule numbers may change between releases, so a snapshot gives a node by its letters alone.
 * This range stands for a restored node until the grammar has been read.
 */
export const soughtNode = signal<Selection | null>(null);

/** Reads the signals, so an effect that calls it runs on every change. */
export function snapshot(): Snapshot {
  const selected = state.selection.value;
  const isNode = selected && (selected.type === "node" || selected === soughtNode.value);
  const selection = isNode ? { type: "node", start: selected.start, end: selected.end } : selected;
  const rest = { options: state.options.value, view: state.view.value, selection };
  return { source: state.source.value, ...JSON.parse(toJson(rest)) };
}

/** The fields of `model` that `plain` has with the right type, and those of `model` for the rest. */
function revive<T extends object>(plain: unknown, model: T): T {
  const field = ([key, fallback]: [string, unknown]) => {
    const value = (plain as Record<string, unknown> | null | undefined)?.[key];
    if (typeof fallback === "number") return [key, Number.isFinite(value) ? value : fallback];
    if (typeof fallback !== "bigint") return [key, typeof value === typeof fallback ? value : fallback];
    const isPosition = typeof value === "string" && /^\d{1,37}$/.test(value) && BigInt(value) < LENGTH_LIMIT;
    return [key, isPosition ? BigInt(value) : fallback];
  };
  return Object.fromEntries(Object.entries(model).map(field));
}

function reviveOptions(plain: unknown): Options {
  const options = revive(plain, DEFAULT_OPTIONS);
  return options.engine === "ap-table" ? options : { ...options, engine: "recompression" };
}

function reviveView(plain: unknown): View | null {
  const view = revive(plain, { origin: 0n, offset: 0, across: 0 });
  return view.offset >= 0 && view.offset < 1 && view.across > 0 ? view : null;
}

function reviveSelection(plain: unknown): Selection | null {
  const model = { type: "", kind: "" as Kind, start: 0n, end: 0n, unit: 0n };
  const { type, kind, start, end, unit } = revive(plain, model);
  if (start >= end) return null;
  if (type === "range" || type === "node") return { type: "range", start, end };
  const isResult = type === "result" && KINDS.includes(kind) && unit > 0n && 2n * unit <= end - start;
  return isResult ? { type, kind, start, end, unit } : null;
}

/** Sets the whole state. It may come from anywhere: what is missing or malformed gets its default. */
export function restore(plain: Unchecked): void {
  batch(() => {
    state.replaceSource(plain.source);
    notice.value = undefined;
    state.options.value = reviveOptions(plain.options);
    state.view.value = reviveView(plain.view);
    state.selection.value = reviveSelection(plain.selection);
    soughtNode.value = revive(plain.selection, { type: "" }).type === "node" ? state.selection.peek() : null;
  });
}
