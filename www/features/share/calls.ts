import type { Held } from "../../engine/held.ts";
import type { Span } from "../../lib/selection.ts";

/** The rule of the node that derives just these letters, if there is such a node. */
export function ruleOver({ slp, explorer }: Held, { start, end }: Span): number | null {
  if (end > slp.length) return null;
  const { rule } = explorer.cover({ start, end });
  return rule.length === end - start ? rule.rule : null;
}
