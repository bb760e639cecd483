// The text that is being compressed.

import { batch, computed } from "@preact/signals";
import { Task } from "../../engine/task.ts";
import { sessions } from "../../model/sessions.ts";
import { editOption, options, setOptions } from "../../model/state.ts";

export const text = computed(() => options.value.buildText);

export const letterCount = computed(() => {
  let count = text.value.length;
  for (const _ of text.value.matchAll(/[\u{10000}-\u{10ffff}]/gu)) count--;
  return count;
});

/** Writes out a grammar's text. */
export const expanding = new Task(sessions.files);

/** What a text goes by in the name of a file: its first words, or its first letters if those are one long word. */
export function nameOfText(whole: string): string {
  const words = /^.{1,24}(?=\s|$)/su.exec(whole.trimStart());
  return words?.[0] ?? whole.trimStart().slice(0, 24);
}

export function setText(next: string): void {
  setOptions({ buildText: next, buildStep: 0 });
}

/** A change that the user typed. It is their work, as a grammar is. */
export function typeText(next: string): void {
  batch(() => {
    editOption("buildText", next);
    setOptions({ buildStep: 0 });
  });
}
