// Turns the range that stands for a restored node into that node, once its grammar has been read.

import { untracked } from "@preact/signals";
import { Task } from "../../engine/task.ts";
import { reaction } from "../../lib/activity.ts";
import { grammar } from "../../model/grammar.ts";
import { sessions } from "../../model/sessions.ts";
import { soughtNode } from "../../model/snapshot.ts";
import { selection, source } from "../../model/state.ts";

const seeking = new Task(sessions.reader);

export const seekingNode = reaction(() => {
  const sought = soughtNode.value;
  const program = grammar.value;
  if (!sought || sought !== selection.value || program?.source !== source.value) return;
  const span = { start: sought.start, end: sought.end };
  const select = (rule: number | null) => {
    if (rule !== null && selection.peek() === sought) selection.value = { type: "node", rule, ...span };
  };
  untracked(() => seeking.run("ruleOver", span, select, { program, brief: true }));
});
