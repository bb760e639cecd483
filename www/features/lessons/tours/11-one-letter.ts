import { fibonacci } from "../../../lib/grammars.ts";
import type { Lesson } from "../lesson.ts";

export default {
  title: "One letter of 10²⁰",
  summary: "Reading any letter by walking down the tree, without writing out the text.",
  options: { runsShown: false, squaresShown: false, palindromesShown: false },
  panes: ["editor", "selection"],
  steps: [
    {
      title: "Lengths",
      text: "Which is the 12th letter of `X7`, the one at {12-12}? All that we need is the length of each rule, and that is the sum of its children's. `X1` to `X7` have 1, 1, 2, 3, 5, 8 and 13 letters.",
      grammar: fibonacci(7),
      select: "rule X7",
    },
    {
      title: "Right, and subtract",
      text: "`X7` is `X6` and then `X5`. `X6` has only 8 letters, so the 12th lies in the right child. Skipping those 8 leaves 12 − 8 = 4: we now want the 4th letter of this `X5`.",
      select: "range 9-13",
    },
    {
      title: "Down to a letter",
      text: "`X5` is `X4` and then `X3`, and `X4` has 3 letters. So we go right again, and 4 − 3 = 1 leaves the 1st letter of `X3`. That lies in its left child `X2`, and going left subtracts nothing. `X2` is `a`.",
      select: "range 12-12",
    },
    {
      title: "The same walk, longer",
      text: "Each step goes one level down, so a walk is never longer than the tree is high. In the hundredth Fibonacci word, the 10²⁰th letter takes fewer than 100 comparisons. The thick edges are its last steps; a dashed edge skips nodes.",
      grammar: fibonacci(100),
      view: "99999999999999999992-10^20+8",
      select: "range 10^20-10^20",
    },
  ],
  exercise: {
    text: "Here both exponents are 2. If both were 10²⁰, which digit would be the (3 × 10²⁰)th letter, at {3e20-3e20}?",
    grammar: 'P = "12"\nQ = "3456789"\nA = P^2\nB = Q^2\nS = A B\n',
    panes: ["editor"],
    hint: "`A` would have 2 × 10²⁰ letters. Subtract those, and then whole copies of the 7 digits. 10²⁰ leaves the remainder 2 when divided by 7.",
    question: {
      measure: "text",
      grammar: 'A = ("12")^{10^20}\nB = ("3456789")^{10^20}\nS = A B\n',
      part: "300000000000000000000-300000000000000000000",
      mistakes: {
        1: "That letter lies past the end of `A`.",
        2: "That letter lies past the end of `A`.",
        5: "A remainder of 2 means the second digit, not the third.",
        8: "Going right skips `A`, so subtract its length first.",
      },
      otherwise: "Decide which child of `S` holds that letter, and which letter of that child it is.",
    },
    success: "It is the 10²⁰th letter of `B`, and so the second of its 7 digits.",
  },
} satisfies Lesson;
