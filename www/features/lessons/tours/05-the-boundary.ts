import type { Lesson } from "../lesson.ts";

export default {
  title: "Why the boundary is enough",
  summary: "Finding every run by looking at each rule only once.",
  options: { squaresShown: false, palindromesShown: false },
  panes: ["editor", "selection"],
  steps: [
    {
      title: "Every run has an owner",
      text: "Take a run with the letter on each side that ends it. The lowest node over all of that *owns* the run. Neither child covers it alone, so the run crosses or touches the *boundary* between them, which is dashed. `X7` owns this `abab`.",
      grammar:
        "X1 = a\nX2 = b\nX3 = c\nX4 = X1 X2\nX5 = X3 X4\nX6 = X4 X3\nX7 = X5 X6\nX8 = X7 X2\nX9 = X7 X8\nX10 = X8 X9\n",
      select: "run 2-5",
    },
    {
      title: "Same rule, same run",
      text: "The run and the two letters that end it lie inside `X7`, so nothing outside can change it. `X7` labels three nodes, and each has this run, `abab`, at the same place: {2-5, 9-12, 15-18}. It is found once and counted three times.",
      select: "rule X7",
    },
    {
      title: "Searching at a boundary",
      panes: [],
      text: "A run repeats what lies next to the boundary. So the search takes *seeds* of growing length there, looks for copies nearby, and extends each match both ways.",
      advice: "Step through it under the picture.",
      select: "run 5-8",
      explain: true,
    },
    {
      title: "Adding up",
      panes: ["editor", "results"],
      text: "For each rule, multiply the runs that it owns by the nodes that it labels. Here `X7` gives 1 × 3, `X9` gives 1 × 1 and `X10` gives 2 × 1: all 6 runs. A run that reaches an end of the text has no owner, and is found by a search at that end.",
    },
  ],
  exercise: {
    panes: ["editor"],
    text: "`X7` spells `cababc`. Imagine 1,000 copies of `X7` in a row. How many runs would that text have?",
    hint: "Count what each `X7` owns, and what lies where two of them meet, as under `X9`. Then look at the text as a whole.",
    question: {
      measure: "runs",
      grammar: "X7 = cababc\nS = X7^1000",
      mistakes: {
        1000: "Those are the runs that `X7` owns. More lie where two copies meet.",
        1999: "Those are the short runs. The whole text has a period too.",
        2001: "Between 1,000 copies there are only 999 places where two meet.",
      },
    },
    success: "Each copy owns `abab`, each of the 999 boundaries has `cc`, and the whole text is a run of period 6.",
  },
} satisfies Lesson;
