import type { Lesson } from "../lesson.ts";

export default {
  title: "What an SLP is",
  summary: "Rules, the derivation tree, and the one text that they derive.",
  options: { runsShown: false, squaresShown: false, palindromesShown: false },
  panes: ["editor"],
  steps: [
    {
      title: "Rules",
      text: "A *straight-line program*, or SLP, is a list of rules. Each rule is one letter, or joins two earlier rules. Here `X1` is `a` and `X2` is `b`, so `X3 = X1 X2` is `ab`.",
      grammar: "X1 = a\nX2 = b\nX3 = X1 X2\nX4 = X3 X1\nX5 = X4 X3\nX6 = X5 X4\n",
      select: "rule X3",
    },
    {
      title: "One text",
      text: "No rule offers a choice and none uses itself, so the last rule derives exactly one text. The *derivation tree* shows how: `X6` splits into `X5` and `X4`, and so on down to the letters `abaababa`.",
      select: "rule X6",
    },
    {
      title: "Written once, used twice",
      panes: ["editor", "selection"],
      text: "`X4` is one line of the grammar, but labels two nodes of the tree, and both spell `aba`. All of an SLP's compression comes from such reuse. Click another node to see where its rule occurs.",
      select: "rule X4",
    },
    {
      title: "Shorthand",
      text: "You may write longer right sides, and powers such as `A^4`. The page turns them into single letters and pairs, the *normal form*, which the tree now shows. The size *n* counts those rules: 7 here, for *N* = 9 letters.",
      grammar: "A = ab\nS = A^4 c\n",
      options: { normalForm: true },
    },
  ],
  exercise: {
    text: "Edit the grammar so that it derives `banana` with at most 7 rules. The three letters count too.",
    grammar: "X1 = a\nX2 = b\nX3 = n\nX4 = X2 X1\nX5 = X4 X3\n",
    hint: "That leaves four pairs for six letters, so one pair must be used twice. Which two letters occur together twice?",
    goals: [
      { measure: "text", is: "banana", otherwise: "Your grammar derives {value}, not `banana`." },
      { measure: "rules", atMost: 7, otherwise: "The text is right, but takes {value} rules. Use one pair twice." },
    ],
    solution: { grammar: "X1 = a\nX2 = b\nX3 = n\nX4 = X2 X1\nX5 = X3 X1\nX6 = X5 X5\nX7 = X4 X6\n" },
    success: "Without reuse, six letters take five pairs. One pair that is used twice saves a rule.",
  },
} satisfies Lesson;
