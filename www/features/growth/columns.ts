// What Growth can count. The table, the plot, the links and the worker all follow this one list.

import type { Slp } from "../../../pkg/slp_playground.js";
import type { Paint } from "../../scene/palette.ts";

/** An exact value. A count has the bottom 1. */
export interface Fraction {
  top: bigint;
  bottom: bigint;
}

export interface Column {
  /** Links and CSV files hold it, so it never changes. */
  id: string;
  title: string;
  definition: string;
  paint: Paint;
  /** Tells it from another column of the same paint. */
  dashed?: boolean;
  measure: (slp: Slp) => bigint | Fraction;
}

export const LENGTH: Column = {
  id: "length",
  title: "Length",
  definition: "N, the letters in the word",
  paint: "edge",
  measure: (slp) => slp.length,
};

export const COLUMNS: Column[] = [
  LENGTH,
  {
    id: "rules",
    title: "Rules",
    definition: "n, in Chomsky normal form",
    paint: "edge",
    dashed: true,
    measure: (slp) => BigInt(slp.size),
  },
  { id: "runs", title: "Runs", definition: "All of them", paint: "runs", measure: (slp) => slp.countRuns() },
  {
    id: "cubicRuns",
    title: "Cubic runs",
    definition: "Runs of three periods or more",
    paint: "runs",
    dashed: true,
    measure: (slp) => slp.countRuns({ minExponent: 3 }),
  },
  {
    id: "primitiveSquares",
    title: "Primitive squares",
    definition: "Occurrences of squares whose root is no power",
    paint: "squares",
    measure: (slp) => slp.countSquares(),
  },
  {
    id: "squares",
    title: "Squares",
    definition: "Occurrences of squares with any root",
    paint: "squares",
    dashed: true,
    measure: (slp) => slp.countSquares({ primitive: false }),
  },
  {
    id: "palindromes",
    title: "Palindromes",
    definition: "Maximal ones, even or odd, of two letters or more",
    paint: "palindromes",
    measure: (slp) => slp.countPalindromes({ gap: 0, maxGap: 1 }),
  },
  {
    id: "z",
    title: "LZ77 phrases",
    definition: "z, in the greedy factorisation",
    paint: "accent",
    measure: (slp) => slp.countLz77(),
  },
  {
    id: "delta",
    title: "δ",
    definition: "The most distinct substrings of one length, over that length",
    paint: "accent",
    dashed: true,
    measure: (slp) => {
      const { count, length } = slp.delta();
      return { top: count, bottom: length };
    },
  },
  {
    id: "distinctSubstrings",
    title: "Distinct substrings",
    definition: "Of any length from 1",
    paint: "ink",
    measure: (slp) => slp.countDistinctSubstrings(),
  },
  {
    id: "distinctPrimitiveSquares",
    title: "Distinct primitive squares",
    definition: "Each counted once, however often it occurs",
    paint: "error",
    measure: (slp) => slp.countDistinctSquares(),
  },
  {
    id: "distinctSquares",
    title: "Distinct squares",
    definition: "With any root",
    paint: "error",
    dashed: true,
    measure: (slp) => slp.countDistinctSquares({ primitive: false }),
  },
  {
    id: "distinctPalindromes",
    title: "Distinct palindromes",
    definition: "Maximal or not, single letters included",
    paint: "palindromes",
    dashed: true,
    measure: (slp) => slp.countDistinctPalindromes(),
  },
];
