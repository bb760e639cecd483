import { squareFree, thueMorse } from "../../../lib/grammars.ts";
import type { Lesson } from "../lesson.ts";

export default {
  title: "Square-free words",
  summary: "Texts that never say anything twice in a row.",
  options: { palindromesShown: false, resultTab: "squares" },
  panes: ["editor", "results"],
  steps: [
    {
      title: "Two letters are too few",
      panes: ["selection"],
      text: "A word is *square-free* if it has no square. With two letters, they must alternate to avoid `aa` and `bb`. That works up to `aba`, and the fourth letter makes `abab`.",
      grammar: "S = abab\n",
      select: "square 1-4",
    },
    {
      title: "But they avoid cubes",
      text: "Start with `a`, and again and again replace `a` by `ab` and `b` by `ba`. This gives the *Thue–Morse word*. It has squares, but no run in it is longer than two periods, so it has no *cube*: nothing three times in a row.",
      grammar: thueMorse(4),
    },
    {
      title: "Three letters are enough",
      text: "Axel Thue showed in 1906 that three letters can avoid squares for ever. One way is to keep replacing `a` by `abc`, `b` by `ac` and `c` by `b`. Each round is three more lines of the grammar. The lanes of runs and squares are empty.",
      grammar: squareFree(3),
    },
    {
      title: "Checking 10³⁰ letters",
      text: "After 100 rounds the word has 1.9 × 10³⁰ letters, and still no square. The page has checked that: a square would cross the boundary of some rule, and there are only about 300 rules. Change the last line to `S = A99 B99 B99` and look again.",
      grammar: squareFree(99),
      select: "rule S",
    },
  ],
  exercise: {
    panes: ["editor", "selection"],
    text: "Extend this word to a square-free word of at least 12 letters, using only `a`, `b` and `c`.",
    grammar: "S = abacab\n",
    hint: "Add a letter at a time, and go back when all three make a square. `abacaba` is such a dead end.",
    goals: [
      { measure: "text", startsWith: "abacab", otherwise: "The word must still begin with `abacab`." },
      { measure: "alphabet", atMost: 3, otherwise: "That uses {value} different letters. Keep to `a`, `b` and `c`." },
      {
        measure: "longestSquareRoot",
        is: 0,
        otherwise: "There is a square whose root has length {value}. It is now selected.",
      },
      { measure: "length", atLeast: 12, otherwise: "No square so far, but only {value} letters." },
    ],
    solution: { grammar: "S = abacabcacbab\n" },
    success:
      "Choosing letter by letter can lead into dead ends. The replacements of the earlier steps, started from `a`, never do.",
  },
} satisfies Lesson;
