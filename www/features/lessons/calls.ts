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

function alphabetSize({ slp, explorer }: Held): number {
  let size = 0;
  for (let rule = 0; rule < slp.size; rule++) if (explorer.rule(rule).length === 1n) size++;
  return size;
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

function measures(held: Held, { settings, part }: Context) {
  const { slp } = held;
  const totals = (kind: Kind) => wasm.laneTotals(slp, laneFor(kind, settings));
  const ofLane = (kind: Kind, measure: "total" | "unit") => () => {
    const { total, longest } = totals(kind);
    const witness: Selection | undefined = longest ? { type: "result", kind, ...longest } : undefined;
    return { value: measure === "total" ? total : (longest?.unit ?? 0n), witness };
  };
  const plain = (value: () => bigint | number | string) => () => ({ value: value(), witness: undefined });
  const text = () => {
    if (part) return slp.extract(readPositions(part));
    return slp.length > LONGEST_READ ? `${slp.extract({ end: LONGEST_READ })}…` : slp.extract();
  };
  return {
    rules: plain(() => slp.size),
    height: plain(() => slp.height),
    length: plain(() => slp.length),
    text: plain(text),
    alphabet: plain(() => alphabetSize(held)),
    rePairRounds: plain(() => wasm.buildStage(slp.extract(), "repair", 0).total),
    lz77Phrases: plain(() => slp.countLz77()),
    runs: ofLane("runs", "total"),
    squares: ofLane("squares", "total"),
    palindromes: ofLane("palindromes", "total"),
    longestRunPeriod: ofLane("runs", "unit"),
    longestSquareRoot: ofLane("squares", "unit"),
    longestPalindromeArm: ofLane("palindromes", "unit"),
  };
}

export type Measure = keyof ReturnType<typeof measures>;

/** Each measure's value, with the longest result if it is about a kind of result. */
export function measure(held: Held, { names, ...context }: { names: Measure[] } & Context) {
  const all = measures(held, context);
  return names.map((name) => all[name]());
}
