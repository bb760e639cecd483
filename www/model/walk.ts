// Starting and ending "How was it found?". Its state is in the options, so a link opens on the same step.

import { computed } from "@preact/signals";
import { kindOf } from "../kinds/index.ts";
import type { Selection } from "../lib/selection.ts";
import { options, selection, setOptions } from "./state.ts";

/** A result that was searched for at a boundary. */
export type Explainable = Extract<Selection, { type: "result" }>;

export function isExplainable(target: Selection | null): boolean {
  return target?.type === "result" && kindOf(target.kind).isOwned;
}

export const walkKey = ({ kind, start, end, unit }: Explainable) => `${kind} ${start} ${end} ${unit}`;

/** The selection, while it is being stepped through. */
export const walked = computed(() => {
  const target = selection.value;
  const { walk, centreTab } = options.value;
  return target?.type === "result" && isExplainable(target) && walk === walkKey(target) && centreTab === "tree"
    ? target
    : undefined;
});

/** Opens the stepper on the selected run or palindrome, at a step from 0. A step past the last is the last. */
export function explainSelection(step = 0): void {
  const target = selection.peek();
  if (target?.type === "result" && isExplainable(target))
    setOptions({ walk: walkKey(target), walkStep: step, centreTab: "tree" });
}

export function stopExplaining(): void {
  setOptions({ walk: "", walkStep: 0 });
}
