import type { Span } from "../store/state.ts";
import type { Held } from "../worker/held.ts";

/** The rule of the node that derives just these letters, if there is such a node. */
export function ruleOver({ slp, explorer }: Held, { start, end }: Span): number | null {
  if (end > slp.length) return null;
  const { rule } = explorer.cover({ start, end });
  return rule.length === end - start ? rule.rule : null;
}
