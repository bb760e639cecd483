import { fibonacci, rules } from "../../../lib/grammars.ts";
import type { Lesson } from "../lesson.ts";

const doubling = (last: number) => `X1 = a\n${rules(2, last, (k) => `X${k} = X${k - 1} X${k - 1}`)}`;

export default {
  title: "Exponential compression",
  summary: "How a hundred rules derive more letters than any disk can hold.",
  options: { runsShown: false, squaresShown: false, palindromesShown: false },
  panes: ["editor"],
  steps: [
    {
      title: "Doubling",
      text: "Each rule here joins two copies of the one before, so 5 rules derive 16 letters. No rule can do more than double the longest text so far: *n* rules derive at most 2ⁿ⁻¹ letters.",
      grammar: doubling(5),
      select: "rule X3",
    },
    {
      title: "Fibonacci words",
      text: "Now each rule joins the two before it. The lengths are the Fibonacci numbers 1, 1, 2, 3, 5, 8, 13, 21. They too grow exponentially, by a factor of about 1.618 a rule.",
      grammar: fibonacci(8),
    },
    {
      title: "A hundred rules",
      panes: ["editor", "results"],
      text: "The hundredth Fibonacci word has about 3.5 × 10²⁰ letters. At a byte a letter, it would fill 350 million disks of a terabyte each. The page never writes it out: it counts the repetitions, or *runs*, from the rules alone.",
      grammar: fibonacci(100),
      options: { runsShown: true },
    },
    {
      title: "Any letter, quickly",
      text: "These are the letters around the 10²⁰th, which is at {10^20-10^20}. To reach one, start at the root and go left or right by comparing its position with the length of the left child. That takes fewer than 100 steps, and the thick edges are the last. A dashed edge skips nodes. Zoom out to see how far down you are.",
      view: "99999999999999999990-10^20+10",
      select: "range 10^20-10^20",
    },
    {
      title: "Not every text",
      text: "There are far fewer small grammars than long texts, so most texts have no small grammar. SLPs pay off on repetitive data, such as genomes of one species or versions of a document. This text has nothing to reuse: 12 letters take 23 rules.",
      grammar: "S = abcdefghijkl\n",
      options: { normalForm: true },
    },
  ],
  exercise: {
    text: "Derive a text of exactly 1,000 letters with at most 13 rules. The power `a^1000` takes 15, since it only doubles and adds single letters.",
    grammar: "S = a^1000\n",
    hint: "1,000 = 5 × 5 × 5 × 2 × 2 × 2, and three rules multiply a length by five. Try `A = a^5`, then `B = A^5`.",
    goals: [
      { measure: "length", is: 1000, otherwise: "The length is {value}, and must be 1,000." },
      { measure: "rules", atMost: 13, otherwise: "That takes {value} rules. Build 1,000 from its factors." },
    ],
    solution: { grammar: "A = a^5\nB = A^5\nC = B^5\nS = C^8\n" },
    success:
      "Your lengths form an *addition chain*: each is the sum of two earlier ones. No chain reaches 1,000 with fewer than 12 sums.",
  },
} satisfies Lesson;
