// Everything that a worker can be asked. A feature keeps its calls in its own folder, as functions
// `(held: Held, input) => answer` whose input and answer survive structured cloning.
import * as algorithms from "../algorithms/calls.ts";
import * as compress from "../compress/calls.ts";
import * as editor from "../editor/calls.ts";
import * as figures from "../figures/calls.ts";
import * as graph from "../graph/calls.ts";
import * as lessons from "../lessons/calls.ts";
import * as questions from "../questions/calls.ts";
import * as results from "../results/calls.ts";
import * as selection from "../selection/calls.ts";
import * as share from "../share/calls.ts";
import * as sources from "../sources/calls.ts";
import * as stage from "../stage/calls.ts";

export const calls = {
  ...algorithms,
  ...compress,
  ...figures,
  ...graph,
  ...lessons,
  ...questions,
  ...editor,
  ...results,
  ...selection,
  ...share,
  ...sources,
  ...stage,
};

export type Call = keyof typeof calls;
export type Input<Name extends Call> = Parameters<(typeof calls)[Name]>[1];
export type Answer<Name extends Call> = Awaited<ReturnType<(typeof calls)[Name]>>;
