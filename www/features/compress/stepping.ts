// Which step is shown, and asking the engine for it.

import { computed, signal, untracked } from "@preact/signals";
import { Task } from "../../engine/task.ts";
import { reaction } from "../../lib/activity.ts";
import { STEPPED_METHODS } from "../../model/build.ts";
import { sessions } from "../../model/sessions.ts";
import { options, setOptions } from "../../model/state.ts";
import type { Frame } from "./frame.ts";
import { letterCount, text } from "./text.ts";

/** The engine's limit. */
export const LONGEST_STEPPED = 500;

/** None while the compressors are compared, which is all that a long text allows. */
export const steppedMethod = computed(() => {
  const chosen = STEPPED_METHODS.find((method) => method === options.value.buildMethod);
  return letterCount.value <= LONGEST_STEPPED ? chosen : undefined;
});

/** A link may hold any number. */
const wantedStep = computed(() => Math.min(Math.max(0, Math.floor(options.value.buildStep)), 2 ** 30));

export const tracing = new Task(sessions.files);
/** The last one stays until the next has come. */
export const frame = signal<Frame | undefined>();

export const followingStep = reaction(() => {
  const method = steppedMethod.value;
  if (!method || !text.value) return;
  const input = { text: text.value, method, done: wantedStep.value };
  untracked(() => tracing.run("buildFrame", input, (answer) => (frame.value = answer), { brief: true }));
});

/** Counts from the step that is wanted, so that quick presses all count. */
export function moveBy(steps: number): void {
  const last = frame.peek()?.total ?? 0;
  const from = Math.min(wantedStep.peek(), last);
  setOptions({ buildStep: Math.max(0, Math.min(from + steps, last)) });
}
