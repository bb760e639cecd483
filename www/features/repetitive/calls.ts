import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { fractionOf } from "../../lib/fractions.ts";
import { least, most } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";

/** What the table of measures says of the text's repetitiveness, with the length that gives δ, and the plot. */
export function repetitiveness({ slp }: Held, _: true) {
  const count = (id: string) => fractionOf(slp.measure(id)).numerator;
  const distinct = wasm.Slp.measures().filter(({ id }) => id.startsWith("distinct-"));
  return {
    length: count("length"),
    symbols: count("alphabet"),
    size: count("rules"),
    phrases: count("z"),
    leastSize: count("rules-bound"),
    palindromes: count("distinct-palindromes"),
    distinct: distinct.map((measure) => ({ ...measure, count: count(measure.id) })),
    delta: slp.delta(),
    corners: wasm.complexityCorners(slp),
  };
}

export type Repetitiveness = ReturnType<typeof repetitiveness>;

export function distinctOfLength({ slp }: Held, length: bigint) {
  return { length, count: slp.countDistinctSubstrings({ length }) };
}

/** Every phrase in a view: listed if it has `step` letters, and otherwise counted in columns that wide. */
export function phrasesInView({ slp }: Held, view: Span & { step: bigint }) {
  const { start, end, step } = view;
  const { long, short } = wasm.phraseSurvey(slp, view);
  const edge = (column: number) => most(start, least((start / step + BigInt(column)) * step, end));
  const edges = Array.from({ length: short.length + 1 }, (_, column) => edge(column));
  return { long, short: { counts: short.map(BigInt), edges, step } };
}

export type PhrasesInView = ReturnType<typeof phrasesInView>;

/** The phrase that holds a position; none outside the text. */
export function phraseAt({ slp }: Held, position: bigint): wasm.NumberedPhrase | null {
  if (position < 0n || position >= slp.length) return null;
  return wasm.phraseSurvey(slp, { start: position, end: position + 1n }).long[0];
}

/** The last phrase that starts before a span, or the first other than the span itself that does not. */
export function neighbourPhrase(held: Held, { from, direction }: { from: Span; direction: wasm.Direction }) {
  if (direction === "left") return phraseAt(held, from.start - 1n);
  const first = phraseAt(held, from.start);
  if (!first) return null;
  const end = first.phrase.start + first.phrase.length;
  const isAhead = first.phrase.start === from.start && end !== from.end;
  return isAhead ? first : phraseAt(held, end);
}
