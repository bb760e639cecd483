import type { TreeQuery, TreeSlice } from "../../pkg/slp_playground.js";
import type { Letters } from "../scene/text.ts";
import type { Span } from "../store/state.ts";
import type { Held } from "../worker/held.ts";

export function tree({ explorer }: Held, query: TreeQuery): TreeSlice {
  return explorer.tree(query);
}

export function letters({ slp }: Held, span: Span): Letters {
  return { start: span.start, text: slp.extract(span) };
}
