import type { GrammarFacts } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";

export function facts({ explorer }: Held): GrammarFacts {
  return explorer.facts();
}
