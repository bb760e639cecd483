import { Explorer, type GrammarFacts, Slp, type SlpError, type SourcePlace } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import { sourceOf } from "../../engine/sources.ts";

/** With `isText`, a large grammar also comes as numbers, so that no other worker need parse it. */
export function facts({ slp, explorer }: Held, isText: boolean): GrammarFacts & { numbers?: Blob } {
  const again = isText ? sourceOf(slp) : undefined;
  return { ...explorer.facts(), numbers: again instanceof Blob ? again : undefined };
}

export interface Problem {
  severity: "error" | "warning";
  message: string;
  place: SourcePlace;
}

/** What an editor underlines in a source that is not the held one. */
export function problemsOf(_: Held, source: string): Problem[] {
  if (!source.trim()) return [];
  try {
    const { warnings } = lend(Slp.parse(source), (slp) => lend(new Explorer(slp), (explorer) => explorer.facts()));
    return warnings.map((warning) => ({ severity: "warning", ...warning }));
  } catch (thrown) {
    const { reason, line, column = 1, width = 1 } = thrown as SlpError;
    if (!line) throw thrown;
    return [{ severity: "error", message: reason, place: { line, column, width } }];
  }
}
