import type { Lesson } from "../lesson.ts";

const grammar = (k: string) => `W = ab\nL = x W^${k} a\nR = W^${k} y\nS = L R\n`;

export default {
  title: "Many runs in one family",
  summary: "How one rule can own 10¹⁸ runs, and how they are counted.",
  options: { squaresShown: false, palindromesShown: false },
  panes: ["editor", "selection"],
  steps: [
    {
      title: "A break in the period",
      text: "`L` and `R` both repeat `ab` five times, and each has a run of period 2. The extra `a` at the end of `L` breaks that period where they meet. It also makes a small run there: `aa`.",
      grammar: grammar("5"),
      select: "run 12-13",
    },
    {
      title: "Runs around the break",
      text: "`aba` stands on each side of the boundary, and the two make a run of period 3. The two `ababa` make one of period 5, and so on for 7 and 9. With `aa`, that is five nested runs, and the rule `S` owns them all.",
      select: "run 10-15",
    },
    {
      title: "One family",
      text: "From each of these runs to the next, the start moves 2 to the left, the end 2 to the right, and the period grows by 2. Runs in such an arithmetic progression form a *family*. Its first run, its step and its count describe it in full.",
      select: "run 4-21",
    },
    {
      title: "Exponentially many",
      panes: ["editor", "results"],
      text: "With the exponent 2⁶⁰, only 129 rules in normal form give more than 10¹⁸ runs at one boundary. No computer could list them, but the family is still a handful of numbers. A rule never needs more than O(log *N*) families, which is why the page can count runs exactly.",
      grammar: grammar("{2^60}"),
      view: "2305843009213693941-2305843009213693968",
    },
    {
      title: "What is stored",
      panes: ["editor"],
      text: "All the runs of `S` fit in three families: the large one, and one for each of the two runs of period 2. The members of a family are worked out only when you ask to see them.",
      options: { centreTab: "algorithms", algorithmView: "families" },
      select: "rule S",
    },
  ],
  exercise: {
    panes: ["editor"],
    text: "The exponents are 5 again. If both were 1,000, what would be the period of the longest run?",
    grammar: grammar("5"),
    hint: "With exponent 5, the family's periods are 1, 3, 5, 7 and 9. Each step up in the exponent adds one more.",
    question: {
      measure: "longestRunPeriod",
      grammar: grammar("1000"),
      mistakes: {
        2: "The runs of period 2 each cover only one half of the text. A run of the family is longer.",
        1000: "That is the number of runs in the family. Their periods go up in steps of 2.",
        2001: "One step too far: the second half of that square would need an `a` where the `y` is.",
      },
    },
    success: "The 1,000 runs of the family have the periods 1, 3, …, 1,999.",
  },
} satisfies Lesson;
