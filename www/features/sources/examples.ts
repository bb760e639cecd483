// The gallery. The page opens on the first.
import { fibonacci, rules, squareFree, thueMorse } from "../../lib/grammars.ts";
import type { Options } from "../../model/options.ts";
import type { Origin } from "../../model/origin.ts";

export interface Example {
  title: string;
  /** One line on what to notice. */
  notice: string;
  /** What to try with a control, which Present does not show. */
  advice?: string;
  source: string;
  options?: Partial<Options>;
  /** The generator that makes the same text. */
  origin?: Origin;
}

export const examples: Example[] = [
  {
    title: "A first grammar",
    notice: "Eight rules derive 16 letters. Click a run to see which rule owns it.",
    source:
      "# Edit these rules.\nX1 = a\nX2 = b\nX3 = X1 X2\nX4 = X3 X1\nX5 = X4 X3\nX6 = X2 X5\nX7 = X5 X6\nX8 = X7 X5\n",
  },
  {
    title: "Fibonacci word 8",
    notice: "Every period of a run is a Fibonacci number.",
    source: fibonacci(8),
    origin: { family: "fibonacci", size: 8n, parameters: {} },
  },
  {
    title: "Fibonacci word 100",
    notice: "A hundred rules hide more than 10²⁰ runs. Zoom in anywhere, down to the letters.",
    source: fibonacci(100),
    origin: { family: "fibonacci", size: 100n, parameters: {} },
  },
  {
    title: "Thue–Morse word",
    notice: "It has squares but no cube: every run is exactly two periods long.",
    source: thueMorse(4),
    origin: { family: "thue-morse", size: 5n, parameters: {} },
    options: { resultTab: "squares" },
  },
  {
    title: "A square-free word",
    notice: "Three letters avoid every square. Change a rule and see what appears.",
    source: squareFree(3),
    origin: { family: "square-free", size: 4n, parameters: {} },
    options: { resultTab: "squares" },
  },
  {
    title: "One run, many squares",
    notice: "A run holds a square at each shift.",
    advice: "Turn off “Primitive only” for those with longer roots.",
    source: "W = abc\nS = x W^6 ab y\n",
    options: { resultTab: "squares" },
  },
  {
    title: "Many runs at one boundary",
    notice: "The join in the middle owns a run for each of many periods. Try larger exponents.",
    source: "W = ab\nL = x W^5 a\nR = W^5 y\nS = L R\n",
  },
  {
    title: "A balanced SLP with an overlap",
    notice: "Example 2 of Matsubara et al. X10.1 is X8 less the two letters that overlap X9.",
    source:
      "X1 = a\nX2 = b\nX3 = X1 X2\nX4 = X1 X1\nX5 = X3 X3\nX6 = X3 X4\nX7 = X4 X3\nX8 = X5 X6\nX9 = X7 X6\nX10 = X8^[2] X9\n",
    options: { resultTab: "squares" },
  },
  {
    title: "A lopsided tree",
    notice: "Each rule adds one letter, so the tree is as high as the text is long.",
    advice: "Press Rebalance.",
    source: `X1 = a\n${rules(2, 16, (k) => `X${k} = X${k - 1} ${k % 3 ? "b" : "a"}`)}`,
  },
  {
    title: "Zimin word",
    notice: "Each rule mirrors the last around a new letter: palindromes within palindromes, and no square.",
    source: `Z1 = a\n${rules(2, 5, (k) => `Z${k} = Z${k - 1} ${"abcde"[k - 1]} Z${k - 1}`)}`,
    options: { resultTab: "palindromes" },
  },
  {
    title: "A DNA hairpin",
    notice: "With A–T and C–G paired, a palindrome with a gap is a stem with a loop.",
    source: 'Stem = "GGCTAGC"\nLoop = "TTCG"\nBack = "GCTAGCC"\nS = "CACA" Stem Loop Back "ATAT"\n',
    options: { resultTab: "palindromes", gap: 4n, complement: true },
  },
  {
    title: "A sentence",
    notice: "Terminals can be any text. A palindrome with a gap of 1 has a middle letter.",
    source: 'Ss = "ss"\nIssi = "i" Ss "i"\nS = "a kayak on the M" Issi Ss "ippi"\n',
    options: { resultTab: "palindromes" },
  },
  {
    title: "10³⁰ letters",
    notice: "One odd letter sits in the middle of a huge power.",
    advice: "Go to position 50% to find it.",
    source: "P = ab\nW = P^25\nHalf = W^{10^28}\nS = Half c Half\n",
  },
];
