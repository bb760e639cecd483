// The options that features add to links. Each is a string, a number, a boolean or a bigint from 0.

import * as algorithms from "../features/algorithms/options.ts";
import * as figures from "../features/figures/options.ts";
import * as growth from "../features/growth/options.ts";
import * as lessons from "../features/lessons/options.ts";
import * as questions from "../features/questions/options.ts";
import * as repetitive from "../features/repetitive/options.ts";
import { declareOptions } from "../model/state.ts";

/** Loading another text resets these. */
const defaults = {
  ...growth.defaults,
  ...lessons.defaults,
  ...questions.defaults,
  ...repetitive.defaults,
};

/** These stay. */
const kept = {
  ...algorithms.kept,
  ...figures.kept,
  ...growth.kept,
};

type Listed = typeof defaults & typeof kept;

declare module "../model/options.ts" {
  interface Options extends Listed {}
}

export function declareFeatureOptions(): void {
  declareOptions(defaults, kept);
}
