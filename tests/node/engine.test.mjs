// The page's Session, Task and Query.
import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { signal } from "@preact/signals";
import { lossMessage } from "../../www/engine/loss.ts";
import { Query } from "../../www/engine/query.ts";
import { Session } from "../../www/engine/session.ts";
import { Task } from "../../www/engine/task.ts";
import { DELAYS } from "../../www/model/schedule.ts";
import { FakeHost, settled } from "./fake-host.mjs";

const FIRST = { source: "S = a", engine: "recompression" };
const SECOND = { source: "S = b", engine: "recompression" };

function setUp() {
  const host = new FakeHost();
  const program = signal(FIRST);
  return { host, program, session: new Session("test", host, () => program.value) };
}

/** Starts a call, cancels it once its worker has it, and gives the rejection. */
async function cancelRunning(session, options) {
  const controller = new AbortController();
  const outcome = session.ask("slow", 1, { ...options, signal: controller.signal }).catch((reason) => reason);
  await settled();
  controller.abort("cancelled");
  return outcome;
}

describe("a session", () => {
  test("asks one call at a time, and sends the module and a grammar only once", async () => {
    const { host, session } = setUp();
    const answers = Promise.all([1, 2].map((input) => session.ask("call", input, { program: FIRST })));
    await settled();
    assert.deepEqual(host.worker.requests, [{ name: "call", input: 1, program: FIRST, module: "module" }]);
    await host.worker.finish({ value: "one" });
    assert.deepEqual(host.worker.requests[1], { name: "call", input: 2 });
    await host.worker.finish({ value: "two" });
    assert.deepEqual(await answers, ["one", "two"]);
  });

  test("ends the worker of a cancelled call after the grace, and goes on in another", async () => {
    const { host, session } = setUp();
    assert.equal(await cancelRunning(session), "cancelled");
    session.ask("call", 2);
    await host.pass(DELAYS.grace - 1);
    assert.equal(host.worker.isEnded, false);
    await host.pass(1);
    assert.equal(host.workers[0].isEnded, true);
    assert.deepEqual(host.workers[1].inputs, [2]);
  });

  test("keeps a worker that finishes within the grace", async () => {
    const { host, session } = setUp();
    await cancelRunning(session);
    await host.worker.finish({ value: 1 });
    await host.pass(DELAYS.grace);
    assert.equal(host.worker.isEnded, false);
  });

  test("lets a brief call finish, unless it has a grammar to read first", async () => {
    for (const [program, isEnded] of [
      [undefined, false],
      [FIRST, true],
    ]) {
      const { host, session } = setUp();
      await cancelRunning(session, { brief: true, program });
      await host.pass(DELAYS.grace);
      assert.equal(host.worker.isEnded, isEnded);
    }
  });

  test("reports a lost worker, and gives the grammar to the next", async () => {
    const { host, session } = setUp();
    const lost = assert.rejects(session.ask("call", 1, { program: FIRST }), { message: "gone", fatal: true });
    session.ask("call", 2, { program: FIRST });
    await settled();
    await host.worker.finish({ message: "gone", fatal: true });
    await lost;
    await host.pass(DELAYS.turn);
    assert.deepEqual(host.losses, ["gone"]);
    assert.deepEqual(host.workers[1].requests[0].program, FIRST);
  });

  test("replaces a worker that has grown large, along with its grammar", async () => {
    const { host, session } = setUp();
    session.ask("call", 1, { program: FIRST });
    await settled();
    await host.worker.finish({ value: 1 }, { bytes: 2 ** 30 });
    session.ask("call", 2, { program: SECOND });
    await settled();
    assert.deepEqual(
      host.workers.map(({ isEnded }) => isEnded),
      [true, false],
    );
  });
});

describe("a task", () => {
  test("shows progress only once it has taken a while", async () => {
    const { host, session } = setUp();
    const task = new Task(session);
    task.run("call", 1, () => {});
    await settled();
    host.worker.report({ stage: "Reading", done: 0.5 });
    await host.pass(DELAYS.patience - 1);
    assert.equal(task.progress.value, undefined);
    await host.pass(1);
    assert.deepEqual(task.progress.value, { stage: "Reading", done: 0.5 });
    await host.worker.finish({ value: 1 });
    assert.equal(task.progress.value, undefined);
  });

  test("drops the answer to a call that a newer one has replaced", async () => {
    const { host, session } = setUp();
    const task = new Task(session);
    const answers = [];
    task.run("call", 1, (answer) => answers.push(answer));
    await settled();
    task.run("call", 2, (answer) => answers.push(answer));
    await host.worker.finish({ value: "old" });
    await host.worker.finish({ value: "new" });
    assert.deepEqual(answers, ["new"]);
  });

  test("keeps a failure until it is cancelled", async () => {
    const { host, session } = setUp();
    const task = new Task(session);
    task.run("call", 1, assert.fail);
    await settled();
    await host.worker.finish({ message: "refused", fatal: false });
    assert.equal(task.failure.value.message, "refused");
    task.cancel();
    assert.equal(task.failure.value, undefined);
  });
});

describe("a query", () => {
  /** A running query about one subject, whose first input has been sent. */
  async function started() {
    const parts = setUp();
    const input = signal(1);
    const query = new Query(
      parts.session,
      "call",
      () => input.value,
      () => "subject",
    );
    const stop = query.start();
    await settled();
    return { ...parts, input, query, stop };
  }

  test("asks nothing before it is started, or after it is stopped", async () => {
    const idle = setUp();
    new Query(idle.session, "call", () => 1);
    await settled();
    assert.deepEqual(idle.host.workers, []);

    const { host, input, stop } = await started();
    await host.worker.finish({ value: "one" });
    stop();
    input.value = 2;
    await settled();
    assert.deepEqual(host.worker.inputs, [1]);
  });

  test("skips to the latest input, and keeps its answer meanwhile", async () => {
    const { host, input, query } = await started();
    input.value = 2;
    input.value = 3;
    await host.worker.finish({ value: "one" });
    assert.deepEqual(host.worker.inputs, [1, 3]);
    await host.pass(DELAYS.linger);
    assert.equal(query.answer.value, "one");
  });

  test("asks a newer input that waited while a call failed", async () => {
    const { host, input, query } = await started();
    input.value = 2;
    await host.worker.finish({ message: "refused", fatal: false });
    assert.deepEqual(host.worker.inputs, [1, 2]);
    assert.equal(query.failure.value, undefined);
    await host.worker.finish({ value: "two" });
    assert.equal(query.answer.value, "two");
  });

  test("asks a failed input again only on a retry", async () => {
    const { host, query } = await started();
    await host.worker.finish({ message: "refused", fatal: false });
    assert.equal(query.failure.value.message, "refused");
    assert.deepEqual(host.worker.inputs, [1]);
    query.retry();
    await settled();
    assert.deepEqual(host.worker.inputs, [1, 1]);
  });

  test("drops the answer to an earlier input when a call fails", async () => {
    const { host, input, query } = await started();
    await host.worker.finish({ value: "one" });
    input.value = 2;
    await settled();
    await host.worker.finish({ message: "refused", fatal: false });
    assert.equal(query.answer.value, undefined);
  });

  test("lets the answer about an earlier grammar linger, but not as the current one", async () => {
    const { host, program, query } = await started();
    await host.worker.finish({ value: "first" });
    program.value = SECOND;
    await host.pass(DELAYS.linger - 1);
    assert.deepEqual([query.answer.value, query.isCurrent.value], ["first", false]);
    await host.pass(1);
    assert.equal(query.answer.value, undefined);
    assert.deepEqual(host.worker.requests[1].program, SECOND);
  });
});

describe("a lost engine", () => {
  const trap = (message) => new WebAssembly.RuntimeError(message);
  const CAUSES = [
    ["a panic", trap("unreachable"), "index out of bounds", /a bug.*index out of bounds/],
    ["a trap that is no panic", trap("memory access out of bounds"), undefined, /a bug/],
    ["a full stack", new RangeError("Maximum call stack size exceeded"), undefined, /a bug/],
    ["a failed allocation in Rust", trap("unreachable"), undefined, /out of memory/],
    ["a failed allocation in JavaScript", new RangeError("Array buffer allocation failed"), undefined, /out of memory/],
  ];
  for (const [name, thrown, panic, message] of CAUSES) {
    test(`names its cause: ${name}`, () =>
      assert.match(
        lossMessage(thrown, () => panic),
        message,
      ));
  }

  test("is not what a refusal means", () => assert.equal(lossMessage(new Error("too long"), assert.fail), undefined));
});
