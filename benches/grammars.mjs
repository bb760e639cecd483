// The grammars that are measured, as source text. All are the same on every run.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { Slp } from "../js/node.js";
import { generate } from "../pkg/slp_playground.js";

/** @type {(k: number) => string} */
export const fibonacci = (k) => generate("fibonacci", k);
/** @type {(k: number) => string} */
export const thueMorse = (k) => generate("thue-morse", k);

/**
 * A seeded source of whole numbers below a bound (xorshift).
 * @returns {(bound: number) => number}
 */
function randomSource() {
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
  const below = randomSource();
  return sourceOf(Slp.fromText(Array.from({ length }, () => "ACGT"[below(4)]).join("")));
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
