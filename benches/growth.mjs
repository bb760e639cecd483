// Time and memory for all runs as the rules multiply. Each size runs in a worker of its own, because
// WebAssembly memory never shrinks.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { Slp } from "../js/node.js";
import init from "../pkg/slp_playground.js";
import { layered } from "./grammars.mjs";
import { fromSource, rounded, table } from "./measure.mjs";

/** @typedef {{ size: number, bits: number, ms: number, bytes: number }} Figures */

/** Only the first has rules short enough for the shortlist of periods. A million of the second take minutes. */
const SERIES = [
  { log: 30, sizes: [1e4, 1e5, 1e6] },
  { log: 40, sizes: [1e4, 1e5] },
];

export async function growth() {
  const row = table("All runs of a layered grammar: rules", "log₂ N", "ms", "Growth", "Peak bytes a rule");
  for (const { log, sizes } of SERIES) {
    let before = 0;
    for (const rules of sizes) {
      const [message] = await once(new Worker(new URL(import.meta.url), { workerData: { rules, log } }), "message");
      const { size, bits, ms, bytes } = /** @type {Figures} */ (message);
      row(BigInt(size), bits, ms, before ? `${rounded(ms / before)}×` : "", bytes / size);
      before = ms;
    }
  }
}

if (!isMainThread) {
  const [{ memory }, source] = [await init(), layered(workerData.rules, workerData.log)];
  const atRest = memory.buffer.byteLength;
  const slp = Slp.parse(source);
  slp.countRuns();
  const figures = { size: slp.size, bits: Math.log2(Number(slp.length)), bytes: memory.buffer.byteLength - atRest };
  slp.free();
  parentPort?.postMessage({ ...figures, ms: fromSource(source, (slp) => slp.countRuns()).ms });
}
