// In a worker: from a source to an `Slp`, and back.

import { type Engine, fromNumbers, Slp, textOrNumbers } from "../../pkg/slp_playground.js";
import type { Source } from "../lib/source.ts";

export async function slpOf(source: Source, engine: Engine = "recompression"): Promise<Slp> {
  if (typeof source === "string") return Slp.parse(source, { engine });
  return fromNumbers(new Uint8Array(await source.arrayBuffer()), engine);
}

/** What the engine has made, as the page keeps it. */
export function asSource(made: string | Uint8Array): Source {
  return typeof made === "string" ? made : new Blob([made as Uint8Array<ArrayBuffer>]);
}

/** A small grammar as text, and a large one as numbers. */
export function sourceOf(slp: Slp): Source {
  return asSource(textOrNumbers(slp));
}
