// The shareable state as one value that JSON can hold: each bigint becomes a string of digits.

import { batch, signal } from "@preact/signals";
import { KINDS } from "../kinds/index.ts";
import { toJson } from "../lib/json.ts";
import { LENGTH_LIMIT, LONGEST_SAVED } from "../lib/limits.ts";
import type { Screen } from "../lib/option.ts";
import type { Kind, Selection, Span, View } from "../lib/selection.ts";
import type { Source } from "../lib/source.ts";
import { notice } from "./notice.ts";
import type { Options } from "./options.ts";
import { DECLARED, DEFAULT_OPTIONS, freshOptions, isPreference, optionsWhere } from "./options.ts";
import { lend, lent, preferences } from "./preferences.ts";
import * as state from "./state.ts";

export type Plain<T> = T extends bigint ? string : T extends object ? { [Key in keyof T]: Plain<T[Key]> } : T;

export type Snapshot = { source: Source } & Plain<{
  options: Partial<Options>;
  /** The options that it leaves out start as on a new visit. Otherwise it is older than they are. */
  isPartial?: true;
  view: View | null;
  selection: Exclude<Selection, { type: "node" }> | ({ type: "node" } & Span) | null;
}>;

/** A snapshot that comes from outside. */
export type Unchecked = Pick<Snapshot, "source"> & { [Key in keyof Snapshot]?: unknown } & {
  /** In saved work, what was typed in it, as `typedIn` names that. Entries of the first two releases do not say. */
  typed?: unknown;
};

/**
 * Rule numbers may change between releases, so a snapshot gives a node by its letters alone.
 * This range stands for a restored node until the grammar has been read.
 */
export const soughtNode = signal<Selection | null>(null);

/** Whether the restored state is of the first release, which had no options for Build. Every later one has a `mode`. */
export const predatesBuild = signal(false);

/** A source that has been restored, until the engine has said how it must be read to open as it did. */
export const restored = signal<{ source: Source; isOfFirstRelease: boolean } | undefined>();

/**
 * The whole state but for the reader's own preferences, which are stored apart.
 * It reads the signals, so an effect that calls it runs on every change.
 */
export function snapshot(): Snapshot {
  const selected = state.selection.value;
  const isNode = selected && (selected.type === "node" || selected === soughtNode.value);
  const selection = isNode ? { type: "node", start: selected.start, end: selected.end } : selected;
  const options = optionsWhere(state.options.value, (option, name) => !isPreference(option) || lent.has(name));
  const place = JSON.parse(toJson({ view: state.view.value, selection }));
  return { source: state.source.value, options: plainOptions(options), ...place };
}

/** What a link to a screen holds: the grammar, the view, the selection, and the options that count there. */
export function linkTo(screen: Screen): Snapshot {
  const options = optionsWhere(screen.values, ({ counts }) => counts(screen));
  return { ...snapshot(), options: plainOptions(options), isPartial: true };
}

/** An option may hold millions of letters, so these do not go through `toJson`. */
function plainOptions(options: object): Snapshot["options"] {
  const plain = ([name, value]: [string, unknown]) => [name, typeof value === "bigint" ? String(value) : value];
  return Object.fromEntries(Object.entries(options).map(plain));
}

/** Whether an option's value is a text that neither the history nor storage takes. */
export function isTooLong(value: unknown): value is string {
  return typeof value === "string" && value.length > LONGEST_SAVED;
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
  const options = revive(plain, revive(preferences(), DEFAULT_OPTIONS));
  return options.engine === "ap-table" ? options : { ...options, engine: "recompression" };
}

/** Starts the options from the defaults and the reader's preferences. */
export function applyPreferences(): void {
  state.options.value = reviveOptions({});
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

/** The options that a snapshot from outside names, whatever their values. */
export function optionsIn(plain: Unchecked): Record<string, unknown> {
  return typeof plain.options === "object" ? { ...plain.options } : {};
}

/** The options that hold texts which the user typed. They stay the user's work, so the next draft saves them too. */
function typedOptions({ typed }: Unchecked): string[] {
  return Object.keys(DECLARED).filter((name) => DECLARED[name].typed && Array.isArray(typed) && typed.includes(name));
}

/**
 * Sets the whole state. It may come from anywhere: what is missing or malformed gets its default.
 * Preferences that it holds are only lent, and the stored ones stay as they are.
 */
export function restore(plain: Unchecked): void {
  const given = optionsIn(plain);
  batch(() => {
    state.replaceSource(plain.source);
    notice.value = undefined;
    lend(given);
    state.options.value = reviveOptions(plain.isPartial ? { ...plainOptions(freshOptions()), ...given } : given);
    for (const name of typedOptions(plain)) state.typedIn.add(name);
    predatesBuild.value = given.mode === undefined && given.building === undefined;
    // The first release wrote every option that it had. A link that was made by hand names few, and may be of any time.
    restored.value = { source: plain.source, isOfFirstRelease: predatesBuild.peek() && "normalForm" in given };
    state.view.value = reviveView(plain.view);
    state.selection.value = reviveSelection(plain.selection);
    soughtNode.value = revive(plain.selection, { type: "" }).type === "node" ? state.selection.peek() : null;
  });
}
