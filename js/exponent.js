// A run's least exponent as it is typed, on the page or in the command.

/** The engine takes numerators and denominators below this. */
const LIMIT = 2n ** 127n;

/**
 * Reads 5, 2.5 or 7/3 as an exact fraction.
 * @param {string} text
 * @returns {{ numerator: bigint, denominator: bigint } | undefined}
 */
export function readExponent(text) {
  const [, whole, decimals = "", below = "1"] = /^(\d+)(?:\.(\d*))?(?:\s*\/\s*(\d+))?$/.exec(text.trim()) ?? [];
  if (whole === undefined) return undefined;
  const numerator = BigInt(whole + decimals);
  const denominator = BigInt(below) * 10n ** BigInt(decimals.length);
  const fits = numerator < LIMIT && denominator > 0n && denominator < LIMIT;
  return fits ? { numerator, denominator } : undefined;
}
