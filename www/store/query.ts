import { batch, effect, signal, untracked } from "@preact/signals";
import type { Answer, Call, Input } from "../worker/calls.ts";
import type { Program } from "../worker/protocol.ts";
import { type Session, sessions } from "../worker/session.ts";
import { Task } from "../worker/task.ts";
import { grammar, program } from "./grammar.ts";
import { toJson } from "./snapshot.ts";

/** An outdated answer stays for this many milliseconds, so that typing does not make the page blink. */
const LINGER = 120;

interface Question<Name extends Call> {
  program: Program;
  input: Input<Name>;
  key: string;
  subject: string;
}

/**
 * The answer to a call about the current grammar, asked again whenever the grammar changes or a
 * signal that `input` reads. An input of `null` asks nothing.
 *
 * A change cancels the running call. But for quick calls that follow the view, `subject` gives
 * what they are about apart from the view. While that stays the same, a running call finishes, the
 * latest input is asked next, and the last answer stays meanwhile. A quick call also finishes
 * when it is cancelled, so a slow one with a subject must say that it is not `brief`.
 */
export class Query<Name extends Call> extends Task {
  readonly answer = signal<Answer<Name> | undefined>();
  /** Whether there is an answer, and about the present grammar and subject. */
  readonly isCurrent = signal(false);
  #wanted: Question<Name> | undefined;
  #expiry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    session: Session,
    readonly call: Name,
    input: () => Input<Name> | null,
    readonly subject?: () => unknown,
    readonly brief = Boolean(subject),
  ) {
    super(session);
    effect(() => {
      const about = session === sessions.reader ? grammar.value : program.value;
      const asked = about ? input() : null;
      const key = toJson(asked);
      const question =
        about && asked !== null
          ? { program: about, input: asked, key, subject: subject ? toJson(subject()) : key }
          : undefined;
      untracked(() => this.#want(question));
    });
  }

  /** Asks again, after a failure or after `cancel`. */
  retry(): void {
    this.cancel();
    this.#ask();
  }

  #want(question: Question<Name> | undefined): void {
    const last = this.#wanted;
    const sameSubject = last?.program === question?.program && last?.subject === question?.subject;
    if (sameSubject && last?.key === question?.key) return;
    this.#wanted = question;
    if (!sameSubject) {
      this.cancel();
      this.isCurrent.value = false;
      this.#expiry ??= setTimeout(() => this.#publish(undefined), LINGER);
    }
    if (!this.isRunning) this.#ask();
  }

  #ask(): void {
    const question = this.#wanted;
    if (!question) return;
    const then = (answer: Answer<Name>) => {
      this.#publish(answer);
      if (this.#wanted !== question) this.#ask();
    };
    this.run(this.call, question.input, then, { program: question.program, brief: this.brief });
  }

  #publish(answer: Answer<Name> | undefined): void {
    clearTimeout(this.#expiry);
    this.#expiry = undefined;
    batch(() => {
      this.answer.value = answer;
      this.isCurrent.value = answer !== undefined;
    });
  }
}
