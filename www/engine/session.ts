import type { Answer, Call, Input } from "./calls.ts";
import type { Host } from "./host.ts";
import { Failure, type Program, type Progress, type Reply, type Request } from "./protocol.ts";

/** WebAssembly memory never shrinks, so a worker that grew past this lasts only as long as its grammar. */
const KEPT_BYTES = 128 * 2 ** 20;

export interface AskOptions {
  /** The grammar that the call finds in `held`. */
  program?: Program;
  /** Rejects the call with the signal's reason, and stops its worker if it is running. */
  signal?: AbortSignal;
  /** Lets a cancelled call finish, for one that is cheaper than what its worker would lose. */
  brief?: boolean;
  onProgress?: (progress: Progress) => void;
}

interface Job extends AskOptions {
  name: Call;
  input: unknown;
  resolve: (value: unknown) => void;
  reject: (reason: unknown) => void;
}

/** A queue of calls to one worker, which starts when needed and is replaced when stopped or lost. */
export class Session {
  #worker: Worker | undefined;
  #holds: Program | undefined;
  #bytes = 0;
  #running: Job | undefined;
  #waiting: Job[] = [];

  constructor(
    readonly name: string,
    readonly host: Host,
    /** The grammar that its queries are about, if there is one. It may read signals. */
    readonly about: () => Program | undefined,
    /** Whether its calls may use the names and lines of rules. If not, it is given numbers where there are any. */
    readonly usesNames = true,
  ) {}

  /** Rejects with a `Failure`, unless it is cancelled. */
  ask<Name extends Call>(name: Name, input: Input<Name>, options: AskOptions = {}): Promise<Answer<Name>> {
    return new Promise((resolve, reject) => {
      options.signal?.throwIfAborted();
      const job: Job = { ...options, name, input, resolve: resolve as Job["resolve"], reject };
      options.signal?.addEventListener("abort", () => this.#cancel(job), { once: true });
      this.#waiting.push(job);
      this.#advance();
    });
  }

  #cancel(job: Job): void {
    job.reject(job.signal?.reason);
    this.#waiting = this.#waiting.filter((other) => other !== job);
    if (this.#running !== job || job.brief) return;
    this.host.wait("grace", () => {
      if (this.#running !== job) return;
      this.#stop();
      this.#finish();
    });
  }

  #advance(): void {
    if (this.#running) return;
    const job = this.#waiting.shift();
    if (!job) return;
    this.#running = job;
    this.host
      .engineModule()
      .then((module) => this.#running === job && this.#send(job, module))
      .catch((error) => this.#running === job && this.#lose(`The engine could not be started: ${error.message}.`));
  }

  #lacks(program: Program | undefined): program is Program {
    return program !== undefined && (program.source !== this.#holds?.source || program.engine !== this.#holds.engine);
  }

  #send(job: Job, module: WebAssembly.Module): void {
    const { name, input, program, signal } = job;
    if (signal?.aborted) {
      this.#finish();
      return;
    }
    const request: Request = { name, input };
    if (this.#lacks(program)) {
      job.brief = false;
      if (this.#bytes > KEPT_BYTES) this.#stop();
      const { source, numbers, engine } = program;
      this.#holds = { source, engine };
      request.program = { source: numbers && !this.usesNames ? numbers : source, engine };
    }
    if (!this.#worker) {
      request.module = module;
      this.#worker = this.host.spawn(this.name);
      this.#worker.onmessage = ({ data }) => this.#receive(data);
      this.#worker.onerror = this.#worker.onmessageerror = () =>
        this.#lose("The engine's worker stopped unexpectedly.");
    }
    this.#worker.postMessage(request);
  }

  #receive(reply: Reply): void {
    const job = this.#running;
    if ("progress" in reply) {
      if (!job?.signal?.aborted) job?.onProgress?.(reply.progress);
      return;
    }
    const { outcome, holds, bytes } = reply;
    this.#bytes = bytes;
    if (!holds) this.#holds = undefined;
    if (!holds && bytes > KEPT_BYTES) this.#stop();
    if ("value" in outcome) job?.resolve(outcome.value);
    else if (!outcome.fatal) job?.reject(new Failure(outcome.message, false, outcome.mistakes));
    else {
      this.#lose(outcome.message);
      return;
    }
    this.#finish();
  }

  #lose(message: string): void {
    this.host.reportLoss(message);
    this.#running?.reject(new Failure(message, true));
    this.#stop();
    this.#finish();
  }

  #stop(): void {
    if (this.#worker) {
      this.#worker.onmessage = this.#worker.onerror = this.#worker.onmessageerror = null;
      this.#worker.terminate();
    }
    this.#worker = this.#holds = undefined;
    this.#bytes = 0;
  }

  #finish(): void {
    this.#running = undefined;
    // The last answer may cancel the calls about an earlier grammar, before that is read again.
    if (this.#lacks(this.#waiting[0]?.program)) this.host.wait("turn", () => this.#advance());
    else this.#advance();
  }
}
