import { batch, signal } from "@preact/signals";
import type { Answer, Call, Input } from "./calls.ts";
import { Failure, type Progress } from "./protocol.ts";
import type { AskOptions, Session } from "./session.ts";

/** One call at a time, with its progress and its failure as signals. A new call cancels the last. */
export class Task {
  /** Set only once the call has taken a while. */
  readonly progress = signal<Progress | undefined>();
  readonly failure = signal<Failure | undefined>();
  #current: AbortController | undefined;

  constructor(readonly session: Session) {}

  get isRunning(): boolean {
    return this.#current !== undefined;
  }

  /** Calls `then` with the answer, unless the call fails or is cancelled. */
  async run<Name extends Call>(
    name: Name,
    input: Input<Name>,
    then: (answer: Answer<Name>) => void,
    options: Pick<AskOptions, "program" | "brief"> = {},
  ): Promise<void> {
    this.#current?.abort();
    const current = new AbortController();
    this.#current = current;
    this.progress.value = undefined;
    let latest: Progress = { stage: "Working" };
    const stopWaiting = this.session.host.wait("patience", () => {
      if (this.#current === current) this.progress.value = latest;
    });
    const onProgress = (progress: Progress) => {
      latest = progress;
      if (this.progress.peek()) this.progress.value = progress;
    };
    const outcome = await this.session.ask(name, input, { ...options, signal: current.signal, onProgress }).then(
      (answer) => ({ answer }),
      (thrown: Failure) => thrown,
    );
    stopWaiting();
    if (this.#current !== current) return;
    // It has ended, and aborting is costly enough to show in a frame.
    this.#current = undefined;
    batch(() => {
      this.cancel();
      if (outcome instanceof Failure) this.fail(outcome);
      else then(outcome.answer);
    });
  }

  protected fail(failure: Failure): void {
    this.failure.value = failure;
  }

  /** Stops the call, and forgets a failure. */
  cancel(): void {
    this.#current?.abort();
    this.#current = undefined;
    this.progress.value = this.failure.value = undefined;
  }
}
