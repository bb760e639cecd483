// Everything that a worker can be asked. No two calls may share a name.
import * as algorithms from "../features/algorithms/calls.ts";
import * as compare from "../features/compare/calls.ts";
import * as compress from "../features/compress/calls.ts";
import * as editor from "../features/editor/calls.ts";
import * as figures from "../features/figures/calls.ts";
import * as graph from "../features/graph/calls.ts";
import * as growth from "../features/growth/calls.ts";
import * as lessons from "../features/lessons/calls.ts";
import * as questions from "../features/questions/calls.ts";
import * as repetitive from "../features/repetitive/calls.ts";
import * as results from "../features/results/calls.ts";
import * as selection from "../features/selection/calls.ts";
import * as share from "../features/share/calls.ts";
import * as sources from "../features/sources/calls.ts";
import * as stage from "../features/stage/calls.ts";
import * as family from "../model/calls/family.ts";
import * as grammar from "../model/calls/grammar.ts";
import * as lanes from "../model/calls/lanes.ts";
import * as readings from "../model/calls/readings.ts";
import * as pointed from "../model/calls/selection.ts";

export const calls = {
  ...family,
  ...grammar,
  ...lanes,
  ...pointed,
  ...readings,
  ...algorithms,
  ...compare,
  ...compress,
  ...editor,
  ...figures,
  ...graph,
  ...growth,
  ...lessons,
  ...questions,
  ...repetitive,
  ...results,
  ...selection,
  ...share,
  ...sources,
  ...stage,
};

type Listed = typeof calls;

declare module "../engine/calls.ts" {
  interface Calls extends Listed {}
}
