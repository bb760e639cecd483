import type { Method } from "../../../pkg/slp_playground.js";

export const METHODS: Record<Method, { title: string; idea: string }> = {
  repair: { title: "RePair", idea: "Replaces a most frequent pair, again and again." },
  sequitur: { title: "Sequitur", idea: "Reads left to right and lets no pair occur twice." },
  lz78: { title: "LZ78", idea: "Each phrase is an earlier phrase and one letter." },
  lz77: { title: "LZ77", idea: "Copies the longest earlier match, in an AVL tree." },
  balanced: { title: "Balanced", idea: "A complete tree that shares equal halves." },
};
