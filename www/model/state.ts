// The state that a link or saved work can carry. Everything else on the page follows from it.

import { batch, signal, untracked } from "@preact/signals";
import { optionsOf } from "../kinds/options.ts";
import { defaultsOf, type Option } from "../lib/option.ts";
import type { Selection, View } from "../lib/selection.ts";
import type { Source } from "../lib/source.ts";
import { notice } from "./notice.ts";
import type { Options } from "./options.ts";
import { DECLARED, DEFAULT_OPTIONS, freshOptions, optionsWhere } from "./options.ts";
import { prefer } from "./preferences.ts";

export const source = signal<Source>("");
export const options = signal<Options>(DEFAULT_OPTIONS);
/** `null` fits the whole text, whatever its length. */
export const view = signal<View | null>(null);
export const selection = signal<Selection | null>(null);

/** What the pointer is over. It is not shared. */
export const hover = signal<Selection | null>(null);

/** Adds the features' options. */
export function declareOptions(declared: Record<string, Option>): void {
  Object.assign(DECLARED, declared);
  Object.assign(DEFAULT_OPTIONS, defaultsOf(declared));
  options.value = { ...DEFAULT_OPTIONS };
}

/** Names what the user is typing, from the first change until that is replaced or cleared. */
export const draft = signal<string | undefined>();

/** The texts on the page that the user typed: "source" for the grammar, and the names of options. */
export const typedIn = new Set<string>();

/** The draft's entry keeps these texts as they are, and the next change begins another entry without them. */
export function endDraft(names: string[] = [...typedIn]): void {
  for (const name of names) typedIn.delete(name);
  draft.value = undefined;
}

function applyOptions(change: Partial<Options>): void {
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

/** A change that the user chose. The preferences that it alters are stored. */
export function setOptions(change: Partial<Options>): void {
  const before = options.peek();
  const altered = optionsWhere(change, (_, name, value) => value !== before[name as keyof Options]);
  const replaced = Object.keys(altered).filter((name) => typedIn.has(name));
  prefer(altered);
  batch(() => {
    if (replaced.length > 0) endDraft(replaced);
    applyOptions(change);
  });
}

/** Called with the next source, while the state is still the one that it replaces. */
export const beforeReplace = new Set<(next: Source) => void>();

export function uniqueName(): string {
  return crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);
}

const isBlank = (text: string) => !/\S/.test(text);

/** Adds to the draft, or begins one. Clearing a text ends the draft instead, so that its entry keeps that text. */
function noteTyping(name: string, text: string): void {
  if (isBlank(text)) {
    if (name === "source" || typedIn.has(name)) endDraft([name]);
    return;
  }
  typedIn.add(name);
  draft.value ??= uniqueName();
}

function setSource(next: Source): void {
  batch(() => {
    source.value = next;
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
    setSource(text);
    noteTyping("source", text);
    if (origin !== before) setOptions({ origin });
  });
}

/** A change that the user typed in an option that is declared as `typed`. It is their work too. */
export function editOption(name: keyof Options, text: string): void {
  batch(() => {
    applyOptions({ [name]: text });
    noteTyping(name, text);
  });
}

/** The step that `load` and `restore` share. It must come before their other changes. */
export function replaceSource(next: Source): void {
  for (const listener of beforeReplace) untracked(() => listener(next));
  setSource(next);
  endDraft();
}

/** Replaces the grammar by another: an example, a generated one or a file. */
export function load(next: Source, settings: Partial<Options> = {}, origin = ""): void {
  batch(() => {
    replaceSource(next);
    applyOptions({ ...freshOptions(), ...settings, origin });
    view.value = null;
    notice.value = undefined;
  });
}
