import type { Lesson } from "../lesson.ts";

const hairpin = (back: string) => `Stem = "GATTCCG"\nLoop = "TTTT"\nBack = "${back}"\nS = Stem Loop Back\n`;

export default {
  title: "Palindromes, gaps and hairpins",
  summary: "Mirrored arms, the gap between them, and how DNA folds.",
  options: { runsShown: false, squaresShown: false, resultTab: "palindromes", gap: 0n },
  panes: ["selection"],
  steps: [
    {
      title: "Two arms",
      text: "A *palindrome* reads the same backwards: its right *arm* mirrors its left. It is *maximal* if its arms cannot grow. Around `noon` the two spaces match as well, and then `a` and `k` do not, so each arm has 3 letters.",
      grammar: 'S = "a noon kayak"\n',
      select: "palindrome 2-7",
    },
    {
      title: "A gap",
      panes: ["results"],
      text: "`kayak` was not marked before, since its middle letter belongs to neither arm. That is a *gap* of 1. A gap may have any length and hold any letters; only the arms must mirror each other.",
      advice: "Try other values of **Gap**.",
      options: { gap: 1n },
      select: "palindrome 8-12",
    },
    {
      title: "Palindromes in DNA",
      panes: ["results"],
      text: "In DNA, mirrored letters must pair instead of being equal: A with T, and C with G. `GAATTC`, where the enzyme EcoRI cuts, is such a palindrome: the opposite strand, read in its own direction, spells the same.",
      advice: "**Pairing** sets this.",
      grammar: 'Site = "GAATTC"\nS = "TT" Site "TT"\n',
      options: { complement: true },
      select: "palindrome 3-8",
    },
    {
      title: "Hairpins",
      text: "A single strand can fold back and pair with itself. The arms become the *stem* of a *hairpin*, and the gap becomes its *loop*. This one has a stem of 7 pairs and a loop of 4 letters.",
      advice: "The selection shows it folded.",
      grammar: 'Stem = "GGCTAGC"\nLoop = "TTCG"\nBack = "GCTAGCC"\nS = "CACA" Stem Loop Back "ATAT"\n',
      options: { gap: 4n, complement: true },
      select: "palindrome 5-22",
    },
  ],
  exercise: {
    panes: ["editor", "selection"],
    text: "Change `Back` so that the whole strand folds into one hairpin, with a stem of 7 pairs.",
    grammar: hairpin("GATTCCG"),
    options: { gap: 4n, complement: true },
    hint: "The first letter after the loop pairs with the last one before it. Read `Stem` backwards, and swap A with T and C with G.",
    goals: [
      {
        measure: "text",
        startsWith: "GATTCCGTTTT",
        otherwise: "Keep `Stem` and `Loop` as they were: `GATTCCG` and `TTTT`.",
      },
      {
        measure: "length",
        is: 18,
        otherwise: "The strand's length is {value}. Two arms of 7 and a loop of 4 make 18.",
      },
      {
        measure: "longestPalindromeArm",
        is: 7,
        otherwise: "The longest stem has length {value}. `Back` must be both reversed and complemented.",
      },
    ],
    solution: { grammar: hairpin("CGGAATC") },
    success: "`CGGAATC` is the *reverse complement* of the stem.",
  },
} satisfies Lesson;
