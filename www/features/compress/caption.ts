// What each step says. The parts of a caption are prose, and symbols in a font of their own.

import type { BuildItem, BuildPhrase } from "../../../pkg/slp_playground.js";
import { counted } from "../../lib/numbers.ts";
import { type Frame, nextPair, spelt } from "./frame.ts";

export type Part = string | { symbols: string };

const shown = (...items: BuildItem[]): Part => ({ symbols: spelt(items) });

function ofRePair({ step: { change, sequence }, done, next }: Frame): Part[] {
  const ending = next ? "" : ` No pair occurs twice now, so RePair stops with ${counted(sequence.length, "symbol")}.`;
  if (change.type !== "made") return [`RePair counts each pair of neighbours, without overlap.${ending}`];
  const { number, items } = change.rule;
  const count = sequence.filter((item) => item === number).length;
  const reason = ` occurred ${count} times, and no pair more often. It becomes `;
  return [`Round ${done}: `, shown(...items), reason, shown(number), `.${ending}`];
}

function whatSequiturDid({ step: { change, sequence } }: Frame): Part[] {
  switch (change.type) {
    case "read":
      return ["It reads ", shown(...sequence.slice(-1)), "."];
    case "made":
      return ["New rule: ", shown(change.rule.number), " replaces both ", shown(...change.rule.items), "."];
    case "reused":
      return ["Reused rule: ", shown(...change.rule.items), " is already ", shown(change.rule.number), "."];
    case "removed":
      return ["Removed rule: ", shown(...change.rule.items), " takes the place of ", shown(change.rule.number), "."];
    default:
      return ["Sequitur reads a letter at a time. No pair may occur twice, and no rule may be used only once."];
  }
}

function ofSequitur(frame: Frame): Part[] {
  const did = whatSequiturDid(frame);
  const pair = nextPair(frame);
  if (pair && frame.next?.type === "reused")
    return [...did, " Now ", shown(...pair), " occurs again, though it has a rule."];
  if (pair) return [...did, " Now ", shown(...pair), " occurs twice."];
  if (frame.next?.type === "removed") return [...did, " Now ", shown(frame.next.rule.number), " is used only once."];
  if (frame.next) return did;
  return [
    ...did,
    ` The text is read, and has ${counted(frame.step.rules.length, "rule")} besides `,
    { symbols: "S" },
    ".",
  ];
}

function lz78Reason({ step: { change } }: Frame): Part[] {
  if (change.type === "reused") return ["the text ends after ", shown(change.rule.number), ", which is used as it is."];
  if (change.type !== "made") return [];
  const [first, letter] = change.rule.items;
  if (letter === undefined) return ["no earlier phrase fits, so it is the letter ", shown(first), "."];
  return [shown(first), " is the longest earlier phrase that fits, and ", shown(letter), " follows."];
}

function lz77Reason({ start, copied, source }: BuildPhrase, letters: string[], base: bigint): Part[] {
  if (source === null) return ["the letter ", shown(letters[start]), " is new."];
  const overlap = source + copied > start ? " The copy overlaps its source." : "";
  return [`a copy of ${counted(copied, "letter")} from position ${BigInt(source) + base}.${overlap}`];
}

const LZ_RULES = {
  lz78: "LZ78 cuts the text into phrases: the longest earlier phrase that fits, and one more letter. Each is a rule.",
  lz77: "LZ77 cuts the text into phrases: the longest stretch that also starts earlier, or else one new letter. Each is joined to a forest of balanced trees, reusing the rules of its source.",
};

function ofPhrase(frame: Frame, method: "lz77" | "lz78", base: bigint): Part[] {
  const phrase = frame.step.phrases.at(-1);
  if (!phrase) return [LZ_RULES[method]];
  const reason = method === "lz78" ? lz78Reason(frame) : lz77Reason(phrase, frame.letters, base);
  const ending = frame.next ? "" : ` That makes ${counted(frame.done, "phrase")}.`;
  return [`Phrase ${frame.done}: `, ...reason, ending];
}

/** `base` is the number of the first letter. */
export function captionOf(frame: Frame, base: bigint): Part[] {
  if (frame.method === "repair") return ofRePair(frame);
  if (frame.method === "sequitur") return ofSequitur(frame);
  return ofPhrase(frame, frame.method, base);
}
