// Integers of any size: compared, written for people and read from them.

import { SUPERSCRIPTS } from "../../js/integers.js";

export { readInteger } from "../../js/integers.js";

/** From here on a number is easier to grasp by its magnitude. */
export const LONG = 10n ** 9n;
/** From here on a number is too wide for an axis. */
const COMPACT = 10n ** 6n;

export const least = (a: bigint, b: bigint) => (a < b ? a : b);
export const most = (a: bigint, b: bigint) => (a > b ? a : b);

export function superscript(exponent: number): string {
  return String(exponent)
    .replace("-", "⁻")
    .replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]);
}

/** 1,234,567 */
export function grouped(value: bigint | number): string {
  return String(value).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** 7.08 × 10²⁰ */
export function magnitude(value: bigint | number, decimals = 2): string {
  const [digits, exponent] = Number(value).toExponential(decimals).split("e");
  return `${Number(digits)} × 10${superscript(Number(exponent))}`;
}

/** Exact while it is short, and its magnitude after that. */
export function brief(value: bigint | number): string {
  return value < LONG ? grouped(value) : magnitude(value);
}

/** For an axis or a key: 25,000, then 1.4×10²⁰ and 10²⁰. */
export function compact(value: bigint | number): string {
  return value < COMPACT ? grouped(value) : magnitude(value, 1).replace(/^1 × /, "").replace(" × ", "×");
}

/** "1 run", "2 runs" */
export function counted(value: bigint | number, noun: string): string {
  return `${brief(value)} ${noun}${Number(value) === 1 ? "" : "s"}`;
}

/** A quotient to two decimals, with "≈" if that is not exact. */
export function quotient(top: bigint, bottom: bigint): string {
  const hundredths = (top * 100n + bottom / 2n) / bottom;
  if (hundredths >= LONG * 100n) return `≈${magnitude(hundredths / 100n)}`;
  const decimals = String(Number(hundredths % 100n) / 100).slice(1);
  return `${hundredths * bottom === top * 100n ? "" : "≈"}${grouped(hundredths / 100n)}${decimals}`;
}
