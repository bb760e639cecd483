import { Slp, type SlpError } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import { fractionOf } from "../../lib/fractions.ts";
import type { Family } from "../../model/origin.ts";
import type { Cell } from "./series.ts";

/** Quick rows come in batches of about this many milliseconds, so that the page redraws less often. */
const BATCH = 40;

function member({ family, parameters }: Family, size: number): Slp | null {
  try {
    return Slp.generate(family, size, parameters);
  } catch (thrown) {
    // The family and the size are known to be right, which leaves a word that the morphism has erased.
    if ((thrown as SlpError).kind === "argument") return null;
    throw thrown;
  }
}

/** The measures of one word, which share its analyses. */
function rowOf(family: Family, size: number, ids: string[]): Cell[] {
  const slp = member(family, size);
  if (!slp) return ids.map(() => null);
  return lend(slp, () => ids.map((id) => ({ value: fractionOf(slp.measure(id)), length: slp.length })));
}

export const measureTable = (_: Held, __: true) => Slp.measures();

/** The rows from the size `first` on, with a cell for each measure: at least one row, and none past `last`. */
export function growthRows(_: Held, asked: { family: Family; ids: string[]; first: number; last: number }) {
  const began = performance.now();
  const rows: Cell[][] = [];
  try {
    for (let size = asked.first; size <= asked.last && performance.now() - began < BATCH; size++) {
      rows.push(rowOf(asked.family, size, asked.ids));
    }
  } catch (thrown) {
    // A refusal comes again as the first row of the next batch, so the rows before it are not lost.
    if (rows.length === 0 || (thrown as SlpError).kind !== "limit") throw thrown;
  }
  return rows;
}
