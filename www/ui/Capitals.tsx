// Says why small letters match nothing in a text of capitals, such as that of a FASTA file.

import type { ComponentChildren } from "preact";
import { grammar } from "../model/grammar.ts";
import { records } from "../model/positions.ts";

export function hasOnlyCapitals(): boolean {
  return grammar.value?.hasCapitals === true && !grammar.value.hasSmallLetters;
}

/** For a pattern or another text that has small letters. The children offer a remedy. */
export function CapitalsHint({ children }: { children?: ComponentChildren }) {
  if (!hasOnlyCapitals()) return null;
  return (
    <p class="hint" role="status">
      Small letters match nothing here:{" "}
      {records.value.length > 0 ? "a sequence’s letters are read as capitals." : "this text has only capitals."}{" "}
      {children}
    </p>
  );
}
