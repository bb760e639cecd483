// The options that features add.

import * as algorithms from "../features/algorithms/options.ts";
import * as figures from "../features/figures/options.ts";
import * as growth from "../features/growth/options.ts";
import * as lessons from "../features/lessons/options.ts";
import * as questions from "../features/questions/options.ts";
import * as repetitive from "../features/repetitive/options.ts";
import type { ValuesOf } from "../lib/option.ts";
import { declareOptions } from "../model/state.ts";

const declared = {
  ...algorithms.declared,
  ...figures.declared,
  ...growth.declared,
  ...lessons.declared,
  ...questions.declared,
  ...repetitive.declared,
};

declare module "../model/options.ts" {
  interface Options extends ValuesOf<typeof declared> {}
}

export function declareFeatureOptions(): void {
  declareOptions(declared);
}
