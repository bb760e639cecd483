// A run's least exponent as it is typed, on the page or in the command.

/** The engine takes numerators and denominators below this. */
const LIMIT = 2n ** 127n;
/** A program prints a float with so many digits, as it does 7/3 in 2.3333333333333335. */
const FLOAT_DIGITS = [16, 17];

/**
 * Reads 5, 2.5 or 7/3 as an exact fraction. A printed float stays a float, which the engine takes for the simple
 * fraction that rounds to it. A number with too many digits for the engine is rounded to a float too.
 * @param {string} text
 * @returns {{ numerator: bigint, denominator: bigint } | number | undefined}
 */
export function readExponent(text) {
  const [, whole, decimals = "", below = "1"] = /^(\d+)(?:\.(\d*))?(?:\s*\/\s*(\d+))?$/.exec(text.trim()) ?? [];
  if (whole === undefined || BigInt(below) === 0n) return undefined;
  const numerator = BigInt(whole + decimals);
  const denominator = BigInt(below) * 10n ** BigInt(decimals.length);
  const fits = numerator < LIMIT && denominator < LIMIT;
  const isPrintedFloat = decimals !== "" && FLOAT_DIGITS.includes(whole.length + decimals.length);
  if (fits && !isPrintedFloat) return { numerator, denominator };
  const float = Number(text);
  return Number.isFinite(float) ? float : undefined;
}
