// The text that is being compressed. A short one is an option, so links and saved work hold it.

import { batch, computed, signal } from "@preact/signals";
import { draft, options, setOptions, uniqueName } from "../../model/state.ts";

/** In UTF-16 units. Every later link carries the text, so a longer one stays out of them. */
export const LONGEST_LINKED = 2000;

const longText = signal("");

export const text = computed(() => options.value.buildText || longText.value);

export const letterCount = computed(() => {
  let count = text.value.length;
  for (const _ of text.value.matchAll(/[\u{10000}-\u{10ffff}]/gu)) count--;
  return count;
});

export function setText(next: string): void {
  const isLong = next.length > LONGEST_LINKED;
  batch(() => {
    longText.value = isLong ? next : "";
    setOptions({ buildText: isLong ? "" : next, buildStep: 0 });
  });
}

/** A change that the user typed. It is their work, as a grammar is. */
export function typeText(next: string): void {
  batch(() => {
    setText(next);
    if (options.peek().buildText) draft.value ??= uniqueName();
  });
}
