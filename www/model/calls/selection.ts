import type { Explorer, NodeFacts, RuleFacts } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { kindOf } from "../../kinds/index.ts";
import type { Excerpt, Selection } from "../../lib/selection.ts";
import { excerptOf } from "./excerpt.ts";

export interface Description {
  target: Selection;
  /**
   * The selected node, the owner of a run or palindrome, or the lowest node over anything else.
   * None for a result that belongs to an end of the text.
   */
  node: NodeFacts | null;
  /** A palindrome's arm, gap and arm; a repetition's root; or else all the letters. */
  pieces: Excerpt[];
  /** Whether a result's node has two children as it is written. Otherwise only the normal form has its boundary. */
  isPair?: boolean;
}

function isWrittenAsPair(explorer: Explorer, { rule, within }: RuleFacts): boolean {
  if (within !== null) return false;
  const [items] = explorer.rightSides([rule], false);
  const symbols = items.map((item) => item.times * BigInt(item.rule === null ? [...item.text].length : 1));
  return symbols.reduce((sum, count) => sum + count, 0n) === 2n;
}

export function describe({ slp, explorer }: Held, target: Selection): Description {
  const { start, end } = target;
  const excerpt = (start: bigint, end: bigint) => excerptOf(slp, { start, end });
  const cover = () => explorer.cover({ start, end });
  if (target.type !== "result") {
    const node = cover();
    if (target.type === "node") node.rule = explorer.rule(target.rule);
    return { target, node, pieces: [excerpt(start, end)] };
  }
  const { unit } = target;
  const { isMirrored, isOwned } = kindOf(target.kind);
  const pieces = [excerpt(start, start + unit)];
  if (isMirrored) pieces.push(excerpt(start + unit, end - unit), excerpt(end - unit, end));
  const node = isOwned ? explorer.owner({ start, end }) : cover();
  return { target, node, pieces, isPair: node !== null && isWrittenAsPair(explorer, node.rule) };
}
