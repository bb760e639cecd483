// All measures of repetitiveness together, against counting the runs, and as the rules multiply.
import { basename } from "node:path";
import { chain, fibonacci, layered, ofFile, randomDna, thueMorse } from "./grammars.mjs";
import { fromSource, inTurns, rounded, table } from "./measure.mjs";

/** @param {import("../js/node.js").Slp} slp */
function allMeasures(slp) {
  slp.countLz77();
  slp.lz77();
  slp.countDistinctSubstrings();
  slp.delta();
  slp.countDistinctSquares();
  slp.countDistinctSquares({ primitive: false });
  slp.countDistinctPalindromes();
  return slp.size;
}

/** @param {string[]} files */
export function measures(files) {
  const inputs = {
    "Fibonacci 100": fibonacci(100),
    "Thue–Morse 80": thueMorse(80),
    ...Object.fromEntries(files.map((file) => [basename(file), ofFile(file)])),
  };
  const row = table("Grammar", "Rules", "All measures, ms", "Counting the runs, ms", "Ratio");
  for (const [name, source] of Object.entries(inputs)) {
    const [all, runs] = inTurns(
      () => fromSource(source, allMeasures),
      () => fromSource(source, (slp) => slp.countRuns()),
    );
    row(name, BigInt(all.result), all.ms, runs.ms, `${rounded(all.ms / runs.ms)}×`);
  }
}

export function measureGrowth() {
  /** @type {[string, string, string][]} */
  const families = [
    ["Random DNA", randomDna(42_000), randomDna(530_000)],
    ["Layered", layered(10_000, 30), layered(100_000, 30)],
    ["Leaning left", chain(10_000, "left"), chain(100_000, "left")],
  ];
  const row = table("All measures", "Rules", "ms", "Rules", "ms", "Growth");
  for (const [family, small, large] of families) {
    const [before, after] = inTurns(
      () => fromSource(small, allMeasures),
      () => fromSource(large, allMeasures),
    );
    row(family, BigInt(before.result), before.ms, BigInt(after.result), after.ms, `${rounded(after.ms / before.ms)}×`);
  }
}
