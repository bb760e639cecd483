// The grammars that are measured, as source text. All are the same on every run.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Slp } from "../js/node.js";

/** @type {(k: number) => string} */
export const fibonacci = (k) => Slp.generate("fibonacci", k).toString();
/** @type {(k: number) => string} */
export const thueMorse = (k) => Slp.generate("thue-morse", k).toString();

/**
 * A seeded source of whole numbers below a bound (xorshift).
 * @returns {(bound: number) => number}
 */
export function randomSource() {
  let state = 2463534242;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

/**
 * @param {Slp} slp
 * @returns {string}
 */
function sourceOf(slp) {
  const source = slp.toString();
  slp.free();
  return source;
}

/**
 * The grammar that the page makes of a file.
 * @param {string} path
 * @returns {string}
 */
export function ofFile(path) {
  return sourceOf(Slp.fromFiles([{ name: basename(path), bytes: readFileSync(path) }]));
}

/**
 * The RePair grammar of random DNA, which hardly compresses: about a rule for every four letters.
 * @param {number} length
 * @returns {string}
 */
export function randomDna(length) {
  return sourceOf(Slp.fromText(randomText(length, "ACGT")));
}

/**
 * @param {number} length
 * @param {string} alphabet
 * @returns {string}
 */
export function randomText(length, alphabet) {
  const below = randomSource();
  return Array.from({ length }, () => alphabet[below(alphabet.length)]).join("");
}

/**
 * A grammar as high as it is large: each rule adds one random letter to the one before.
 * @param {number} size
 * @param {"left" | "right"} lean
 * @returns {string}
 */
export function chain(size, lean) {
  /** @type {(letter: string, i: number) => string} */
  const body = (letter, i) => (lean === "left" ? `X${i} ${letter}` : `${letter} X${i}`);
  return [...randomText(size, "ab")].map((letter, i) => `X${i + 1} = ${i ? body(letter, i) : letter}`).join("\n");
}

/**
 * About `size` rules for a text of about 2^`bits` letters. Each rule of a layer joins two of the
 * layer below, chosen at random but so that all are used, and a balanced tree joins the top layer.
 * @param {number} size
 * @param {number} bits
 * @returns {string}
 */
export function layered(size, bits) {
  const below = randomSource();
  let layers = bits;
  while (Math.log2(size / (layers + 1)) + layers > bits + 0.5) layers--;
  const width = Math.round(size / (layers + 1));
  const lines = [..."ACGT"].map((letter, i) => `X${i + 1} = '${letter}'`);
  let lower = [1, 2, 3, 4];
  for (let layer = 0; layer < layers; layer++) {
    const previous = lower;
    lower = Array.from({ length: width }, (_, i) =>
      lines.push(`X${lines.length + 1} = X${previous[i % previous.length]} X${previous[below(previous.length)]}`),
    );
  }
  for (let i = 0; i + 1 < lower.length; i += 2) {
    lower.push(lines.push(`X${lines.length + 1} = X${lower[i]} X${lower[i + 1]}`));
  }
  return lines.join("\n");
}
