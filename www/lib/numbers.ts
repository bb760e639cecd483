// Integers of any size: compared, written for people and read from them.

const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";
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

/** A decimal times a whole number, if the product is whole. */
function times(decimal: string, factor: bigint): bigint | undefined {
  const [whole, decimals = ""] = decimal.split(".");
  const product = BigInt(whole + decimals) * factor;
  const scale = 10n ** BigInt(decimals.length);
  return product % scale === 0n ? product / scale : undefined;
}

/** 2^64 or 3.5×10^20 */
const POWER = /^(?:(\d{1,80}(?:\.\d+)?)[×x*·])?(\d{1,40})\^(\d{1,3})$/;
/** 1234 or 1.5e20 */
const DECIMAL = /^(\d{1,80}(?:\.\d+)?)(?:e(\d{1,2}))?$/i;

function term(text: string): bigint | undefined {
  const [, factor = "1", base, exponent] = POWER.exec(text) ?? [];
  if (base) return times(factor, BigInt(base) ** BigInt(exponent));
  const [, decimal, zeros = "0"] = DECIMAL.exec(text) ?? [];
  return decimal ? times(decimal, 10n ** BigInt(zeros)) : undefined;
}

/** Without the signs that group digits, and with one way to write a power and a minus. */
function plainly(text: string): string {
  const lowered = (raised: string) => `^${[...raised].map((digit) => SUPERSCRIPTS.indexOf(digit)).join("")}`;
  return text
    .replace(/[\s_]|,(?=\d{3}(?!\d))/g, "")
    .replace(new RegExp(`[${SUPERSCRIPTS}]+`, "g"), lowered)
    .replace(/\^\{(\d+)\}/g, "^$1")
    .replace(/e\+/gi, "e")
    .replaceAll("−", "-");
}

/**
 * Reads 1234, 1,234, 1.5e20, 2^64, 3.5 × 10²⁰ and sums of those. A smaller number may be taken from a
 * power, as in 10^20-1. Any other hyphen is more likely that of a range, so it is refused.
 */
export function readInteger(text: string): bigint | undefined {
  const [leading, ...others] = plainly(text).split(/(?=[+-])/);
  const first = term(leading);
  if (first === undefined) return undefined;
  const isPower = /[\^e]/i.test(leading);
  let sum = first;
  for (const signed of others) {
    const value = term(signed.slice(1));
    if (value === undefined) return undefined;
    if (signed.startsWith("+")) sum += value;
    else if (isPower && value < first && value <= sum) sum -= value;
    else return undefined;
  }
  return sum;
}
