import type { Family, LaneOptions, Mark, MarkFamily, Palindrome, Run } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { kindOf } from "../../kinds/index.ts";

/**
 * The families of runs or palindromes that a rule owns, at its first node. Without a rule, those that reach an end
 * of the text. The lane says what a palindrome is; its filters play no part.
 */
export function familiesOf({ slp, explorer }: Held, lane: LaneOptions, rule: number | undefined): MarkFamily[] {
  const { kind = "runs", gap, maxGap, complement, pairs } = lane;
  const families: Family<Run | Palindrome>[] = kindOf(kind).isMirrored
    ? slp.palindromeFamilies(rule, { gap, maxGap, complement, pairs })
    : slp.runFamilies(rule);
  const shift = rule === undefined || families.length === 0 ? 0n : explorer.rule(rule).first;
  const mark = (result: Run | Palindrome): Mark => ({
    start: result.start + shift,
    end: result.end + shift,
    unit: "period" in result ? result.period : result.arm,
  });
  return families.map(({ first, last, count }) => ({ first: mark(first), last: mark(last), count }));
}
