// The state that a link or saved work can carry. Everything else on the page follows from it.
import { batch, signal } from "@preact/signals";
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
const { engine, zeroBased, centreTab, ...TEXT_DEFAULTS } = DEFAULT_OPTIONS;

export function setOptions(change: Partial<Options>): void {
  const [before, selected] = [options.peek(), selection.peek()];
  const after = { ...before, ...change };
  const reshaped = after.gap !== before.gap || after.complement !== before.complement;
  batch(() => {
    options.value = after;
    if (reshaped && selected?.type === "result" && selected.kind === "palindromes") selection.value = null;
  });
}

/** A change that the user typed. The view stays. */
export function edit(text: string): void {
  batch(() => {
    source.value = text;
    selection.value = hover.value = null;
  });
}

/** Replaces the grammar by another: an example, a generated one or a file. */
export function load(text: string, settings: Partial<Options> = {}): void {
  batch(() => {
    edit(text);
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
