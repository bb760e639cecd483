// It takes ten million rules to meet the limit, so this test has a file of its own, which runs beside the others.
import assert from "node:assert/strict";
import { createCipheriv } from "node:crypto";
import { test } from "node:test";
import { Slp } from "slp-playground";

test("an endless file that does not compress is refused with how far it got", async () => {
  const cipher = createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16));
  const noise = new ReadableStream({ pull: (stream) => stream.enqueue(cipher.update(Buffer.alloc(65_536))) });
  let read = 0;
  const error = await Slp.fromStream(noise, { format: "bytes", onProgress: (bytes) => (read = bytes) }).catch((e) => e);
  assert.equal(error.kind, "limit");
  const symbols = Number(/its first (\d+) symbols .* limit of 10000000/.exec(error.message)[1]);
  // Even noise fits if it is no longer than `fromText` allows.
  assert(symbols > 17_000_000 && Math.abs(symbols - read) < 100_000, error.message);
  assert.equal(Slp.parse("S = aa").countRuns(), 1n);
});
