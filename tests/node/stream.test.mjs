// Slp.fromStream: it reads as fromFiles does, and can be watched and stopped.

import assert from "node:assert/strict";
import { Readable } from "node:stream";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { Slp } from "slp-playground";
import { collection } from "../../benches/collection.mjs";
import { FileStream } from "../../pkg/slp_playground.js";

/** Past the size up to which RePair is used. */
const LARGE = Buffer.concat([...collection(1_500_000, 5000)]);
const SMALL = Buffer.from(">one\nacgt\r\nAC\n>two é\nTT\n");

async function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

/** A source that never ends, and says whether it was told to. */
function endless(piece) {
  const source = new ReadableStream({
    pull: (stream) => (piece ? stream.enqueue(piece) : new Promise(() => {})),
    cancel: () => (source.isCancelled = true),
  });
  return source;
}

const facts = (slp) => [String(slp), slp.format, slp.warnings, slp.records];
const nextTurn = () => new Promise((resolve) => setTimeout(resolve));

test("a stream gives the grammar of fromFiles, wherever its pieces break", async () => {
  const files = [
    ["small.fa", SMALL, [1, 5]],
    ["rules.slp", Buffer.from("My grammar\nS = A A, A = ab"), [1]],
    ["large.fa", LARGE, [997, 65_536, LARGE.length]],
    ["large.fa.gz", gzipSync(LARGE), [1000]],
    ["large.txt", Buffer.from("naïve 🧬 text. ".repeat(90_000)), [4099]],
  ];
  for (const [name, bytes, sizes] of files) {
    const whole = facts(Slp.fromFiles([{ name, bytes }]));
    for (const size of sizes) assert.deepEqual(facts(await Slp.fromStream(inPieces(bytes, size), { name })), whole);
  }
});

test("each record of a large file has its own letters and runs", async () => {
  const slp = await Slp.fromStream(Readable.from(collection(1_500_000, 5000)));
  const records = String(LARGE).split(">").slice(1);
  assert.equal(slp.records.length, records.length);
  for (const number of [0, 150, records.length - 1]) {
    const [header, ...lines] = records[number].split("\n");
    const { name, ...range } = slp.records[number];
    assert.deepEqual([name, slp.extract(range)], [header, lines.join("")]);
    assert.equal(slp.countRuns(range), Slp.fromText(lines.join("")).countRuns());
  }
  assert(slp.size < LARGE.length / 100);
});

test("a small file keeps RePair's grammar, and the format can be chosen", async () => {
  const slp = await Slp.fromStream(new Blob([SMALL]).stream(), { format: "text" });
  assert.equal(String(slp), String(Slp.fromText(String(SMALL))));
});

test("more records than there are private-use symbols stay apart", async () => {
  const count = 140_000;
  const slp = await Slp.fromStream(inPieces(Buffer.from(">r\nAAC\n".repeat(count)), 65_536), { name: "a.fa" });
  assert.equal(slp.countRuns(), BigInt(count));
  assert.deepEqual(slp.records.at(-1), { name: "r", start: slp.length - 3n, end: slp.length });
  const tail = slp.slice({ start: slp.length - 7n });
  assert.equal(Slp.parse(String(tail)).records.length, 2);
});

test("progress counts the bytes, within a huge piece too", async () => {
  const reports = [];
  await Slp.fromStream(inPieces(LARGE, LARGE.length), { onProgress: (bytes) => reports.push(bytes) });
  assert(reports.length > 2 && reports.every((bytes, at) => bytes > (reports[at - 1] ?? 0)));
  assert.equal(reports.at(-1), LARGE.length);
});

test("an abort stops a source that is always ready, and one that has stalled", async () => {
  for (const source of [endless(Buffer.from("ACGT".repeat(1000))), endless()]) {
    const controller = new AbortController();
    const reason = new Error("enough");
    setTimeout(() => controller.abort(reason), 20);
    await assert.rejects(Slp.fromStream(source, { signal: controller.signal }), reason);
    await nextTurn();
    assert(source.isCancelled);
  }
  await assert.rejects(Slp.fromStream(inPieces(SMALL, 5), { signal: AbortSignal.abort() }), { name: "AbortError" });
});

test("a refusal names its cause and stops the source", async () => {
  const source = endless(Buffer.from(`>one\n${"ACGT\n".repeat(1000)}AC?GT\n`));
  await assert.rejects(Slp.fromStream(source, { name: "bad.fa" }), { kind: "format", message: /bad\.fa.*line 1002/ });
  await nextTurn();
  assert(source.isCancelled);

  const cut = gzipSync(LARGE).subarray(0, -20);
  await assert.rejects(Slp.fromStream(inPieces(cut, 999), { name: "a.fa.gz" }), {
    kind: "format",
    message: /a\.fa\.gz/,
  });
  await assert.rejects(Slp.fromStream(inPieces(SMALL.subarray(0, 0), 1)), /empty/);
});

test("the failure of a source or of a callback comes through as it is", async () => {
  const failure = new Error("the disk is gone");
  const fail = () => {
    throw failure;
  };
  await assert.rejects(Slp.fromStream(new ReadableStream({ pull: fail })), failure);
  await assert.rejects(Slp.fromStream(inPieces(SMALL, 5), { onProgress: fail }), failure);
});

test("a trap while a file is read names its cause, as in every other call", async (t) => {
  const trap = new WebAssembly.RuntimeError("unreachable");
  const failWith = (error) => () => {
    throw error;
  };
  t.mock.method(FileStream.prototype, "push", failWith(trap));
  t.mock.method(FileStream.prototype, "free", failWith(new Error("it is borrowed")));
  await assert.rejects(Slp.fromStream(inPieces(SMALL, 5)), { kind: "memory", cause: trap });
});

test("wrong arguments are refused by name", async () => {
  const locked = new Blob([SMALL]).stream();
  locked.getReader();
  const pieces = () => inPieces(SMALL, 5);
  for (const [args, message] of [
    [[], /pieces/],
    [[SMALL], /pieces/],
    [[locked], /being read already/],
    [[Readable.from(["text"])], /Uint8Array/],
    [[pieces(), { nmae: "a" }], /nmae/],
    [[pieces(), { name: 5 }], /name/],
    [[pieces(), { format: "word" }], /format/],
    [[pieces(), { signal: new AbortController() }], /signal/],
    [[pieces(), { onProgress: true }], /onProgress/],
  ]) {
    await assert.rejects(Slp.fromStream(...args), { kind: "argument", message });
  }
});
