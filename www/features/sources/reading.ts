// In a worker: from files to what the engine makes of them.

import * as wasm from "../../../pkg/slp_playground.js";
import { reply } from "../../engine/reply.ts";
import { grouped } from "../../lib/numbers.ts";

/** Bytes that are fetched at a time, and the fewer that the engine is given between two looks at the clock. */
const PIECE = 2 ** 22;
const STEP = 2 ** 18;
/** Milliseconds between two reports of progress. */
const REPORT_INTERVAL = 100;

async function bytesOf(file: File, start: number, end: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(start, end).arrayBuffer());
  } catch {
    throw new Error(`${file.name} can no longer be read; it may have been changed or moved, so choose it again`);
  }
}

/** The file in steps. The next piece is fetched while the engine works on this one. */
async function* stepsOf(file: File): AsyncGenerator<Uint8Array> {
  let next = bytesOf(file, 0, PIECE);
  for (let start = 0; start < file.size; start += PIECE) {
    const piece = await next;
    next = bytesOf(file, start + PIECE, start + 2 * PIECE);
    // Nobody waits for it if the engine refuses the file first.
    next.catch(() => {});
    for (let at = 0; at < piece.length; at += STEP) yield piece.subarray(at, at + STEP);
  }
}

function report(bytes: number, size: number): void {
  const megabytes = (amount: number) => grouped(Math.round(amount / 1e6));
  const stage = size < 2e6 ? "Reading" : `Read ${megabytes(bytes)} of ${megabytes(size)} MB`;
  reply({ progress: { stage, done: bytes / size } });
}

/** One file of any size. It is never held whole. */
async function streamed(file: File, choice?: wasm.Reading): Promise<wasm.OpenedFiles> {
  const stream = new wasm.FileStream({ ...choice, name: file.name });
  let bytes = 0;
  let reportedAt = performance.now();
  try {
    for await (const step of stepsOf(file)) {
      stream.push(step);
      bytes += step.length;
      if (performance.now() - reportedAt < REPORT_INTERVAL) continue;
      reportedAt = performance.now();
      report(bytes, file.size);
    }
    return stream.toOpened();
  } finally {
    stream.free();
  }
}

export async function read(files: File[], choice?: wasm.Reading): Promise<wasm.OpenedFiles> {
  if (files.length === 1) return streamed(files[0], choice);
  const { limit } = wasm.fileChoices();
  // The engine refuses more than two files by their number alone.
  const isPair = files.length === 2;
  const large = files.find(({ size }) => isPair && size > limit);
  if (large)
    throw new Error(`${grouped(large.size)} bytes are past the limit of ${grouped(limit)} for one of two files`);
  const whole = async (file: File) => ({ name: file.name, bytes: await bytesOf(file, 0, isPair ? file.size : 0) });
  return wasm.openFiles(await Promise.all(files.map(whole)), choice);
}
