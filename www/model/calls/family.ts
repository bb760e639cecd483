import { type Generator, Slp } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import type { Family, Origin } from "../origin.ts";

export function generators(): Generator[] {
  return Slp.generators();
}

/** A family's generator, and the largest size that it takes with these parameters. */
export function describeFamily(_: Held, { family, parameters }: Family) {
  const largest = Slp.largestSize(family, parameters);
  return { generator: Slp.generators().find(({ id }) => id === family) as Generator, largest };
}

export function generate(_: Held, { family, size, parameters }: Origin): string {
  return lend(Slp.generate(family, size, parameters), String);
}
