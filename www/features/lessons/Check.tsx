// An exercise's controls, and the replies to them.

import { useLayoutEffect, useRef } from "preact/hooks";
import { source } from "../../model/state.ts";
import { Status } from "../../ui/Status.tsx";
import {
  answer,
  check,
  checking,
  forgetVerdict,
  isHinted,
  sawSolution,
  showSolution,
  startOver,
  typeAnswer,
  type Verdict,
  verdict,
} from "./exercise.ts";
import { Prose } from "./Prose.tsx";
import { progressOf } from "./progress.ts";
import type { Tour } from "./tour.ts";

const NOT_COUNTED = "You have seen a solution: **Start over** to solve it yourself.";

function Judged({ tour, said }: { tour: Tour; said: Verdict }) {
  const isUncounted = said.isRight && !progressOf(tour.id).isSolved;
  return (
    <p class={said.isRight ? "verdict right" : "verdict"}>
      <strong>{said.isRight ? "Right." : "Not yet."}</strong> <Prose {...said} />{" "}
      {isUncounted && <Prose text={NOT_COUNTED} />}
    </p>
  );
}

function Replies({ tour }: { tour: Tour }) {
  const replies = useRef<HTMLDivElement>(null);
  const said = verdict.value;
  const mistake = checking.failure.value?.place;
  const showsHint = isHinted.value && !said?.isRight;
  // On a small screen the lesson scrolls, and a reply comes at its foot.
  useLayoutEffect(() => {
    if (said || mistake || showsHint) replies.current?.scrollIntoView({ block: "nearest" });
  }, [said, mistake, showsHint]);
  return (
    <div class="replies" role="status" ref={replies}>
      {showsHint && (
        <p class="hint">
          <Prose text={tour.exercise.hint} />
        </p>
      )}
      {said && <Judged tour={tour} said={said} />}
      {mistake ? (
        <p class="verdict">
          <strong>Not yet.</strong> First mend the error in line {mistake.line} of the grammar.
        </p>
      ) : (
        <Status task={checking} cancel={forgetVerdict} />
      )}
    </div>
  );
}

export function Check({ tour }: { tour: Tour }) {
  const isQuestion = "question" in tour.exercise;
  const isRewritten = !isQuestion && source.value !== tour.steps.at(-1)?.grammar;
  const submit = (event: SubmitEvent) => {
    event.preventDefault();
    check(tour);
  };
  return (
    <form class="exercise row" onSubmit={submit}>
      {isQuestion && (
        <label class="field">
          Answer
          <input
            type="text"
            size={8}
            value={answer.value}
            onInput={(event) => typeAnswer(tour, event.currentTarget.value)}
          />
        </label>
      )}
      <span class="buttons">
        <button type="submit" class="main">
          Check
        </button>
        <button type="button" onClick={() => (isHinted.value = true)}>
          Hint
        </button>
        {isHinted.value && (
          <button type="button" onClick={() => showSolution(tour)}>
            Show a solution
          </button>
        )}
        {(isRewritten || sawSolution.value) && (
          <button type="button" onClick={() => startOver(tour)}>
            Start over
          </button>
        )}
      </span>
      <Replies tour={tour} />
    </form>
  );
}
