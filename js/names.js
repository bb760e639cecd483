// What records are called in tables and on the page. No two records of a text go by the same name.

/** @typedef {{ name: string, start: bigint }} TextRecord */

/** Readers of BED skip a line that starts like this, as a comment or a header. */
const SKIPPED_IN_BED = /^([#!>]|track|browser|visibility|chrom$)/i;

/**
 * The first of equal words stays as it is. The later ones get _2, _3 and so on, but never become one of the other words.
 * @param {string[]} words
 * @returns {string[]}
 */
function keptApart(words) {
  const taken = new Set(words);
  /** @type {Map<string, number>} */
  const lastNumbers = new Map();
  return words.map((word) => {
    let number = (lastNumbers.get(word) ?? 0) + 1;
    while (number > 1 && taken.has(`${word}_${number}`)) number += 1;
    lastNumbers.set(word, number);
    return number === 1 ? word : `${word}_${number}`;
  });
}

/**
 * A table asks for the names once for each row, so they are kept for as long as their list of records lives.
 * @param {(records: TextRecord[]) => string[]} compute
 * @returns {(records: TextRecord[]) => string[]}
 */
function remembered(compute) {
  /** @type {WeakMap<TextRecord[], string[]>} */
  const known = new WeakMap();
  return (records) => {
    const names = known.get(records) ?? compute(records);
    known.set(records, names);
    return names;
  };
}

/** What each record goes by: the first word of its header, or its number if the header is empty. */
export const shortNames = remembered((records) =>
  keptApart(records.map(({ name }, index) => name.split(/\s/)[0] || `record_${index + 1}`)),
);

/** The short names, with underscores before each that would make a reader of BED skip its lines. */
export const bedNames = remembered((records) => {
  const taken = new Set(shortNames(records));
  return shortNames(records).map((name) => {
    if (!SKIPPED_IN_BED.test(name)) return name;
    let changed = `_${name}`;
    while (taken.has(changed)) changed = `_${changed}`;
    return changed;
  });
});

/**
 * Says so if BED calls some records otherwise than the other tables do.
 * @param {TextRecord[]} records
 * @returns {string | undefined}
 */
export function bedWarning(records) {
  const names = shortNames(records);
  const [first, ...others] = [...names.keys()].filter((index) => SKIPPED_IN_BED.test(names[index]));
  if (first === undefined) return undefined;
  const change = `The record ${names[first]} is called ${bedNames(records)[first]} in BED, whose readers would skip its lines.`;
  return others.length === 0 ? change : `${change} ${others.length + 1} records get an underscore in this way.`;
}
