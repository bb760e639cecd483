// A host for the page's engine, whose workers answer and whose clock moves only when a test says so.
import { DELAYS } from "../../www/model/schedule.ts";

/** Lets every promise that can settle do so. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));

class FakeWorker {
  requests = [];
  isEnded = false;

  postMessage(request) {
    this.requests.push(request);
  }

  terminate() {
    this.isEnded = true;
  }

  get inputs() {
    return this.requests.map(({ input }) => input);
  }

  report(progress) {
    this.onmessage({ data: { progress } });
  }

  finish(outcome, { holds = true, bytes = 0 } = {}) {
    this.onmessage({ data: { outcome, holds, bytes } });
    return settled();
  }
}

export class FakeHost {
  workers = [];
  losses = [];
  #now = 0;
  #timers = new Set();

  get worker() {
    return this.workers.at(-1);
  }

  async engineModule() {
    return "module";
  }

  spawn() {
    this.workers.push(new FakeWorker());
    return this.worker;
  }

  reportLoss(message) {
    this.losses.push(message);
  }

  wait(pause, then) {
    const timer = { due: this.#now + DELAYS[pause], then };
    this.#timers.add(timer);
    return () => this.#timers.delete(timer);
  }

  async pass(milliseconds) {
    this.#now += milliseconds;
    for (const timer of this.#timers) {
      if (timer.due > this.#now) continue;
      this.#timers.delete(timer);
      timer.then();
    }
    await settled();
  }
}
