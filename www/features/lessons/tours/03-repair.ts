import type { Lesson } from "../lesson.ts";

const text = "abcabdabcabdab";

export default {
  title: "How RePair builds one",
  summary: "From a text to a grammar, one frequent pair at a time.",
  options: { runsShown: false, squaresShown: false, palindromesShown: false },
  panes: ["editor"],
  steps: [
    {
      title: "Count the pairs",
      text: "Finding the smallest grammar for a text is NP-hard, so compressors settle for a small one. *RePair* begins by counting each pair of neighbours. The most frequent pair is framed.",
      grammar: `S = ${text}\n`,
      compress: { text },
    },
    {
      title: "Replace the most frequent",
      text: "`ab` occurs five times. RePair makes a rule for it, `R1`, and replaces all five. The sequence shrinks from 14 symbols to 9, at the price of one rule. The frames move on to the next pair.",
      compress: { text, steps: 1 },
    },
    {
      title: "Repeat",
      text: "New symbols pair like any other, so rules come to stand for longer and longer stretches. Several pairs now occur twice, and any of them will do. RePair stops when no pair occurs twice.",
      advice: "Press **Next step** until then.",
      compress: { text, steps: 2 },
    },
    {
      title: "The grammar",
      panes: ["editor", "selection"],
      text: "In normal form the letters are `X1` to `X4`, so `R1` to `R4` become `X5` to `X8`. Two more rules join what is left, which makes 10. `X8` spells `abcabd`: RePair found this repeat without ever looking at more than two neighbours.",
      grammar:
        "X1 = a\nX2 = b\nX3 = c\nX4 = d\nX5 = X1 X2\nX6 = X5 X4\nX7 = X5 X3\nX8 = X7 X6\nX9 = X8 X8\nX10 = X9 X5\n",
      select: "rule X8",
    },
  ],
  exercise: {
    text: "How many rounds does RePair take on this text, which is `abc` eight times?",
    advice: "Work it out first; **From text** can then show you.",
    grammar: "W = abc\nS = W^8\n",
    hint: "After two rounds, one symbol stands for `abc`. What does each further round do to the length of the sequence?",
    question: {
      measure: "rePairRounds",
      grammar: "S = (abc)^8",
      mistakes: {
        2: "Two rounds leave eight equal symbols, and those still form pairs.",
        5: "When two symbols are left, their pair occurs only once, so RePair has already stopped.",
      },
    },
    success: "The sequence goes from 24 symbols to 16, 8, 4 and 2.",
  },
} satisfies Lesson;
