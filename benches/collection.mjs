// A made-up collection of similar genomes as FASTA, of any size. It is the same on every run.
import { randomSource, randomText } from "./grammars.mjs";

/** How many genomes are alive at a time. Each new one descends from one of them and replaces another. */
const ALIVE = 400;
const WIDTH = 70;
const LETTERS = Buffer.from("ACGT");

/**
 * Most changes replace a letter. One in eight drops or doubles a few.
 * @param {Buffer} parent
 * @param {(bound: number) => number} below
 * @returns {Buffer}
 */
function mutated(parent, below) {
  const at = below(parent.length);
  const before = parent.subarray(0, at);
  if (below(8) > 0) {
    const letter = below(LETTERS.length);
    return Buffer.concat([before, LETTERS.subarray(letter, letter + 1), parent.subarray(at + 1)]);
  }
  return Buffer.concat([before, parent.subarray(Math.max(0, at + below(9) - 4))]);
}

/**
 * @param {string} name
 * @param {Buffer} genome
 * @returns {Buffer}
 */
function record(name, genome) {
  const header = `>${name}\n`;
  const bytes = Buffer.alloc(header.length + genome.length + Math.ceil(genome.length / WIDTH), "\n");
  let end = bytes.write(header);
  for (let at = 0; at < genome.length; at += WIDTH) end += genome.copy(bytes, end, at, at + WIDTH) + 1;
  return bytes;
}

/**
 * Records, one a piece, until they have `bytes` in all. Each has up to five changes of its own.
 * @param {number} bytes
 * @param {number} [length] of a genome
 * @returns {Generator<Buffer>}
 */
export function* collection(bytes, length = 30_000) {
  const below = randomSource();
  /** @type {Buffer[]} */
  const alive = Array(ALIVE).fill(Buffer.from(randomText(length, "ACGT")));
  for (let number = 1, written = 0; written < bytes; number++) {
    let genome = alive[below(ALIVE)];
    for (let changes = below(6); changes > 0; changes--) genome = mutated(genome, below);
    alive[below(ALIVE)] = genome;
    const piece = record(`genome-${number}`, genome);
    written += piece.length;
    yield piece;
  }
}
