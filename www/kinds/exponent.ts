import { readExponent } from "../../js/exponent.js";

/** What is wrong with an exponent as it is typed, if anything. A blank one sets no bound. */
export function faultInExponent(text: string): string | undefined {
  const isRight = !text.trim() || readExponent(text) !== undefined;
  return isRight ? undefined : "Write a number of copies, such as 5, 2.5 or 7/3.";
}
