// What "next" and "previous" have in common, whatever they go through.

import type { Direction } from "../../pkg/slp_playground.js";
import type { Answer, Call, Input } from "../engine/calls.ts";
import type { Task } from "../engine/task.ts";
import type { Span } from "../lib/selection.ts";
import { program } from "./grammar.ts";
import { notify } from "./notice.ts";
import { selected } from "./pointed.ts";
import { visible } from "./view.ts";

/** A step starts from the selection, of whatever kind. With none, it starts just outside the view. */
export function startOfStep(direction: Direction): Span {
  const edge = direction === "right" ? visible.peek().start : visible.peek().end;
  const { start, end } = selected.target.peek() ?? { start: edge, end: edge };
  return { start, end };
}

export function noneFurther(direction: Direction, noun: string): string {
  return `There is no ${direction === "right" ? "later" : "earlier"} ${noun}.`;
}

interface Step<Found> {
  /** What is said if there is no neighbour. */
  none: string;
  arrive: (found: Found) => void;
}

/** Asks for a neighbour. Unless the grammar has changed meanwhile, goes there or says that there is none. */
export function takeStep<Name extends Call>(
  task: Task,
  call: Name,
  input: Input<Name>,
  { none, arrive }: Step<NonNullable<Answer<Name>>>,
): void {
  const about = program.peek();
  const then = (found: Answer<Name>) => {
    if (about !== program.peek()) return;
    if (found) arrive(found);
    else notify(none);
  };
  task.run(call, input, then, { program: about, brief: true });
}
