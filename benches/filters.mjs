// What a filter, a ranking and a range of gaps cost, each against the analysis that it builds on.
import { basename } from "node:path";
import { Slp } from "../js/node.js";
import { fibonacci, ofFile } from "./grammars.mjs";
import { best, fromSource, inTurns, rounded, table } from "./measure.mjs";

/**
 * The time of the analysis of runs, without that of parsing.
 * @param {string} source
 * @returns {number}
 */
function analysisTime(source) {
  const [analysed, parsed] = inTurns(
    () => fromSource(source, (slp) => slp.countRuns()),
    () => fromSource(source, (slp) => slp.length),
  );
  return analysed.ms - parsed.ms;
}

/** @param {Record<string, string>} inputs */
function runFilters(inputs) {
  const row = table("Runs, ms", "Analysis", "A new filter", "Its top 100, slowest order", "Greatest share");
  for (const [name, source] of Object.entries(inputs)) {
    const analysis = analysisTime(source);
    const slp = Slp.parse(source);
    slp.countRuns();
    // No filter is asked for twice, so none is answered from the cache.
    let maxPeriod = slp.length;
    const newFilter = () => ({ minExponent: 2.25, maxPeriod: maxPeriod-- });
    const counting = best(() => slp.countRuns(newFilter())).ms;
    const orders = /** @type {const} */ (["length", "period", "exponent"]);
    const ranking = Math.max(...orders.map((by) => best(() => slp.topRuns({ ...newFilter(), by, limit: 100 })).ms));
    slp.free();
    row(name, analysis, counting, ranking, `${rounded((100 * Math.max(counting, ranking)) / analysis)}%`);
  }
}

/**
 * Times palindromes once the index is built.
 * @param {string} source
 * @param {{ gap: number, maxGap?: number }} kind
 * @returns {{ ms: number }}
 */
function withIndex(source, kind) {
  let ms = Number.POSITIVE_INFINITY;
  best(() => {
    const slp = Slp.parse(source);
    slp.countPalindromes({ gap: slp.length });
    const start = performance.now();
    slp.countPalindromes(kind);
    ms = Math.min(ms, performance.now() - start);
    slp.free();
  });
  return { ms };
}

/** @param {Record<string, string>} inputs */
function gapRanges(inputs) {
  /** @type {Record<string, typeof withIndex>} */
  const ways = {
    "from source": (source, kind) => fromSource(source, (slp) => slp.countPalindromes(kind)),
    "with the index built": withIndex,
  };
  const row = table("Palindromes, ms", "Gap 8", "Gaps 3 to 8", "Ratio");
  for (const [name, source] of Object.entries(inputs)) {
    for (const [way, time] of Object.entries(ways)) {
      const [one, six] = inTurns(
        () => time(source, { gap: 8 }),
        () => time(source, { gap: 3, maxGap: 8 }),
      );
      row(`${name}, ${way}`, one.ms, six.ms, `${rounded(six.ms / one.ms)}×`);
    }
  }
}

/** @param {string[]} files */
export function filters(files) {
  const inputs = {
    "Fibonacci 100": fibonacci(100),
    ...Object.fromEntries(files.map((file) => [basename(file), ofFile(file)])),
  };
  runFilters(inputs);
  gapRanges(inputs);
}
