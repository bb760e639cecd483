// `Slp.fromStream`: waits for the pieces of a file and feeds them to the engine.
import { FileStream, takePanic } from "../pkg/slp_playground.js";
import { explainingTraps, failure, refuseOptions } from "./guard.js";

/** Bytes that the engine is given at a time, so that a huge piece has progress and can be aborted too. */
const STEP = 2 ** 18;
/** Milliseconds of work after which the event loop gets a turn. */
const TURN = 50;

/** @typedef {AsyncIterable<Uint8Array> | ReadableStream<Uint8Array>} Pieces */
/** @typedef {{ next(): Promise<{ done?: boolean, value?: unknown }>, stop(reason: unknown): unknown }} Supply */

/**
 * One way to read both kinds of source. Not every browser can iterate over a `ReadableStream`.
 * @param {Pieces} pieces
 * @returns {Supply}
 */
function supplyOf(pieces) {
  const source = Object(pieces);
  if (typeof source.getReader === "function") {
    if (source.locked) throw failure("argument", "pieces: this stream is being read already");
    const reader = source.getReader();
    return { next: () => reader.read(), stop: (reason) => reader.cancel(reason) };
  }
  if (typeof source[Symbol.asyncIterator] === "function") {
    const iterator = source[Symbol.asyncIterator]();
    return { next: () => iterator.next(), stop: () => iterator.return?.() };
  }
  throw failure("argument", "pieces: expected a ReadableStream or an async iterable, such as file.stream()");
}

/**
 * The next piece. An abort ends the wait for it, since a stalled source may never answer.
 * @param {Supply} supply
 * @param {AbortSignal} [signal]
 * @returns {Promise<Uint8Array | undefined>}
 */
async function nextPiece(supply, signal) {
  signal?.throwIfAborted();
  let onAbort = () => {};
  const { done, value } = await new Promise((resolve, reject) => {
    onAbort = () => reject(signal?.reason);
    signal?.addEventListener("abort", onAbort);
    Promise.resolve(supply.next()).then(resolve, reject);
  }).finally(() => signal?.removeEventListener("abort", onAbort));
  if (done) return undefined;
  if (value instanceof Uint8Array) return value;
  throw failure("argument", `pieces: each must be a Uint8Array, not of the type ${typeof value}`);
}

/**
 * Gives all pieces to `file`. After a failure the source is told to stop.
 * @param {Pieces} pieces
 * @param {{ push(piece: Uint8Array): void }} file
 * @param {{ signal?: AbortSignal, onProgress?: (bytes: number) => void }} watch
 */
async function feed(pieces, file, { signal, onProgress }) {
  const supply = supplyOf(pieces);
  let bytes = 0;
  let turnBegan = performance.now();
  try {
    for (let piece = await nextPiece(supply, signal); piece; piece = await nextPiece(supply, signal)) {
      for (let at = 0; at < piece.length; at += STEP) {
        const step = piece.subarray(at, at + STEP);
        file.push(step);
        bytes += step.length;
        onProgress?.(bytes);
        // A source that is always ready would keep timers and clicks waiting. A hidden tab's timers
        // are slow, so only a caller who watches pays for this.
        if ((signal || onProgress) && performance.now() - turnBegan > TURN) {
          await new Promise((resolve) => setTimeout(resolve));
          turnBegan = performance.now();
        }
        signal?.throwIfAborted();
      }
    }
  } catch (error) {
    // The first failure is the one to report, and a stalled source must not delay it.
    Promise.resolve()
      .then(() => supply.stop(error))
      .catch(() => {});
    throw error;
  }
}

/** @param {FileStream} file */
function release(file) {
  try {
    file.free();
  } catch {
    // After a trap it is still in use and cannot be freed, and that error must not hide the trap's.
  }
}

/** @type {typeof import("../pkg/slp_playground.js").Slp.fromStream} */
export async function fromStream(pieces, options, ...surplus) {
  refuseOptions("fromStream", surplus);
  // This checks all the options.
  const file = new FileStream(options);
  /** @param {Uint8Array} piece */
  const push = (piece) => explainingTraps(() => file.push(piece), takePanic);
  try {
    await feed(pieces, { push }, options ?? {});
    return explainingTraps(() => file.toSlp(), takePanic);
  } finally {
    release(file);
  }
}
