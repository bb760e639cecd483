import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { least, most } from "../../lib/numbers.ts";
import type { Span } from "../../lib/selection.ts";

/** Every measure, with `leastSize`, the bound on the size of any grammar for the text. */
export function repetitiveness({ slp }: Held, _: true) {
  return {
    ...wasm.sizeBound(slp),
    length: slp.length,
    delta: slp.delta(),
    corners: wasm.complexityCorners(slp),
    substrings: slp.countDistinctSubstrings(),
    squares: slp.countDistinctSquares({ primitive: false }),
    primitiveSquares: slp.countDistinctSquares(),
    palindromes: slp.countDistinctPalindromes(),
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
  return { long, short: short.map(BigInt), edges, step };
}

export type PhrasesInView = ReturnType<typeof phrasesInView>;

/** The phrase that holds a position; none outside the text. */
export function phraseAt({ slp }: Held, position: bigint): wasm.NumberedPhrase | null {
  if (position < 0n || position >= slp.length) return null;
  return wasm.phraseSurvey(slp, { start: position, end: position + 1n }).long[0];
}
