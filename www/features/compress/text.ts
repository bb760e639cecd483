// The text that is being compressed.

import { batch, computed } from "@preact/signals";
import { editOption, options, setOptions } from "../../model/state.ts";

export const text = computed(() => options.value.buildText);

export const letterCount = computed(() => {
  let count = text.value.length;
  for (const _ of text.value.matchAll(/[\u{10000}-\u{10ffff}]/gu)) count--;
  return count;
});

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
