// Runs, squares and palindromes: against the expanded text, against the papers' engine, and in a window.
import { basename } from "node:path";
import { Slp } from "../js/node.js";
import { fibonacci, layered, ofFile, thueMorse } from "./grammars.mjs";
import { agree, best, expanded, fromSource, inTurns, rounded, table } from "./measure.mjs";

/** @type {Record<"runs" | "palindromes", (slp: Slp) => bigint>} */
export const counts = {
  runs: (slp) => slp.countRuns(),
  palindromes: (slp) => slp.countPalindromes({ gap: 0 }) + slp.countPalindromes({ gap: 1 }),
};

/** @param {string[]} files */
export function againstExpanded(files) {
  const row = table("Work", "Rules", "Symbols", "On the grammar, ms", "Expanded, ms", "Speed-up");
  /** @type {[string, string][]} */
  const words = [
    ["Fibonacci 35", fibonacci(35)],
    ["Thue–Morse 23", thueMorse(23)],
  ];
  /** @type {(task: "runs" | "palindromes", name: string, source: string) => void} */
  const compare = (task, name, source) => {
    const slp = Slp.parse(source);
    const [ours, theirs] = inTurns(
      () => fromSource(source, counts[task]),
      () => expanded(task, source),
    );
    agree(`The ${task} of ${name}`, ours.result, theirs.result);
    row(`${name}: ${task}`, BigInt(slp.size), slp.length, ours.ms, theirs.ms, `${rounded(theirs.ms / ours.ms)}×`);
    slp.free();
  };
  for (const [name, source] of words) compare("runs", name, source);
  for (const file of files) compare("runs", basename(file), ofFile(file));
  for (const [name, source] of words) compare("palindromes", name, source);
}

/** @type {(slp: Slp) => bigint[]} */
const everything = (slp) => [slp.countRuns(), slp.countSquares(), counts.palindromes(slp)];

export function againstPapers() {
  const row = table("Runs, squares and palindromes", "recompression, ms", "ap-table, ms", "Speed-up");
  const inputs = { "Fibonacci 100": fibonacci(100), "Layered, 590 rules, 2^60 symbols": layered(590, 60) };
  for (const [name, source] of Object.entries(inputs)) {
    const [ours, theirs] = inTurns(
      () => fromSource(source, everything),
      () => fromSource(source, everything, { engine: "ap-table" }),
    );
    agree(name, ours.result, theirs.result);
    row(name, ours.ms, theirs.ms, `${rounded(theirs.ms / ours.ms)}×`);
  }
}

export function windows() {
  const source = fibonacci(100);
  const slp = Slp.parse(source);
  const range = { start: slp.length / 7n, end: (slp.length * 5n) / 6n };
  const listing = { ...range, limit: 200 };
  const row = table("Fibonacci 100", "Analysis, ms", "Count in a range, ms", "200 in a window, ms", "Least ratio");
  /** @type {[string, (slp: Slp, range?: { start: bigint, end: bigint }) => bigint, () => unknown][]} */
  const kinds = [
    ["Runs", (slp, range) => slp.countRuns(range), () => slp.runs(listing)],
    ["Squares", (slp, range) => slp.countSquares(range), () => slp.squares(listing)],
    ["Palindromes", (slp, range) => slp.countPalindromes(range), () => slp.palindromes(listing)],
  ];
  for (const [name, count, list] of kinds) {
    const [whole, counted, listed] = [fromSource(source, count).ms, best(() => count(slp, range)).ms, best(list).ms];
    row(name, whole, counted, listed, `${rounded(whole / Math.max(counted, listed))}×`);
  }
  slp.free();
}
