import type { LaneOptions } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { kindOf } from "../../kinds/index.ts";
import type { Kind, Span } from "../../lib/selection.ts";

/** The results of a range taken as a text of its own. */
export function countIn({ slp }: Held, { kind, query }: { kind: Kind; query: Span & LaneOptions }): bigint {
  return kindOf(kind).count(slp, query);
}
