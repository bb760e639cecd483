// What the package tells its host: progress, and failures that are no refusals.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { Slp } from "slp-playground";
import { guard } from "../../js/guard.js";

/** Counts the runs of a new grammar with `callback` listening. */
function analyse(callback) {
  const slp = Slp.generate("fibonacci", 100);
  Slp.onProgress(callback);
  try {
    return slp.countRuns();
  } finally {
    Slp.onProgress(undefined);
  }
}

test("progress is reported at most every 50 ms, until it is turned off", (t) => {
  let time = 0;
  t.mock.method(performance, "now", () => (time += 20));
  const reports = [];
  analyse((stage, done) => reports.push({ stage, done, time }));
  const count = reports.length;
  assert(count > 10);
  assert(reports.every(({ stage, done }) => stage.length > 0 && done >= 0 && done <= 1));
  assert(reports.slice(1).every((report, at) => report.time - reports[at].time === 60));
  Slp.generate("fibonacci", 100).countRuns();
  assert.equal(reports.length, count);
});

test("a progress callback that calls an Slp is refused, and the work goes on", () => {
  const other = Slp.fromText("aa");
  const refusals = [];
  const runs = analyse(() => {
    try {
      other.countRuns();
    } catch (error) {
      refusals.push(error.message);
    }
  });
  assert.equal(refusals[0], "a progress callback cannot call an Slp");
  assert.equal(runs, analyse(undefined));
});

test("a freed Slp says so", () => {
  const slp = Slp.fromText("ab");
  slp.free();
  for (const use of [() => slp.length, () => slp.runs()]) {
    assert.throws(use, { kind: "argument", message: "this Slp has been freed" });
  }
});

test("freeing or disposing of a freed Slp does nothing", () => {
  const slp = Slp.fromText("ab");
  slp.free();
  // This one may take the memory that the first had.
  const later = Slp.fromText("cd");
  slp.free();
  slp[Symbol.dispose]();
  assert.equal(later.extract(), "cd");
  assert.throws(() => slp.length, /has been freed/);
});

test("running out of memory is reported as that", () => {
  const program = `
    import { Slp } from "${import.meta.resolve("slp-playground")}";
    try { Slp.parse("S = a^16000000").extract(); } catch (error) { console.log(error.kind); }`;
  const flags = ["--wasm-max-mem-pages=100", "--input-type=module", "--eval", program];
  assert.equal(execFileSync(process.execPath, flags, { encoding: "utf8" }).trim(), "memory");
});

test("a trap that follows a panic is reported as a bug, with the panic's message", () => {
  class Trapping {
    countRuns() {
      throw new WebAssembly.RuntimeError("unreachable");
    }
  }
  const panics = ["index out of bounds"];
  guard(Trapping, () => panics.pop());
  assert.throws(() => new Trapping().countRuns(), { kind: "bug", message: /index out of bounds/ });
  assert.throws(() => new Trapping().countRuns(), { kind: "memory" });
});
