// Texts that can be read both as grammar text and as a tool's output.

import * as wasm from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";

/** For each text of a link or of saved work, what it must become to open as it did, or `null` if it can stay. */
export function asTheyOpened(_: Held, { texts, isOfFirstRelease }: { texts: string[]; isOfFirstRelease: boolean }) {
  return texts.map((text) => wasm.asItOpened(text, isOfFirstRelease));
}

export function otherReading(_: Held, source: string): wasm.OtherReading | null {
  return wasm.otherReading(source);
}
