import type { TreeQuery, TreeSlice } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import type { Span } from "../../lib/selection.ts";
import type { Letters } from "../../scene/text.ts";

export function tree({ explorer }: Held, query: TreeQuery): TreeSlice {
  return explorer.tree(query);
}

export function letters({ slp }: Held, span: Span): Letters {
  return { start: span.start, text: slp.extract(span) };
}
