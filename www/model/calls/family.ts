import { type Generator, generatorWarnings, Slp } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import type { Family, Origin } from "../origin.ts";

export function generators(): Generator[] {
  return Slp.generators();
}

/** A family's generator, and for these parameters its largest size and what it skips or guesses. */
export function describeFamily(_: Held, { family, parameters }: Family) {
  const largest = Slp.largestSize(family, parameters);
  const warnings = generatorWarnings(family, parameters);
  return { generator: Slp.generators().find(({ id }) => id === family) as Generator, largest, warnings };
}

export function generate(_: Held, { family, size, parameters }: Origin): string {
  return lend(Slp.generate(family, size, parameters), String);
}
