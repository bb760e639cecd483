// What a lesson's file holds. docs/lessons.md describes each field.

import { readInteger } from "../../lib/numbers.ts";
import type { SteppedMethod } from "../../model/build.ts";
import type { Options } from "../../model/options.ts";
import type { SidePane } from "../../model/panes.ts";

/** Positions from 1 with both ends included, whatever the page counts from. */
export type Positions = `${string}-${string}`;
export type Target = `${"run" | "square" | "palindrome" | "range"} ${Positions}` | `rule ${string}`;

/** The state that the page is put in. Only the grammar carries over to later steps. */
export interface Setup {
  grammar?: string;
  options?: Partial<Options>;
  view?: Positions;
  select?: Target;
  /** Draws a line after each of these letters. */
  cuts?: number[];
  /** Opens "How was it found?" on the selection. */
  explain?: boolean;
  /** Opens Build after so many steps. */
  compress?: { text: string; method?: SteppedMethod; steps?: number };
  /** The panes beside the picture: those that the step speaks of. */
  panes?: SidePane[];
}

export interface Step extends Setup {
  /** Links name the step by it. */
  title: string;
  text: string;
  /** Follows the text, except in Present: what it says of controls and panes. */
  advice?: string;
}

/** A condition on the learner's grammar. */
export interface Goal {
  /** An id of `Slp.measures()`, or one of the lessons' own measures in `calls.ts`. */
  measure: string;
  is?: string | number | bigint;
  atLeast?: number | bigint;
  atMost?: number | bigint;
  startsWith?: string;
  /** Said if it does not hold, with `{value}` for what was measured. */
  otherwise: string;
}

/** Asks for a number, which the engine measures on a grammar. */
export interface Question {
  measure: Goal["measure"];
  grammar: string;
  /** Measures only these letters of its text. */
  part?: Positions;
  /** What to say to likely wrong answers. */
  mistakes?: Record<string, string>;
  /** What to say to the others, in place of "larger" or "smaller". */
  otherwise?: string;
}

export type Exercise = Setup & { text: string; advice?: string; hint: string; success: string } & (
    | { goals: Goal[]; solution: Setup }
    | { question: Question }
  );

export interface Lesson {
  title: string;
  summary: string;
  /** For every step, which may override them. */
  options?: Partial<Options>;
  /** For each step that names none. Default: all of them. */
  panes?: SidePane[];
  steps: [Step & { grammar: string }, ...Step[]];
  exercise: Exercise;
}

export function readPositions(positions: string): { start: bigint; end: bigint } {
  const [from, to] = positions.split("-").map(readInteger);
  if (!from || !to || from > to) throw new Error(`The lesson names “${positions}”, which is not a range such as 4-8.`);
  return { start: from - 1n, end: to };
}
