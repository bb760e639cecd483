import type { Kind } from "../store/state.ts";

interface Words {
  title: string;
  one: string;
  /** What a mark's `unit` is. */
  unit: string;
  /** Which of them count as in view. */
  inView: string;
  definition: string;
}

export const KIND_WORDS: Record<Kind, Words> = {
  runs: {
    title: "Runs",
    one: "run",
    unit: "period",
    inView: "in view",
    definition: "A run repeats its period at least twice, and cannot be extended either way.",
  },
  squares: {
    title: "Squares",
    one: "square",
    unit: "root",
    inView: "inside the view",
    definition: "A square is a root written twice. It is primitive if the root is not itself a repetition.",
  },
  palindromes: {
    title: "Palindromes",
    one: "palindrome",
    unit: "arm",
    inView: "centred in view",
    definition: "A maximal palindrome has two mirrored arms around a gap, and cannot be extended outwards.",
  },
};
