// Matching, periods and repeats: on famous words, on real files, and as the rules multiply.
import { basename } from "node:path";
import { Slp } from "../js/node.js";
import { fibonacci, layered, ofFile, randomDna, thueMorse } from "./grammars.mjs";
import { fromSource, inTurns, rounded, table } from "./measure.mjs";

/**
 * Asks a question about a second grammar, cut from the first.
 * @param {(slp: Slp) => { start: bigint, end: bigint }} range
 * @param {(slp: Slp, part: Slp) => unknown} question
 * @returns {(slp: Slp) => void}
 */
const withPart = (range, question) => (slp) => {
  const part = slp.slice(range(slp));
  question(slp, part);
  part.free();
};
/** @param {Slp} slp */
const middleThird = (slp) => ({ start: slp.length / 3n, end: (2n * slp.length) / 3n });
/** @param {Slp} slp */
const twelveSymbols = (slp) => ({ start: slp.length / 3n, end: slp.length / 3n + 12n });

/** @type {Record<string, (slp: Slp) => unknown>} */
const questions = {
  Extension: (slp) => slp.lce(slp.length / 3n, slp.length / 2n, { first: "left" }),
  "Matching, 12 symbols": withPart(twelveSymbols, (slp, part) => slp.countOccurrences(part)),
  "Matching, a third of the text": withPart(middleThird, (slp, part) => slp.countOccurrences(part)),
  Periods: (slp) => slp.periods(),
  Covers: (slp) => slp.covers(),
  Overlaps: (slp) => slp.overlaps(slp),
  "Longest repeat": (slp) => slp.longestRepeat(),
  "Longest non-overlapping repeat": (slp) => slp.longestRepeat({ overlap: false }),
  "Longest common substring, with the reversal": (slp) => {
    const reversed = slp.reverse();
    slp.longestCommonSubstring(reversed);
    reversed.free();
  },
  "Most frequent": (slp) => slp.mostFrequent(),
  "Most frequent, without overlaps": (slp) => slp.mostFrequent({ overlap: false }),
  "Representative, 12 symbols": withPart(twelveSymbols, (slp, part) => slp.representative(part)),
};

/**
 * @param {string} name
 * @param {string} source
 * @returns {string}
 */
function heading(name, source) {
  const slp = Slp.parse(source);
  const { size } = slp;
  slp.free();
  return `${name} (${size.toLocaleString("en")} rules)`;
}

/** @param {string[]} files */
export function eachQuestion(files) {
  const inputs = Object.entries({
    "Fibonacci 100": fibonacci(100),
    "Thue–Morse 80": thueMorse(80),
    "Random DNA": randomDna(3000),
    ...Object.fromEntries(files.map((file) => [basename(file), ofFile(file)])),
  });
  const row = table("Question, ms", ...inputs.map(([name, source]) => heading(name, source)));
  for (const [name, question] of Object.entries(questions)) {
    row(name, ...inputs.map(([, source]) => fromSource(source, question).ms));
  }
}

export function questionGrowth() {
  /** @type {[string, string, string][]} */
  const families = [
    ["Random DNA", randomDna(42_000), randomDna(530_000)],
    ["Layered", layered(10_000, 30), layered(100_000, 30)],
  ];
  const growing = Object.entries(questions).filter(([name]) =>
    /^(Matching|Periods|Longest repeat|Most frequent$)/.test(name),
  );
  for (const [family, small, large] of families) {
    const row = table("Question, ms", heading(family, small), heading(family, large), "Growth");
    for (const [name, question] of growing) {
      const [before, after] = inTurns(
        () => fromSource(small, question),
        () => fromSource(large, question),
      );
      row(name, before.ms, after.ms, `${rounded(after.ms / before.ms)}×`);
    }
  }
}
