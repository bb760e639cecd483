import type { NodeFacts } from "../../pkg/slp_playground.js";
import type { Selection } from "../store/state.ts";
import type { Excerpt } from "../ui/Cells.tsx";
import type { Held } from "../worker/held.ts";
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
  const { kind, unit } = target;
  const pieces = [excerpt(start, start + unit)];
  if (kind === "palindromes") pieces.push(excerpt(start + unit, end - unit), excerpt(end - unit, end));
  return { target, node: kind === "squares" ? cover() : explorer.owner({ start, end }), pieces };
}
