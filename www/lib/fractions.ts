// The exact values of measures.

import type { Fraction, Value } from "../../pkg/slp_playground.js";

export const fractionOf = (value: Value): Fraction =>
  typeof value === "bigint" ? { numerator: value, denominator: 1n } : value;

export const approximate = ({ numerator, denominator }: Fraction) => Number(numerator) / Number(denominator);

/** The whole number that a fraction is, if it is one. */
export const wholeOf = ({ numerator, denominator }: Fraction) =>
  numerator % denominator === 0n ? numerator / denominator : undefined;

/** Negative, zero or positive, as `a` is below, at or above `b`. */
export function compare(a: Value, b: Value): bigint {
  const [first, second] = [fractionOf(a), fractionOf(b)];
  return first.numerator * second.denominator - second.numerator * first.denominator;
}

/** "12" or "7/3", with each number as `write` gives it. */
export function spelled(value: Value, write: (number: bigint) => string = String): string {
  const { numerator, denominator } = fractionOf(value);
  return denominator === 1n ? write(numerator) : `${write(numerator)}/${write(denominator)}`;
}
