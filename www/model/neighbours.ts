// What "next" and "previous" have in common, whatever they go through.

import type { Direction, Mark } from "../../pkg/slp_playground.js";
import type { Answer, Call, Input } from "../engine/calls.ts";
import type { Task } from "../engine/task.ts";
import { program } from "./grammar.ts";
import { notify } from "./notice.ts";
import { visible } from "./view.ts";

/** With nothing selected, a step starts from the first letter in view, or going left from the last. */
export function edgeOfView(direction: Direction): Mark {
  const start = direction === "right" ? visible.peek().start : visible.peek().end - 1n;
  return { start, end: start + 1n, unit: 1n };
}

interface Step<Found> {
  direction: Direction;
  /** What is sought, such as "run". */
  noun: string;
  arrive: (found: Found) => void;
}

/** Asks for a neighbour. Unless the grammar has changed meanwhile, goes there or says that there is none. */
export function takeStep<Name extends Call>(
  task: Task,
  call: Name,
  input: Input<Name>,
  { direction, noun, arrive }: Step<NonNullable<Answer<Name>>>,
): void {
  const about = program.peek();
  const then = (found: Answer<Name>) => {
    if (about !== program.peek()) return;
    if (found) arrive(found);
    else notify(`There is no ${direction === "right" ? "later" : "earlier"} ${noun}.`);
  };
  task.run(call, input, then, { program: about, brief: true });
}
