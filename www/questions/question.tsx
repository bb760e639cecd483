// What every question has: it is asked while it is open, and its answer is said and drawn.
import { computed, type ReadonlySignal, useSignal, useSignalEffect } from "@preact/signals";
import type { ComponentChildren, ComponentType } from "preact";
import type { Direction } from "../../pkg/slp_playground.js";
import { addOverlay, type Overlay } from "../scene/overlay.ts";
import { Query } from "../store/query.ts";
import { type Options, options } from "../store/state.ts";
import { Status } from "../ui/Status.tsx";
import type { Answer, Call, Input } from "../worker/calls.ts";
import { sessions } from "../worker/session.ts";

export interface Question {
  /** Links hold it, so it never changes. */
  id: string;
  title: string;
  /** One sentence. */
  definition: string;
  Body: ComponentType;
  /** Goes to the next or previous of its results. */
  step?: (direction: Direction) => void;
}

/** A call that is made only while its question is open. */
export interface Asked<Name extends Call> {
  id: string;
  query: Query<Name>;
  /** The answer, once it is about the present grammar and input. */
  current: ReadonlySignal<Answer<Name> | undefined>;
}

/** `input` gives `null` while something is still to be filled in. */
export function ask<Name extends Call>(id: string, call: Name, input: (options: Options) => Input<Name> | null) {
  const isOpen = () => options.value.resultTab === "more" && options.value.question === id;
  const query = new Query(sessions.tasks, call, () => (isOpen() ? input(options.value) : null));
  return { id, query, current: computed(() => (query.isCurrent.value ? query.answer.value : undefined)) };
}

interface Parts<Found> extends Omit<Question, "id" | "Body"> {
  inputs?: ComponentChildren;
  /** What is said if the answer is `null`. */
  none?: string;
  say: (found: Found) => ComponentChildren;
  /** Under what is said, and not read out when it changes. */
  browser?: ComponentChildren;
  draw: (found: Found) => Overlay | undefined;
}

export function define<Name extends Call>(
  { id, query, current }: Asked<Name>,
  { inputs, none, say, browser, draw, ...rest }: Parts<NonNullable<Answer<Name>>>,
): Question {
  addOverlay(() => (current.value ? draw(current.value) : undefined));
  function Body() {
    const [answer, isCancelled] = [query.answer.value, useSignal(false)];
    useSignalEffect(() => {
      if (query.progress.value || query.failure.value || query.isCurrent.value) isCancelled.value = false;
    });
    const cancel = () => {
      query.cancel();
      isCancelled.value = true;
    };
    return (
      <>
        {inputs}
        <Status task={query} retry={() => query.retry()} cancel={cancel} />
        <div class="answer" role="status">
          {isCancelled.value && (
            <p>
              Cancelled.{" "}
              <button type="button" onClick={() => query.retry()}>
                Ask again
              </button>
            </p>
          )}
          {answer === null ? <p>{none}</p> : answer && say(answer as NonNullable<Answer<Name>>)}
        </div>
        {answer && browser}
      </>
    );
  }
  return { id, Body, ...rest };
}
