// The state that a link or saved work can carry. Everything else on the page follows from it.

import { batch, signal, untracked } from "@preact/signals";
import { optionsOf } from "../kinds/options.ts";
import type { Selection, View } from "../lib/selection.ts";
import type { Source } from "../lib/source.ts";
import { notice } from "./notice.ts";
import type { Options } from "./options.ts";
import { DEFAULT_OPTIONS, TEXT_DEFAULTS } from "./options.ts";

export const source = signal<Source>("");
export const options = signal<Options>(DEFAULT_OPTIONS);
/** `null` fits the whole text, whatever its length. */
export const view = signal<View | null>(null);
export const selection = signal<Selection | null>(null);

/** What the pointer is over. It is not shared. */
export const hover = signal<Selection | null>(null);

/** Adds the features' options. Those in `kept` belong to the reader, and stay when another text is loaded. */
export function declareOptions(defaults: Partial<Options>, kept: Partial<Options>): void {
  Object.assign(TEXT_DEFAULTS, defaults);
  Object.assign(DEFAULT_OPTIONS, defaults, kept);
  options.value = { ...DEFAULT_OPTIONS };
}

export function setOptions(change: Partial<Options>): void {
  const before = options.peek();
  const after = { ...before, ...change };
  const selected = selection.peek();
  const ofSelected = selected?.type === "result" ? optionsOf(selected.kind) : [];
  const isReshaped = ofSelected.some(({ name, reshapes }) => reshapes && after[name] !== before[name]);
  batch(() => {
    options.value = after;
    if (isReshaped) selection.value = null;
  });
}

/** Names what the user is typing, from the first change until the source is replaced or cleared. */
export const draft = signal<string | undefined>();

/** Called with the next source, while the state is still the one that it replaces. */
export const beforeReplace = new Set<(next: Source) => void>();

export function uniqueName(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

function setSource(next: Source, name: string | undefined): void {
  batch(() => {
    source.value = next;
    draft.value = name;
    selection.value = hover.value = null;
  });
}

/** The last generated grammar that was edited. Undoing the edit makes it a member of its family again. */
let generated: { source: Source; origin: string } = { source: "", origin: "" };

/** A change that the user typed. The view stays. */
export function edit(text: string): void {
  const before = options.peek().origin;
  if (before) generated = { source: source.peek(), origin: before };
  const origin = text === generated.source ? generated.origin : "";
  batch(() => {
    setSource(text, /\S/.test(text) ? (draft.peek() ?? uniqueName()) : undefined);
    if (origin !== before) setOptions({ origin });
  });
}

/** A change that the user typed in the second grammar. It is their work too. */
export function editOther(otherSource: string): void {
  batch(() => {
    setOptions({ otherSource });
    if (/\S/.test(otherSource)) draft.value ??= uniqueName();
  });
}

/** The step that `load` and `restore` share. It must come before their other changes. */
export function replaceSource(next: Source): void {
  for (const listener of beforeReplace) untracked(() => listener(next));
  setSource(next, undefined);
}

/** Replaces the grammar by another: an example, a generated one or a file. */
export function load(next: Source, settings: Partial<Options> = {}, origin = ""): void {
  batch(() => {
    replaceSource(next);
    setOptions({ ...TEXT_DEFAULTS, ...settings, origin });
    view.value = null;
    notice.value = undefined;
  });
}
