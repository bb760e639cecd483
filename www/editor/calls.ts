import type { GrammarFacts, RuleFacts } from "../../pkg/slp_playground.js";
import type { Held } from "../worker/held.ts";

export function facts({ explorer }: Held): GrammarFacts {
  return explorer.facts();
}

export function ruleAt({ explorer }: Held, { line, column }: { line: number; column: number }): RuleFacts | null {
  return explorer.ruleAt(line, column);
}
