import { fibonacci } from "../../../lib/grammars.ts";
import type { Lesson } from "../lesson.ts";

const withBound = { resultTab: "more", question: "repetitive" };

export default {
  title: "How small can a grammar be?",
  summary: "A bound from LZ77 that no grammar can beat, and a game against it.",
  options: { runsShown: false, squaresShown: false, palindromesShown: false },
  panes: ["editor", "results"],
  steps: [
    {
      title: "Every grammar cuts its text",
      panes: ["editor"],
      text: "Read the tree from the left, and go into each rule only at its first node. What you pass over is a letter, or a copy of something earlier, as this second `X5` is. Each of the 5 pairs makes one cut, dashed here, so there are 6 pieces: `a|b|a|ab|aba|abaab`.",
      grammar: fibonacci(7),
      select: "range 9-13",
      cuts: [1, 2, 3, 5, 8],
    },
    {
      title: "LZ77 cuts least",
      options: withBound,
      text: "No way of cutting a text into letters and copies has fewer pieces than LZ77, which always takes the longest. If it makes *z* phrases, every grammar needs *z* − 1 pairs, and a rule for each letter. Here that is 5 + 2, so these 7 rules cannot be beaten.",
    },
    {
      title: "Not always in reach",
      options: { ...withBound, normalForm: true },
      text: "This text has only 2 phrases, but a second bound helps: a pair at most doubles a length, so 15 letters need 4 pairs and the letter. That makes 5, yet the smallest grammar has 6 rules. Finding it is NP-hard, so in general a bound is all that we have.",
      grammar: "A = a^3\nS = A^5\n",
    },
  ],
  exercise: {
    options: withBound,
    text: "Play against the bound. This text has 6 phrases and 2 different letters, so no grammar for it has fewer than 7 rules. RePair needs 9. Can you reach 7?",
    grammar: "S = aabaaabaaba\n",
    hint: "The text is three copies of one word of 4 letters, but the last lacks its first letter. So build that word from its end.",
    goals: [
      { measure: "text", is: "aabaaabaaba", otherwise: "Your grammar derives {value}, not `aabaaabaaba`." },
      { measure: "rules", atMost: 9, otherwise: "You have {value} rules, RePair has 9, and the bound is 7." },
      { measure: "rules", atMost: 8, otherwise: "With 9 rules you are level with RePair. Two more can go." },
      { measure: "rules", atMost: 7, otherwise: "With 8 rules you beat RePair. One more can go." },
    ],
    solution: { grammar: "A = a b\nB = A a\nC = a B\nD = C B\nS = C D\n" },
    success: "You meet the bound, which proves that no grammar for this text is smaller than yours.",
  },
} satisfies Lesson;
