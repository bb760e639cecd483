import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import type { SteppedMethod } from "../../model/build.ts";
import type { Frame } from "./frame.ts";

type Job = { text: string; method: wasm.Method };

/** What a compressor makes of a text, without the grammar itself, which may be large. */
export function tryCompressor(_: Held, { text, method }: Job) {
  const start = performance.now();
  return lend(wasm.Slp.fromText(text, { method }), ({ size, height }) => ({
    size,
    height,
    milliseconds: performance.now() - start,
  }));
}

export function compress(_: Held, { text, method }: Job): string {
  return lend(wasm.Slp.fromText(text, { method }), String);
}

export function buildFrame(
  _: Held,
  { text, method, done }: { text: string; method: SteppedMethod; done: number },
): Frame {
  return { ...wasm.buildStage(text, method, done), method, letters: [...text] };
}

export function expand(_: Held, source: string): string {
  return lend(wasm.Slp.parse(source), (slp) => slp.extract());
}

export function rebalance(_: Held, source: string) {
  const rebalanced = lend(wasm.Slp.parse(source), (slp) => slp.rebalance());
  return lend(rebalanced, (slp) => ({ source: String(slp), size: slp.size, height: slp.height }));
}
