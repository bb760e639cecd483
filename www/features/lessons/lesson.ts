// What a lesson's file holds. docs/lessons.md describes each field.

import { readInteger } from "../../lib/numbers.ts";
import type { Stepped } from "../../model/fromText.ts";
import type { Options } from "../../model/options.ts";
import type { Measure } from "./calls.ts";

/** Positions from 1 with both ends included, whatever the page counts from. */
export type Positions = `${string}-${string}`;
export type Target = `${"run" | "square" | "palindrome" | "range"} ${Positions}` | `rule ${string}`;

/** The state that the page is put in. Only the grammar carries over to later steps. */
export interface Setup {
  grammar?: string;
  options?: Partial<Options>;
  view?: Positions;
  select?: Target;
  /** Opens "How was it found?" on the selection. */
  explain?: boolean;
  /** Opens "From text". */
  compress?: { text: string; method?: Stepped; steps?: number };
}

export interface Step extends Setup {
  /** Links name the step by it. */
  title: string;
  text: string;
}

/** A condition on the learner's grammar or selection. */
export interface Goal {
  measure: Measure;
  is?: string | number | bigint;
  atLeast?: number | bigint;
  atMost?: number | bigint;
  startsWith?: string;
  /** Said if it does not hold, with `{value}` for what was measured. */
  otherwise: string;
}

/** Asks for a number, which the engine measures on a grammar. */
export interface Question {
  measure: Measure;
  grammar: string;
  /** What to say to likely wrong answers. */
  mistakes?: Record<string, string>;
}

export type Exercise = Setup & { text: string; hint: string; success: string } & (
    | { goals: Goal[]; solution: Setup }
    | { question: Question }
  );

export interface Lesson {
  title: string;
  summary: string;
  /** For every step, which may override them. */
  options?: Partial<Options>;
  steps: [Step & { grammar: string }, ...Step[]];
  exercise: Exercise;
}

export function readPositions(positions: string): { start: bigint; end: bigint } {
  const [from, to] = positions.split("-").map(readInteger);
  if (!from || !to || from > to) throw new Error(`The lesson names “${positions}”, which is not a range such as 4-8.`);
  return { start: from - 1n, end: to };
}
