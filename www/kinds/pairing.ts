// What mirrors what in a palindrome, as the page offers it.

import type { LaneOptions } from "../../pkg/slp_playground.js";

/**
 * The complements of the IUPAC codes for DNA. N is left out: it stands for an unknown base, and a
 * stretch of them would be the longest hairpin of many a genome.
 */
export const IUPAC_PAIRS = "AT CG RY KM BV DH SS WW";

/** The words of "AT CG" or "AT, CG". Each should be two letters. */
function readPairs(text: string): string[] {
  const words = text.match(/\S+/g) ?? [];
  return words.map((word) => word.replace(/^(..),$/u, "$1"));
}

/** What is wrong with pairs as they are typed, if anything. */
export function faultInPairs(text: string): string | undefined {
  const partners = new Map<string, string>();
  for (const word of readPairs(text)) {
    const letters = [...word];
    if (letters.length !== 2) return `“${word}” is not two letters. Write pairs such as AT CG, with spaces between.`;
    for (const [letter, partner] of [letters, letters.toReversed()]) {
      const known = partners.get(letter) ?? partner;
      if (known !== partner) return `${letter} has two partners, ${known} and ${partner}. It can have only one.`;
      partners.set(letter, partner);
    }
  }
  return undefined;
}

/** The options that say it. `pairing` is "iupac" or "own", and otherwise `complement` decides. */
export interface PairingOptions {
  complement?: boolean;
  pairing?: string;
  pairs?: string;
}

export const PAIRING_TITLES = {
  equal: "Equal letters",
  complement: "DNA complement",
  iupac: "IUPAC DNA",
  own: "Own pairs",
};
export type Pairing = keyof typeof PAIRING_TITLES;

/** Whether a pairing is given by a list of pairs. */
export function hasPairs(pairing: string | undefined): pairing is "iupac" | "own" {
  return pairing === "iupac" || pairing === "own";
}

export function pairingOf({ complement, pairing }: PairingOptions): Pairing {
  if (hasPairs(pairing)) return pairing;
  return complement ? "complement" : "equal";
}

export function optionsFor(pairing: Pairing): Required<Omit<PairingOptions, "pairs">> {
  return { complement: pairing === "complement", pairing: hasPairs(pairing) ? pairing : "" };
}

export function pairingForEngine(values: PairingOptions): LaneOptions {
  const pairing = pairingOf(values);
  if (pairing === "iupac") return { pairs: readPairs(`${IUPAC_PAIRS} ${IUPAC_PAIRS.toLowerCase()}`) };
  if (pairing === "own") return { pairs: readPairs(values.pairs ?? "") };
  return { complement: pairing === "complement" };
}
