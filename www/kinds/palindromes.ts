import { PALINDROME } from "./drawing.ts";
import { describeKind, MIN_LENGTH } from "./kind.ts";

export const palindromes = describeKind({
  id: "palindromes",
  words: {
    title: "Palindromes",
    one: "palindrome",
    unit: "arm",
    inView: "centred in view",
    definition: "A maximal palindrome has two mirrored arms around a gap, and cannot be extended outwards.",
  },
  options: {
    gap: { initial: 0n, label: "Gap", reshapes: true },
    palindromesMinLength: MIN_LENGTH,
    complement: { initial: false, label: "DNA complement", title: "Arms pair A–T and C–G", reshapes: true },
  },
  lane: { kind: "palindromes" },
  worker: "palindromes",
  count: (slp, query) => slp.countPalindromes(query),
  isMirrored: true,
  isOwned: true,
  look: PALINDROME,
});
