// The state that a link or saved work can carry. Everything else on the page follows from it.
import { batch, signal, untracked } from "@preact/signals";
import type { Engine, LaneKind, Mark } from "../../pkg/slp_playground.js";
import * as algorithms from "../algorithms/options.ts";
import * as graph from "../graph/options.ts";
import * as lessons from "../lessons/options.ts";
import * as questions from "../questions/options.ts";
import { notice } from "./notice.ts";

export type Kind = Exclude<LaneKind, "occurrences">;
export const KINDS: readonly Kind[] = ["runs", "squares", "palindromes"];

/** Positions from 0, with `end` left out. */
export interface Span {
  start: bigint;
  end: bigint;
}

/** Links and saved work hold these by name: see docs/sharing.md before changing one. */
export const DEFAULT_OPTIONS = {
  engine: "recompression" as Engine,
  /** Draws the tree of the normal form instead of the rules as written. */
  normalForm: false,
  /** Counts positions from 0 and leaves out a range's end, instead of from 1 and inclusive. */
  zeroBased: false,
  primitive: true,
  gap: 0n,
  complement: false,
  runsMinLength: 0n,
  squaresMinLength: 0n,
  palindromesMinLength: 0n,
  runsShown: true,
  squaresShown: true,
  palindromesShown: true,
  centreTab: "tree",
  resultTab: "runs",
  ...algorithms.defaults,
  ...graph.defaults,
  ...lessons.defaults,
  ...questions.defaults,
};
export type Options = typeof DEFAULT_OPTIONS;

/** The left edge is at `origin + offset`, with `offset` in [0, 1), and `across` symbols fit. */
export interface View {
  origin: bigint;
  offset: number;
  across: number;
}

export type Selection =
  ({ type: "result"; kind: Kind } & Mark) | ({ type: "node"; rule: number } & Span) | ({ type: "range" } & Span);

export const source = signal("");
export const options = signal<Options>(DEFAULT_OPTIONS);
/** `null` fits the whole text, whatever its length. */
export const view = signal<View | null>(null);
export const selection = signal<Selection | null>(null);

/** What the pointer is over. It is not shared. */
export const hover = signal<Selection | null>(null);

/** The options that belong to a text rather than to the reader, and that `load` resets. */
const TEXT_DEFAULTS: Partial<Options> = Object.fromEntries(
  Object.entries(DEFAULT_OPTIONS).filter(
    ([name]) => !["engine", "zeroBased", "centreTab", "algorithmView", "otherSource"].includes(name),
  ),
);

export function setOptions(change: Partial<Options>): void {
  const [before, selected] = [options.peek(), selection.peek()];
  const after = { ...before, ...change };
  const reshaped = after.gap !== before.gap || after.complement !== before.complement;
  batch(() => {
    options.value = after;
    if (reshaped && selected?.type === "result" && selected.kind === "palindromes") selection.value = null;
  });
}

/** Names what the user is typing, from the first change until the source is replaced or cleared. */
export const draft = signal<string | undefined>();

/** Called with the next source, while the state is still the one that it replaces. */
export const beforeReplace = new Set<(text: string) => void>();

export function uniqueName(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

function setSource(text: string, name: string | undefined): void {
  batch(() => {
    source.value = text;
    draft.value = name;
    selection.value = hover.value = null;
  });
}

/** A change that the user typed. The view stays. */
export function edit(text: string): void {
  setSource(text, /\S/.test(text) ? (draft.peek() ?? uniqueName()) : undefined);
}

/** A change that the user typed in the second grammar. It is their work too. */
export function editOther(otherSource: string): void {
  batch(() => {
    setOptions({ otherSource });
    if (/\S/.test(otherSource)) draft.value ??= uniqueName();
  });
}

/** The step that `load` and `restore` share. It must come before their other changes. */
export function replaceSource(text: string): void {
  for (const listener of beforeReplace) untracked(() => listener(text));
  setSource(text, undefined);
}

/** Replaces the grammar by another: an example, a generated one or a file. */
export function load(text: string, settings: Partial<Options> = {}): void {
  batch(() => {
    replaceSource(text);
    setOptions({ ...TEXT_DEFAULTS, ...settings });
    view.value = null;
    notice.value = undefined;
  });
}

export function resultOf(kind: Kind, { start, end, unit }: Mark): Selection {
  return { type: "result", kind, start, end, unit };
}

export function isResult(target: Selection | null, kind: Kind, { start, end, unit }: Mark): boolean {
  if (target?.type !== "result") return false;
  return target.kind === kind && target.start === start && target.end === end && target.unit === unit;
}
