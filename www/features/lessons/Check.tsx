// An exercise's controls, and the engine's verdict.

import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import type { Value } from "../../../pkg/slp_playground.js";
import { Task } from "../../engine/task.ts";
import { spelled } from "../../lib/fractions.ts";
import type { Source } from "../../lib/source.ts";
import { sessions } from "../../model/sessions.ts";
import { selection, setOptions, source } from "../../model/state.ts";
import { reveal } from "../../model/view.ts";
import { Status } from "../../ui/Status.tsx";
import type { Measured } from "./calls.ts";
import { firstMissed, numberIn, objection, settingsOf } from "./judging.ts";
import type { Question } from "./lesson.ts";
import { Prose } from "./Prose.tsx";
import { progressOf, record } from "./progress.ts";
import { programOf, show, startOver, type Tour } from "./tour.ts";

interface Verdict {
  isRight: boolean;
  text: string;
  value?: Measured["value"];
}

const checking = new Task(sessions.tasks);

export function Check({ tour }: { tour: Tour }) {
  const { exercise } = tour;
  const last = tour.steps.length - 1;
  const settings = settingsOf(tour.steps[last]);
  const typed = useSignal(progressOf(tour.id).attempt ?? "");
  const isHinted = useSignal(false);
  const verdict = useSignal<Verdict | undefined>(undefined);
  const forget = () => {
    checking.cancel();
    verdict.value = undefined;
  };
  useEffect(() => source.subscribe(forget), []);

  const ask = (names: string[], grammar: Source, then: (answer: Measured[]) => void) => {
    const input = { names, settings, part: "question" in exercise ? exercise.question.part : undefined };
    forget();
    checking.run("measure", input, then, { program: programOf(grammar) });
  };
  const answer = ({ measure, grammar }: Question, then: (right: Value) => void) =>
    ask([measure], grammar, ([measured]) => then(numberIn(measured)));
  const judge = (fault?: string, value?: Verdict["value"]) => {
    verdict.value = { isRight: !fault, text: fault ?? exercise.success, value };
    if (!fault) record(tour.id, { isSolved: true });
  };

  const check = (event: SubmitEvent) => {
    event.preventDefault();
    if ("question" in exercise) {
      answer(exercise.question, (right) => judge(objection(exercise.question, typed.peek(), right)));
      return;
    }
    const { goals } = exercise;
    const names = goals.map(({ measure }) => measure);
    ask(names, source.peek(), (measured) => {
      const missed = firstMissed(goals, measured);
      const { value, witness } = measured[missed] ?? {};
      judge(goals[missed]?.otherwise, value);
      if (witness?.type !== "result") return;
      setOptions({ ...settings, resultTab: witness.kind });
      selection.value = witness;
      reveal(witness);
    });
  };
  const solve = () => {
    forget();
    if ("question" in exercise) answer(exercise.question, (right) => (typed.value = spelled(right)));
    else show(tour, last, exercise.solution);
  };

  return (
    <form class="row" onSubmit={check}>
      {"question" in exercise && (
        <label class="field">
          Answer
          <input
            type="text"
            size={8}
            value={typed.value}
            onInput={(event) => {
              typed.value = event.currentTarget.value;
              record(tour.id, { attempt: typed.peek() });
              forget();
            }}
          />
        </label>
      )}
      <span class="buttons">
        <button type="submit" class="main">
          Check
        </button>
        <button type="button" onClick={isHinted.value ? solve : () => (isHinted.value = true)}>
          {isHinted.value ? "Show a solution" : "Hint"}
        </button>
        {"goals" in exercise && source.value !== tour.steps[last].grammar && (
          <button type="button" onClick={() => startOver(tour)}>
            Start over
          </button>
        )}
      </span>
      <div class="replies" role="status">
        {isHinted.value && !verdict.value?.isRight && (
          <p class="hint">
            <Prose text={exercise.hint} />
          </p>
        )}
        {verdict.value && (
          <p class={verdict.value.isRight ? "verdict right" : "verdict"}>
            <strong>{verdict.value.isRight ? "Right." : "Not yet."}</strong> <Prose {...verdict.value} />
          </p>
        )}
        {checking.failure.value?.place ? (
          <p class="verdict">
            <strong>Not yet.</strong> First mend the error in line {checking.failure.value.place.line} of the grammar.
          </p>
        ) : (
          <Status task={checking} cancel={forget} />
        )}
      </div>
    </form>
  );
}
