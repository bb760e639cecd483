import { batch, effect, signal, untracked } from "@preact/signals";
import type { Activity, Stop } from "../lib/activity.ts";
import { activity } from "../lib/activity.ts";
import { toJson } from "../lib/json.ts";
import type { Answer, Call, Input } from "./calls.ts";
import type { Failure, Program } from "./protocol.ts";
import type { Session } from "./session.ts";
import { Task } from "./task.ts";

interface Question<Name extends Call> {
  program: Program;
  input: Input<Name>;
  key: string;
  subject: string;
}

/**
 * The answer to a call about the current grammar, asked again whenever the grammar changes or a
 * signal that `input` reads. An input of `null` asks nothing, and neither does a query that has not
 * been started.
 *
 * A change cancels the running call. But for quick calls that follow the view, `subject` gives
 * what they are about apart from the view. While that stays the same, a running call finishes, the
 * latest input is asked next, and the last answer stays meanwhile. A quick call also finishes
 * when it is cancelled, so a slow one with a subject must say that it is not `brief`.
 */
export class Query<Name extends Call> extends Task implements Activity {
  readonly answer = signal<Answer<Name> | undefined>();
  /** Whether there is an answer, and about the present grammar and subject. */
  readonly isCurrent = signal(false);
  #wanted: Question<Name> | undefined;
  #asked: Question<Name> | undefined;
  #stopLingering: Stop | undefined;
  readonly #asking = activity(() => {
    const stop = effect(() => {
      const question = this.#question();
      untracked(() => this.#want(question));
    });
    return () => {
      stop();
      this.#want(undefined);
    };
  });

  constructor(
    session: Session,
    readonly call: Name,
    readonly input: () => Input<Name> | null,
    readonly subject?: () => unknown,
    readonly brief = Boolean(subject),
  ) {
    super(session);
  }

  start(): Stop {
    return this.#asking.start();
  }

  /** Asks again, after a failure or after `cancel`. */
  retry(): void {
    this.cancel();
    this.#ask();
  }

  /** A failure is of no interest once a newer input waits, so that is asked instead. */
  protected override fail(failure: Failure): void {
    if (this.#wanted !== this.#asked) {
      this.#ask();
      return;
    }
    super.fail(failure);
    this.#publish(undefined);
  }

  #question(): Question<Name> | undefined {
    const program = this.session.about();
    const input = program ? this.input() : null;
    if (!program || input === null) return undefined;
    const key = toJson(input);
    return { program, input, key, subject: this.subject ? toJson(this.subject()) : key };
  }

  #want(question: Question<Name> | undefined): void {
    const last = this.#wanted;
    const sameSubject = last?.program === question?.program && last?.subject === question?.subject;
    if (sameSubject && last?.key === question?.key) return;
    this.#wanted = question;
    if (!sameSubject) {
      this.cancel();
      this.isCurrent.value = false;
      this.#stopLingering ??= this.session.host.wait("linger", () => this.#publish(undefined));
    }
    if (!this.isRunning) this.#ask();
  }

  #ask(): void {
    const question = this.#wanted;
    if (!question) return;
    this.#asked = question;
    const then = (answer: Answer<Name>) => {
      this.#publish(answer);
      if (this.#wanted !== question) this.#ask();
    };
    this.run(this.call, question.input, then, { program: question.program, brief: this.brief });
  }

  #publish(answer: Answer<Name> | undefined): void {
    this.#stopLingering?.();
    this.#stopLingering = undefined;
    batch(() => {
      this.answer.value = answer;
      this.isCurrent.value = answer !== undefined;
    });
  }
}
