// Guesses a linear recurrence for a sequence of integers, in exact arithmetic.
//
// A recurrence with u unknown numbers is solved from u equations, which says nothing yet: nearly any
// terms give a solution. So the last terms are held back, and the solution must predict them.

/** How many terms a recurrence must predict beyond those that it was fitted to. */
const PREDICTED = 5;
/** The most earlier terms that a recurrence uses. */
const HIGHEST_ORDER = 12;

/** a(k) = coefficients[0] a(k−1) + coefficients[1] a(k−2) + … + constant. */
export interface Recurrence {
  coefficients: bigint[];
  constant: bigint;
  /** The place in the sequence, from 0, of the first term that it gives. It gives all the later ones. */
  from: number;
}

/** The recurrence of the lowest order that fits, if there is one. */
export function findRecurrence(terms: bigint[]): Recurrence | undefined {
  for (let order = 0; order <= HIGHEST_ORDER; order++) {
    const found = fit(terms, order, false) ?? fit(terms, order, true);
    if (found) return found;
  }
  return undefined;
}

function fit(terms: bigint[], order: number, hasConstant: boolean): Recurrence | undefined {
  const unknowns = order + Number(hasConstant);
  const firstFitted = terms.length - PREDICTED - unknowns;
  if (firstFitted < order) return undefined;

  const before = (at: number) => terms.slice(at - order, at).toReversed();
  const equation = (at: number) => [...before(at), ...(hasConstant ? [1n] : []), terms[at]];
  const solution = solveInIntegers(Array.from({ length: unknowns }, (_, row) => equation(firstFitted + row)));
  if (!solution) return undefined;
  const coefficients = solution.slice(0, order);
  const constant = solution[order] ?? 0n;
  // That would be a recurrence of a lower order, which has had its turn.
  if (coefficients.at(-1) === 0n) return undefined;

  const gives = (at: number) =>
    before(at).reduce((sum, term, i) => sum + coefficients[i] * term, constant) === terms[at];
  let from = terms.length;
  while (from > order && gives(from - 1)) from--;
  // The first words of a family are often irregular. But a count that grows slowly also ends in a
  // long plateau, so no more than a third of the terms may be passed over.
  const passedOver = from - order;
  return from <= firstFitted && 3 * passedOver <= terms.length ? { coefficients, constant, from } : undefined;
}

/**
 * The one solution of n equations, each n factors and a right side, if it is whole. A sequence of
 * integers that keeps a recurrence for ever keeps one with whole coefficients.
 *
 * This is Gauss–Jordan elimination as Bareiss does it, in which each division leaves no remainder.
 */
function solveInIntegers(equations: bigint[][]): bigint[] | undefined {
  let rows = equations;
  let lastPivot = 1n;
  for (let column = 0; column < rows.length; column++) {
    const chosen = rows.findIndex((row, at) => at >= column && row[column] !== 0n);
    if (chosen < 0) return undefined;
    const pivotRow = rows[chosen];
    const pivot = pivotRow[column];
    const eliminated = (row: bigint[]) =>
      row.map((value, at) => (value * pivot - row[column] * pivotRow[at]) / lastPivot);
    rows = rows.with(chosen, rows[column]).map(eliminated).with(column, pivotRow);
    lastPivot = pivot;
  }
  // Each row now says: lastPivot × its unknown = its right side.
  const rightSides = rows.map((row) => row[rows.length]);
  return rightSides.every((side) => side % lastPivot === 0n) ? rightSides.map((side) => side / lastPivot) : undefined;
}

/** "a(k) = 2a(k−1) − a(k−3) + 3" */
export function formula({ coefficients, constant }: Recurrence): string {
  const parts = [
    ...coefficients.map((factor, at) => ({ factor, term: `a(k−${at + 1})` })),
    { factor: constant, term: "" },
  ];
  const written = parts
    .filter(({ factor }) => factor !== 0n)
    .map(({ factor, term }, at) => {
      const size = factor < 0n ? -factor : factor;
      const product = size === 1n && term ? term : `${size}${term}`;
      if (at === 0) return factor < 0n ? `−${product}` : product;
      return factor < 0n ? `− ${product}` : `+ ${product}`;
    });
  return `a(k) = ${written.join(" ") || "0"}`;
}
