// The last source that could be read, which is what the page shows.

import { computed, signal, untracked } from "@preact/signals";
import type { Program } from "../engine/protocol.ts";
import { Session } from "../engine/session.ts";
import { Task } from "../engine/task.ts";
import { reaction } from "../lib/activity.ts";
import type { Facts } from "./calls/grammar.ts";
import { host } from "./host.ts";
import { DEFAULT_OPTIONS } from "./options.ts";
import { restored } from "./snapshot.ts";
import { options, source } from "./state.ts";

export type Grammar = Program & Facts;

/** On the default engine, which admits any size, so that the picture never depends on the choice. */
export const grammar = signal<Grammar | undefined>();

/** Reads the grammar and answers for the tree and the letters. Nothing slow may be asked of it. */
export const reader = new Session("reader", host, () => grammar.value);
export const reading = new Task(reader);

export const textLength = computed(() => grammar.value?.length ?? 1n);

const engine = computed(() => options.value.engine);
const readingSlowly = computed(() => reading.progress.value !== undefined);

/** What analyses are about. There is none while a long source is read, which cancels them. */
export const program = computed<Program | undefined>(() => {
  if (!grammar.value || readingSlowly.value) return undefined;
  return { source: grammar.value.source, numbers: grammar.value.numbers, engine: engine.value };
});

export function read(): void {
  const next = { source: source.peek(), engine: DEFAULT_OPTIONS.engine };
  if (next.source === grammar.peek()?.source) reading.cancel();
  else {
    const publish = (facts: Facts) => {
      grammar.value = { ...next, ...facts };
    };
    reading.run("facts", typeof next.source === "string", publish, { program: next });
  }
}

/** A restored grammar that would be taken for a tool's output gets a first line that says what it is. */
function reopen(text: string, isOfFirstRelease: boolean): void {
  const texts = [text, options.peek().otherSource];
  reading.run("asTheyOpened", { texts, isOfFirstRelease }, ([first, second]) => {
    restored.value = undefined;
    if (first) source.value = first;
    if (second && options.peek().otherSource === texts[1]) options.value = { ...options.peek(), otherSource: second };
  });
}

export const readingSource = reaction(() => {
  const text = source.value;
  const work = restored.value;
  if (typeof text === "string" && work?.source === text) untracked(() => reopen(text, work.isOfFirstRelease));
  else if (text || grammar.peek()) untracked(read);
});
