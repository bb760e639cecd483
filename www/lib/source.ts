// What a grammar is given as.

import { download } from "./download.ts";

/**
 * Grammar text, or a large grammar as numbers: the bytes of a `.slpb` file. A `Blob` goes from
 * worker to worker without being copied. Two sources are the same if they are `===`.
 */
export type Source = string | Blob;

/** Whether a source is text of at most so many UTF-16 units. */
export function fits(source: Source, longest: number): source is string {
  return typeof source === "string" && source.length <= longest;
}

/** The engine is not asked, so that unfinished work can be saved too. */
export function downloadSource(source: Source): void {
  download(typeof source === "string" ? "grammar.slp" : "grammar.slpb", source);
}
