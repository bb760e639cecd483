// All measures of repetitiveness together, against counting the runs, and as the rules multiply.
//
//     node benches/measures.mjs [--against BUILD] [FILE...]
//
// BUILD is the folder of another built checkout, whose time for the runs is then the yardstick.
import { basename, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { Slp } from "../js/node.js";
import { chain, fibonacci, layered, ofFile, randomDna, thueMorse } from "./grammars.mjs";
import { best, fromSource, inTurns, rounded, table } from "./measure.mjs";

/** @param {Slp} slp */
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

/**
 * @param {string[]} files
 * @param {typeof Slp} [Yardstick] The class of the build that counts the runs.
 */
export function measures(files, Yardstick = Slp) {
  const inputs = {
    "Fibonacci 100": fibonacci(100),
    "Thue–Morse 80": thueMorse(80),
    ...Object.fromEntries(files.map((file) => [basename(file), ofFile(file)])),
  };
  const row = table("Grammar", "Rules", "All measures, ms", "Counting the runs, ms", "Ratio");
  for (const [name, source] of Object.entries(inputs)) {
    const countRuns = () => {
      const slp = Yardstick.parse(source);
      slp.countRuns();
      slp.free();
      return 0;
    };
    const [all, runs] = inTurns(
      () => fromSource(source, allMeasures),
      () => best(countRuns),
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

if (import.meta.url === pathToFileURL(process.argv[1] ?? "").href) {
  const { values, positionals } = parseArgs({ allowPositionals: true, options: { against: { type: "string" } } });
  const other = values.against && (await import(pathToFileURL(join(resolve(values.against), "js/node.js")).href));
  measures(positionals, other ? other.Slp : Slp);
  measureGrowth();
}
