import type { RuleFacts } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import { slpOf } from "../../engine/sources.ts";
import type { Source } from "../../lib/source.ts";

export function ruleAt({ explorer }: Held, { line, column }: { line: number; column: number }): RuleFacts | null {
  return explorer.ruleAt(line, column);
}

export function lines({ explorer }: Held, { first, count }: { first: number; count: number }) {
  return { first, lines: explorer.lines(first, count) };
}

export async function print(_: Held, source: Source): Promise<string> {
  return lend(await slpOf(source), String);
}
