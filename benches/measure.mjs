// Timing the package and the native baseline, and printing what was found.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Slp } from "../js/node.js";
import { fail, output } from "../scripts/shell.mjs";

/**
 * The best time of `work` in milliseconds, and its result. Quick work is repeated for a second and a half.
 * @template T
 * @param {() => T} work
 * @returns {{ ms: number, result: T }}
 */
export function best(work) {
  const began = performance.now();
  let ms = Number.POSITIVE_INFINITY;
  for (let round = 1; ; round++) {
    const start = performance.now();
    const result = work();
    const now = performance.now();
    ms = Math.min(ms, now - start);
    if (now - began > (round < 3 ? 5000 : 1500)) return { ms, result };
  }
}

/**
 * The best of two measurements that take up to three turns each, so that a slow spell of the machine
 * does not decide their ratio.
 * @template {{ ms: number }} One
 * @template {{ ms: number }} Other
 * @param {() => One} one
 * @param {() => Other} other
 * @returns {[One, Other]}
 */
export function inTurns(one, other) {
  /** @type {<T extends { ms: number }>(a: T, b: T) => T} */
  const quicker = (a, b) => (a.ms <= b.ms ? a : b);
  const began = performance.now();
  let [first, second] = [one(), other()];
  for (let turn = 1; turn < 3 && performance.now() - began < 20_000; turn++) {
    [first, second] = [quicker(first, one()), quicker(second, other())];
  }
  return [first, second];
}

/**
 * Times a question from grammar source to answer, so that nothing is cached.
 * @template T
 * @param {string} source
 * @param {(slp: Slp) => T} question
 * @param {Parameters<typeof Slp.parse>[1]} [options]
 * @returns {{ ms: number, result: T }}
 */
export function fromSource(source, question, options) {
  return best(() => {
    const slp = Slp.parse(source, options);
    const answer = question(slp);
    slp.free();
    return answer;
  });
}

/**
 * Times the native algorithm on the expanded text. Expanding it is not counted.
 * @param {"runs" | "palindromes"} task
 * @param {string} source
 * @returns {{ ms: number, result: bigint }}
 */
export function expanded(task, source) {
  const slp = Slp.parse(source);
  const bytes = new Uint8Array(Number(slp.length));
  /** @type {Map<string, number>} */
  const codes = new Map();
  let at = 0;
  for (const symbol of slp.extract()) {
    if (!codes.has(symbol)) codes.set(symbol, codes.size + 1);
    bytes[at++] = codes.get(symbol) ?? 0;
  }
  slp.free();
  if (codes.size > 254) fail("The baseline takes at most 254 different symbols.");
  const folder = mkdtempSync(join(tmpdir(), "slp-bench-"));
  writeFileSync(join(folder, "text"), bytes);
  const measured = baseline(task, join(folder, "text"));
  rmSync(folder, { recursive: true });
  return measured;
}

/**
 * Runs the native program in `baseline/` on a file.
 * @param {"runs" | "palindromes" | "records"} task
 * @param {string} path
 * @returns {{ ms: number, result: bigint }}
 */
export function baseline(task, path) {
  const printed = output("cargo", ["bench", "--quiet", "--bench", "baseline", "--", task, path]);
  const [count = "", ms] = (printed ?? fail("The baseline failed: try `cargo bench --bench baseline`.")).split(" ");
  return { ms: Number(ms), result: BigInt(count) };
}

/**
 * Ends the run unless two ways of computing something agree.
 * @param {string} what
 * @param {unknown} one
 * @param {unknown} other
 */
export function agree(what, one, other) {
  if (String(one) !== String(other)) fail(`${what}: the answers differ, ${one} and ${other}.`);
}

/**
 * @param {number[]} values
 * @param {number} share
 * @returns {number}
 */
export const percentile = (values, share) => values.toSorted((a, b) => a - b)[Math.floor(share * values.length)] ?? 0;

/**
 * Three significant digits.
 * @param {number} value
 * @returns {string}
 */
export function rounded(value) {
  return value.toLocaleString("en", { maximumSignificantDigits: 3 });
}

/**
 * Starts a Markdown table and gives the function that prints a row of it.
 * @param {...string} heads
 * @returns {(...cells: (string | number | bigint)[]) => void}
 */
export function table(...heads) {
  /** @param {...(string | number | bigint)} cells */
  const row = (...cells) => {
    const text = cells.map((cell) => (typeof cell === "number" ? rounded(cell) : cell.toLocaleString("en")));
    console.log(`| ${text.join(" | ")} |`);
  };
  console.log();
  row(...heads);
  console.log(`|${"---|".repeat(heads.length)}`);
  return row;
}
