import type { Lesson } from "../lesson.ts";

const text = "abcdbcabcd";
const copied = "abaababaabaababa";

export default {
  title: "Building with Sequitur and LZ77",
  summary: "Two compressors that read the text once, from left to right.",
  options: { runsShown: false, squaresShown: false, palindromesShown: false },
  panes: ["editor"],
  steps: [
    {
      title: "Two promises",
      text: "*Sequitur* reads a letter at a time and keeps two promises: no pair of neighbours occurs twice, and every rule is used at least twice. The sixth letter has just broken the first.",
      grammar: `S = ${text}\n`,
      compress: { text, method: "sequitur", steps: 6 },
    },
    {
      title: "A new rule",
      text: "It mends that at once: `R1` takes the place of both `bc`. When `bc` comes a third time, `R1` is used again.",
      advice: "Press **Next step** to see that happen.",
      compress: { text, method: "sequitur", steps: 7 },
    },
    {
      title: "A rule is removed",
      text: "`R2` stood for `abc`. Both of its uses went into `R3`, which left only one, so the second promise has it written out. That is how a rule comes to have more than two symbols.",
      compress: { text, method: "sequitur", steps: 15 },
    },
    {
      title: "Copying",
      text: "*LZ77* looks back instead. Each *phrase* is the longest stretch that also starts earlier, or else one new letter. The arrow leads to its source. The tree over a phrase reuses rules from its source, as `R2` here, and only the lit ones are new.",
      compress: { text: copied, method: "lz77", steps: 5 },
    },
    {
      title: "A copy of itself",
      text: "A source only has to *start* earlier. Here the fourth phrase copies letters that it has itself just written, so one phrase covers any number of repeats.",
      compress: { text: "abcabcabcabcabc", method: "lz77", steps: 4 },
    },
  ],
  exercise: {
    panes: ["editor", "results"],
    options: { resultTab: "more", question: "repetitive", buildMethod: "lz77" },
    text: "Write a text of at least 12 letters, not all the same, that LZ77 cuts into only 3 phrases.",
    grammar: "S = abbabaabbaab\n",
    hint: "The first `a` and the first `b` take a phrase each. The third must copy all the rest, so it must overlap its source.",
    goals: [
      { measure: "length", atLeast: 12, otherwise: "The length is {value}, and must be at least 12." },
      { measure: "alphabet", atLeast: 2, otherwise: "Use two different letters." },
      { measure: "z", atMost: 3, otherwise: "LZ77 cuts your text into {value} phrases." },
    ],
    solution: { grammar: "S = abababababab\n" },
    success: "Two phrases bring in the letters, and one overlapping copy does the rest, however long the text is.",
  },
} satisfies Lesson;
