import { computed, type Signal } from "@preact/signals";
import type { RuleFacts } from "../../../pkg/slp_playground.js";
import { Task } from "../../engine/task.ts";
import { toJson } from "../../lib/json.ts";
import type { Selection } from "../../lib/selection.ts";
import { grammar } from "../../model/grammar.ts";
import { sessions } from "../../model/sessions.ts";
import { hover, selection, source } from "../../model/state.ts";

/** Places in the last good grammar hold only while the source is still that. */
export const isInStep = computed(() => grammar.value?.source === source.value);

/** Makes a function that points `target` at the first node of the rule at a place of the source. */
function pointer(target: Signal<Selection | null>): (place: { line: number; column: number } | null) => void {
  const task = new Task(sessions.reader);
  return (place) => {
    const program = grammar.peek();
    const point = (rule: RuleFacts | null) => {
      const node =
        rule && ({ type: "node", rule: rule.rule, start: rule.first, end: rule.first + rule.length } as const);
      if (isInStep.peek() && program === grammar.peek() && toJson(node) !== toJson(target.peek())) target.value = node;
    };
    if (place === null || !isInStep.peek()) {
      task.cancel();
      point(null);
      return;
    }
    task.run("ruleAt", place, point, { program, brief: true });
  };
}

export const selectAt = pointer(selection);
export const hoverAt = pointer(hover);
