// From a FASTA file to the number of its runs: streamed into a grammar, and natively record by record.
import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { fail, output, root } from "../scripts/shell.mjs";
import { collection } from "./collection.mjs";
import { agree, baseline, rounded, table } from "./measure.mjs";

const MEGABYTES = [10, 100, 1000];
const TURNS = 3;

/** @typedef {{ runs: string, rules: number, readMs: number, ms: number, peakBytes: number }} Streamed */

/**
 * @param {string} path
 * @returns {Streamed}
 */
function streamed(path) {
  const printed = output(process.execPath, [join(root, "benches", "count-file.mjs"), path]);
  return JSON.parse(printed ?? fail(`Streaming ${path} failed.`));
}

export async function fromTheFile() {
  const folder = mkdtempSync(join(tmpdir(), "slp-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  const path = join(folder, "collection.fa");
  const row = table(
    "All runs of a collection",
    "Rules",
    "To the grammar, ms",
    "To the total, ms",
    "Growth",
    "Peak memory, MiB",
    "Growth",
    "Expanded, ms",
    "Speed-up",
  );
  /** @type {Streamed | undefined} */
  let last;
  for (const megabytes of MEGABYTES) {
    await pipeline(collection(megabytes * 1e6), createWriteStream(path));
    // Every size gets as many turns, or the smaller ones would have more chances to be quick.
    const turns = Array.from({ length: TURNS }, () => streamed(path));
    const ours = turns.reduce((a, b) => (a.ms <= b.ms ? a : b));
    const theirs = baseline("records", path);
    agree(`${megabytes} MB`, ours.runs, theirs.result);
    const growth = (/** @type {"ms" | "peakBytes"} */ key) => (last ? `${rounded(ours[key] / last[key])}×` : "");
    const time = [ours.readMs, ours.ms, growth("ms")];
    const memory = [ours.peakBytes / 2 ** 20, growth("peakBytes")];
    row(
      `${rounded(megabytes)} MB`,
      BigInt(ours.rules),
      ...time,
      ...memory,
      theirs.ms,
      `${rounded(theirs.ms / ours.ms)}×`,
    );
    last = ours;
  }
  rmSync(path);
}
