// Whole numbers of any size as they are typed, on the page or in the command.

export const SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

/**
 * A decimal times a whole number, if the product is whole.
 * @param {string} decimal
 * @param {bigint} factor
 * @returns {bigint | undefined}
 */
function times(decimal, factor) {
  const [whole, decimals = ""] = decimal.split(".");
  const product = BigInt(whole + decimals) * factor;
  const scale = 10n ** BigInt(decimals.length);
  return product % scale === 0n ? product / scale : undefined;
}

/** 2^64 or 3.5×10^20 */
const POWER = /^(?:(\d{1,80}(?:\.\d+)?)[×x*·])?(\d{1,40})\^(\d{1,3})$/;
/** 1234 or 1.5e20. A point needs an exponent, since many people write 1.000 for a thousand. */
const DECIMAL = /^(\d{1,80}(?:\.\d+(?=e))?)(?:e(\d{1,2}))?$/i;

/**
 * @param {string} text
 * @returns {bigint | undefined}
 */
function term(text) {
  const [, factor = "1", base, exponent] = POWER.exec(text) ?? [];
  if (base) return times(factor, BigInt(base) ** BigInt(exponent));
  const [, decimal, zeros = "0"] = DECIMAL.exec(text) ?? [];
  return decimal ? times(decimal, 10n ** BigInt(zeros)) : undefined;
}

/**
 * Without the signs that group digits, and with one way to write a power and a minus.
 * @param {string} text
 * @returns {string}
 */
function plainly(text) {
  /** @param {string} raised */
  const lowered = (raised) => `^${[...raised].map((digit) => SUPERSCRIPTS.indexOf(digit)).join("")}`;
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
 * @param {string} text
 * @returns {bigint | undefined}
 */
export function readInteger(text) {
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
