// The kinds of result. Each has a lane, a tab, options in links, counts in a selection and exports.

import type { Kind } from "../lib/selection.ts";
import type { KindDescription } from "./kind.ts";
import { palindromes } from "./palindromes.ts";
import { runs } from "./runs.ts";
import { squares } from "./squares.ts";

/** In the order of the page. */
export const DESCRIPTIONS = [runs, squares, palindromes];

export const KINDS: readonly Kind[] = DESCRIPTIONS.map(({ id }) => id);

export function kindOf(kind: Kind): KindDescription {
  const found = DESCRIPTIONS.find(({ id }) => id === kind);
  if (!found) throw new Error(`No kind of result is called ${kind}.`);
  return found;
}

/** The kinds whose results belong to rules. */
export const OWNED_KINDS = KINDS.filter((kind) => kindOf(kind).isOwned);
