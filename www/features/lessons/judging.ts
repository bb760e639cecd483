// Whether an answer to an exercise is right, and what to say if it is not.

import { FRESH_OPTIONS, withoutFilters } from "../../kinds/options.ts";
import { readInteger } from "../../lib/numbers.ts";
import { DEFAULT_OPTIONS } from "../../model/options.ts";
import type { Goal, Question, Setup } from "./lesson.ts";
import type { Value } from "./Prose.tsx";

/** What a step's results are about, whatever the learner has switched since. A gap means that gap alone. */
export function settingsOf(setup: Setup) {
  const namesGap = setup.options?.gap !== undefined;
  return withoutFilters({ ...DEFAULT_OPTIONS, ...(!namesGap && FRESH_OPTIONS), ...setup.options });
}

function holds({ is, atLeast, atMost, startsWith }: Goal, value: Value): boolean {
  return (
    (is === undefined || String(value) === String(is)) &&
    (atLeast === undefined || BigInt(value) >= atLeast) &&
    (atMost === undefined || BigInt(value) <= atMost) &&
    (startsWith === undefined || String(value).startsWith(startsWith))
  );
}

/** The place of the first goal that its measure misses, or -1. */
export function firstMissed(goals: Goal[], measured: { value: Value }[]): number {
  return goals.findIndex((goal, at) => !holds(goal, measured[at].value));
}

/** What is wrong with the answer to a question, if anything. */
export function objection({ mistakes, otherwise }: Question, typed: string, right: bigint): string | undefined {
  const number = readInteger(typed);
  if (number === undefined) return "Write a whole number, such as 12 or 10^20.";
  if (number === right) return undefined;
  return mistakes?.[String(number)] ?? otherwise ?? `The answer is ${number < right ? "larger" : "smaller"} than that.`;
}
