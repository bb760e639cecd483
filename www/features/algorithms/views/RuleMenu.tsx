// The rule that the views of families and of seeds are about. It follows a node selected in the tree or the editor.

import { computed } from "@preact/signals";
import { reaction } from "../../../lib/activity.ts";
import { selected } from "../../../model/pointed.ts";
import { Pager, Select } from "./controls.tsx";
import { choice, PAGE, pageFrom, ruleCount } from "./state.ts";

/** Stands for the two ends of the text among the rules' numbers. */
export const ENDS = -1;

export const pickedRule = choice<number>();
const firstListed = choice<number>();

/** The rules that the menu lists: at first, the last ones. */
export const listed = computed(() => pageFrom(firstListed.value ?? Math.max(0, ruleCount.value - PAGE)));

export const followingSelection = reaction(() => {
  const target = selected.target.value;
  if (target?.type !== "node") return;
  const { start, end } = listed.peek();
  if (target.rule < start || target.rule >= end) firstListed.value = Math.max(0, target.rule + 1 - PAGE);
  pickedRule.value = target.rule;
});

function turnTo(first: bigint): void {
  pickedRule.value = undefined;
  firstListed.value = Number(first);
}

export function RuleMenu({ entries, value }: { entries: [number, string][]; value: number | undefined }) {
  return (
    <>
      <Select label="Rule" entries={entries} value={value} choose={(rule) => (pickedRule.value = rule)} />
      <Pager label="Rules" first={listed.value.start} size={PAGE} count={ruleCount.value} go={turnTo} />
    </>
  );
}
