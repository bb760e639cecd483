// Starting and ending "How was it found?". Its state is in the options, so a link opens on the same step.
import { computed } from "@preact/signals";
import type { Mark } from "../../pkg/slp_playground.js";
import { options, type Selection, selection, setOptions } from "../store/state.ts";

/** The kinds that are searched for at boundaries. Squares are read off the runs. */
export type Searched = "runs" | "palindromes";
export type Explainable = { type: "result"; kind: Searched } & Mark;

export function isExplainable(target: Selection | null): target is Explainable {
  return target?.type === "result" && (target.kind === "runs" || target.kind === "palindromes");
}

export const walkKey = ({ kind, start, end, unit }: Explainable) => `${kind} ${start} ${end} ${unit}`;

/** The selection, while it is being stepped through. */
export const walked = computed(() => {
  const [target, { walk, centreTab }] = [selection.value, options.value];
  return isExplainable(target) && walk === walkKey(target) && centreTab === "tree" ? target : undefined;
});

/** Opens the stepper on the selected run or palindrome, at a step from 0. A step past the last is the last. */
export function explainSelection(step = 0): void {
  const target = selection.peek();
  if (isExplainable(target)) setOptions({ walk: walkKey(target), walkStep: step, centreTab: "tree" });
}

export function stopExplaining(): void {
  setOptions({ walk: "", walkStep: 0 });
}
