import type { Lesson } from "../lesson.ts";

export default {
  title: "Runs and squares",
  summary: "Two ways to describe repetition, and how one holds the other.",
  options: { palindromesShown: false },
  panes: ["results"],
  steps: [
    {
      title: "Squares",
      text: "A *square* is a word written twice in a row, and that word is its *root*. In `mississippi`, {2-7} hold `ississ`, with the root `iss`. Each place counts, so the text has 5 squares: this one, `ssissi`, `ss` twice, and `pp`.",
      grammar: "S = mississippi\n",
      options: { runsShown: false },
      select: "square 2-7",
    },
    {
      title: "Runs",
      panes: ["selection"],
      text: "In `ississi`, each letter equals the one three places on: it has *period* 3. A *run* is a stretch that is at least twice as long as its smallest period, and loses that period if extended either way. Here the `m` and the `p` end it.",
      select: "run 2-8",
    },
    {
      title: "A run holds squares",
      text: "Slide a window of two periods along a run, and it shows a square at each place. So a run of length *L* and period *p* holds *L* − 2*p* + 1 squares whose root has length *p*. This run has length 9 and period 2, which gives 6.",
      grammar: "W = ab\nS = x W^4 a y\n",
      select: "square 3-6",
    },
    {
      title: "Primitive roots",
      text: "Here are two more squares. Their roots `abab` and `baba` are themselves repetitions, so they are not *primitive*. They lie in the same run: the runs of a text describe all of its squares.",
      advice: "**Primitive only** hides them.",
      options: { primitive: false },
      select: "square 2-9",
    },
  ],
  exercise: {
    panes: ["editor", "results"],
    text: "Write a text that has exactly one run, of period 3, and exactly 5 primitive squares.",
    grammar: "S = abcabc\n",
    hint: "Solve *L* − 2*p* + 1 = 5 for *p* = 3. A run need not end with a whole period.",
    goals: [
      { measure: "runs", is: 1, otherwise: "The number of runs is {value}, and must be 1. Even `aa` is a run." },
      { measure: "longestRunPeriod", is: 3, otherwise: "Your run has period {value}, not 3." },
      {
        measure: "squares",
        is: 5,
        otherwise: "The number of squares is {value}. Each letter more in the run adds one.",
      },
    ],
    solution: { grammar: "S = abcabcabca\n" },
    success: "A run of 10 letters with period 3 holds 10 − 6 + 1 = 5 squares.",
  },
} satisfies Lesson;
