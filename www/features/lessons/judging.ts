// Whether an answer to an exercise is right, and what to say if it is not.

import type { Value } from "../../../pkg/slp_playground.js";
import { FRESH_OPTIONS, withoutFilters } from "../../kinds/options.ts";
import { compare, spelled } from "../../lib/fractions.ts";
import { readInteger } from "../../lib/numbers.ts";
import { DEFAULT_OPTIONS } from "../../model/options.ts";
import type { Measured } from "./calls.ts";
import type { Goal, Question, Setup } from "./lesson.ts";

/** What a step's results are about, whatever the learner has switched since. A gap means that gap alone. */
export function settingsOf(setup: Setup) {
  const namesGap = setup.options?.gap !== undefined;
  return withoutFilters({ ...DEFAULT_OPTIONS, ...(!namesGap && FRESH_OPTIONS), ...setup.options });
}

/** A text is measured as a number where it holds digits. */
export const numberIn = ({ value }: Measured): Value => (typeof value === "string" ? BigInt(value) : value);

function holds({ is, atLeast, atMost, startsWith }: Goal, measured: Measured): boolean {
  const text = typeof measured.value === "string" ? measured.value : spelled(measured.value);
  return (
    (is === undefined || text === String(is)) &&
    (atLeast === undefined || compare(numberIn(measured), BigInt(atLeast)) >= 0n) &&
    (atMost === undefined || compare(numberIn(measured), BigInt(atMost)) <= 0n) &&
    (startsWith === undefined || text.startsWith(startsWith))
  );
}

/** The place of the first goal that its measure misses, or -1. */
export function firstMissed(goals: Goal[], measured: Measured[]): number {
  return goals.findIndex((goal, at) => !holds(goal, measured[at]));
}

function readFraction(typed: string): Value | undefined {
  const [numerator, denominator = 1n, ...more] = typed.split("/").map((part) => readInteger(part) ?? null);
  const isFraction = numerator !== null && denominator && more.length === 0;
  return isFraction ? { numerator, denominator } : undefined;
}

/** What is wrong with the answer to a question, if anything. */
export function objection({ mistakes, otherwise }: Question, typed: string, right: Value): string | undefined {
  const isCount = typeof right === "bigint";
  const number = isCount ? readInteger(typed) : readFraction(typed);
  if (number === undefined) {
    return isCount ? "Write a whole number, such as 12 or 10^20." : "Write a whole number or a fraction, such as 7/3.";
  }
  const excess = compare(number, right);
  if (excess === 0n) return undefined;
  return mistakes?.[spelled(number)] ?? otherwise ?? `The answer is ${excess < 0n ? "larger" : "smaller"} than that.`;
}
