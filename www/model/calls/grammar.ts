import { Explorer, type GrammarFacts, Slp, type SlpError, type SourcePlace } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import { sourceOf } from "../../engine/sources.ts";

export interface Facts extends GrammarFacts {
  numbers?: Blob;
  /** The rules are known to be written in normal form, so `size` and `height` are those of what is shown. */
  isNormal: boolean;
}

/** Past this size the two forms are not compared, since nobody counts the rules by eye. */
const MOST_COMPARED = 5000;

/** With `isText`, a large grammar also comes as numbers, so that no other worker need parse it. */
export function facts({ slp, explorer }: Held, isText: boolean): Facts {
  const again = isText ? sourceOf(slp) : undefined;
  const found = explorer.facts();
  const isNormal = found.size <= MOST_COMPARED && explorer.edges(false).join() === explorer.edges(true).join();
  return { ...found, isNormal, numbers: again instanceof Blob ? again : undefined };
}

export interface Problem {
  severity: "error" | "warning";
  message: string;
  place: SourcePlace;
}

function factsOf(source: string): GrammarFacts {
  return lend(Slp.parse(source), (slp) => lend(new Explorer(slp), (explorer) => explorer.facts()));
}

/** What an editor underlines in a source that is not the held one. */
export function problemsOf(_: Held, source: string): Problem[] {
  if (!source.trim()) return [];
  try {
    return factsOf(source).warnings.map((warning) => ({ severity: "warning", ...warning }));
  } catch (thrown) {
    const { reason, line, column = 1, width = 1 } = thrown as SlpError;
    if (!line) throw thrown;
    return [{ severity: "error", message: reason, place: { line, column, width } }];
  }
}

/** Whether the text of a source that is not the held one has a small letter. */
export function hasSmallLetters(_: Held, source: string): boolean {
  return factsOf(source).hasSmallLetters;
}
