// What lessons ask the engine.

import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import type { KindOptions } from "../../kinds/options.ts";
import { laneFor } from "../../kinds/options.ts";
import type { Kind, Selection } from "../../lib/selection.ts";
import { type Positions, readPositions, type Target } from "./lesson.ts";

/** Texts are compared by at most this many letters. */
const LONGEST_READ = 2000n;

interface Context {
  settings: Partial<KindOptions>;
  /** The letters that the measure "text" reads. Default: the first ones. */
  part?: Positions;
}

/** The selection that a lesson names. It is an error if the text has no such thing. */
export function locate(held: Held, { target, settings }: { target: Target } & Pick<Context, "settings">): Selection {
  const [, type, which] = /^(\w+) (.*)/.exec(target) ?? [];
  if (type === "rule") {
    const found = held.explorer.ruleNamed(which);
    if (found) return { type: "node", rule: found.rule, start: found.first, end: found.first + found.length };
  } else {
    const { start, end } = readPositions(which);
    if (type === "range") return { type, start, end };
    const kind = `${type}s`;
    const marks = wasm.laneList(held.slp, { ...laneFor(kind, settings), minLength: end - start }, { start, end });
    const found = marks.find((mark) => mark.start === start && mark.end === end);
    if (found) return { type: "result", kind, ...found };
  }
  throw new Error(`The lesson selects ${target}, which this grammar does not have.`);
}

export interface Measured {
  value: string | wasm.Value;
  /** The longest result, if the measure is about a kind of result. */
  witness?: Selection;
}

/** What only a lesson can measure, since it takes the exercise's options or gives no number. */
function ofExercise({ slp }: Held, { settings, part }: Context): Record<string, () => Measured> {
  const ofLane = (kind: Kind, measure: "total" | "unit") => () => {
    const { total, longest } = wasm.laneTotals(slp, laneFor(kind, settings));
    const witness: Selection | undefined = longest ? { type: "result", kind, ...longest } : undefined;
    return { value: measure === "total" ? total : (longest?.unit ?? 0n), witness };
  };
  const text = () => {
    if (part) return slp.extract(readPositions(part));
    return slp.length > LONGEST_READ ? `${slp.extract({ end: LONGEST_READ })}…` : slp.extract();
  };
  return {
    text: () => ({ value: text() }),
    rePairRounds: () => ({ value: BigInt(wasm.buildStage(slp.extract(), "repair", 0).total) }),
    // A released name for `z`.
    lz77Phrases: () => ({ value: slp.measure("z") }),
    // An exercise has no filters, so this is the table's count, with a witness.
    runs: ofLane("runs", "total"),
    squares: ofLane("squares", "total"),
    palindromes: ofLane("palindromes", "total"),
    longestRunPeriod: ofLane("runs", "unit"),
    longestSquareRoot: ofLane("squares", "unit"),
    longestPalindromeArm: ofLane("palindromes", "unit"),
  };
}

/** Each name is one of those above, or the id of a measure in the engine's table. */
export function measure(held: Held, { names, ...context }: { names: string[] } & Context): Measured[] {
  const own = ofExercise(held, context);
  return names.map((name) => (Object.hasOwn(own, name) ? own[name]() : { value: held.slp.measure(name) }));
}
