/** Reads 5, 2.5 or 7/3. The engine takes such a number for exactly that fraction. */
export function readExponent(text: string): number | undefined {
  const [, top, bottom = "1"] = /^\s*(\d{1,37}(?:\.\d{0,6})?)\s*(?:\/\s*(\d{1,6})\s*)?$/.exec(text) ?? [];
  const isMixed = top?.includes(".") && bottom !== "1";
  const value = Number(top) / Number(bottom);
  return Number.isFinite(value) && !isMixed ? value : undefined;
}

/** What is wrong with an exponent as it is typed, if anything. A blank one sets no bound. */
export function faultInExponent(text: string): string | undefined {
  const isRight = !text.trim() || readExponent(text) !== undefined;
  return isRight ? undefined : "Write a number of copies, such as 5, 2.5 or 7/3.";
}
