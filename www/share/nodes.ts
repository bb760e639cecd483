// Turns the range that stands for a restored node into that node, once its grammar has been read.
import { effect, untracked } from "@preact/signals";
import { grammar } from "../store/grammar.ts";
import { soughtNode } from "../store/snapshot.ts";
import { selection, source } from "../store/state.ts";
import { sessions } from "../worker/session.ts";
import { Task } from "../worker/task.ts";

const seeking = new Task(sessions.reader);

effect(() => {
  const [sought, program] = [soughtNode.value, grammar.value];
  if (!sought || sought !== selection.value || program?.source !== source.value) return;
  const span = { start: sought.start, end: sought.end };
  const select = (rule: number | null) => {
    if (rule !== null && selection.peek() === sought) selection.value = { type: "node", rule, ...span };
  };
  untracked(() => seeking.run("ruleOver", span, select, { program, brief: true }));
});
