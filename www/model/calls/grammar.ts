import type { GrammarFacts } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { sourceOf } from "../../engine/sources.ts";

/** With `isText`, a large grammar also comes as numbers, so that no other worker need parse it. */
export function facts({ slp, explorer }: Held, isText: boolean): GrammarFacts & { numbers?: Blob } {
  const again = isText ? sourceOf(slp) : undefined;
  return { ...explorer.facts(), numbers: again instanceof Blob ? again : undefined };
}
