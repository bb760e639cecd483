import type { RuleFacts } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";

export function ruleAt({ explorer }: Held, { line, column }: { line: number; column: number }): RuleFacts | null {
  return explorer.ruleAt(line, column);
}
