import { Slp, type SlpError } from "../../../pkg/slp_playground.js";
import type { Held } from "../../engine/held.ts";
import { lend } from "../../engine/lend.ts";
import type { Family } from "../../model/origin.ts";
import { COLUMNS, type Column } from "./columns.ts";
import type { Cell } from "./series.ts";

/** Quick cells come in batches of about this many milliseconds, so that the page redraws less often. */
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

function measured(slp: Slp, column: Column): Cell {
  const value = column.measure(slp);
  return { value: typeof value === "bigint" ? { top: value, bottom: 1n } : value, length: slp.length };
}

/** The cells of one column from the size `first` on: at least one, and none past `last`. */
export function growthCells(_: Held, asked: { family: Family; column: string; first: number; last: number }) {
  const column = COLUMNS.find(({ id }) => id === asked.column) as Column;
  const began = performance.now();
  const cells: Cell[] = [];
  try {
    for (let size = asked.first; size <= asked.last && performance.now() - began < BATCH; size++) {
      const slp = member(asked.family, size);
      cells.push(slp && lend(slp, () => measured(slp, column)));
    }
  } catch (thrown) {
    // A refusal comes again as the first cell of the next batch, so the cells before it are not lost.
    if (cells.length === 0 || (thrown as SlpError).kind !== "limit") throw thrown;
  }
  return { cells, time: performance.now() - began };
}
