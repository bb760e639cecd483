// What every question has: it is asked while it is open, and its answer is said and drawn.

import { computed, type ReadonlySignal, useSignal, useSignalEffect } from "@preact/signals";
import type { ComponentChildren } from "preact";
import type { Direction } from "../../pkg/slp_playground.js";
import type { Answer, Call, Input } from "../engine/calls.ts";
import { Query } from "../engine/query.ts";
import type { Activity } from "../lib/activity.ts";
import { tabSteps } from "../model/lanes.ts";
import type { Options } from "../model/options.ts";
import { overlays } from "../model/picture.ts";
import { sessions } from "../model/sessions.ts";
import { options } from "../model/state.ts";
import type { Overlay } from "../scene/overlay.ts";
import { Status } from "./Status.tsx";
import type { Question } from "./slots.tsx";
import { useActive } from "./useActive.ts";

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
  /** What else goes on while it is open. */
  activities?: Activity[];
  /** Goes to the next or previous of its results. */
  step?: (direction: Direction) => void;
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
  { activities = [], step, inputs, none, say, browser, draw, ...rest }: Parts<NonNullable<Answer<Name>>>,
): Question {
  const drawing = overlays.offer(() => (current.value ? draw(current.value) : undefined));
  const stepping = tabSteps.offer(() => step ?? (() => {}));
  function Body() {
    useActive(query, drawing, stepping, ...activities);
    const answer = query.answer.value;
    const isCancelled = useSignal(false);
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
