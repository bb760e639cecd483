import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import { slpOf, sourceOf } from "../../engine/sources.ts";
import { LONGEST_TEXT } from "../../lib/limits.ts";
import type { Source } from "../../lib/source.ts";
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

export function compress(_: Held, { text, method }: Job): Source {
  return lend(wasm.Slp.fromText(text, { method }), sourceOf);
}

export function buildFrame(
  _: Held,
  { text, method, done }: { text: string; method: SteppedMethod; done: number },
): Frame {
  return { ...wasm.buildStage(text, method, done), method, letters: [...text] };
}

/** A grammar's text, unless that is too long to compress. */
export async function expand(_: Held, source: Source): Promise<string | undefined> {
  return lend(await slpOf(source), (slp) => (slp.length <= LONGEST_TEXT ? slp.extract() : undefined));
}

export async function rebalance(_: Held, source: Source) {
  const rebalanced = lend(await slpOf(source), (slp) => slp.rebalance());
  return lend(rebalanced, (slp) => ({ source: sourceOf(slp), size: slp.size, height: slp.height }));
}
