// Build: a text, and the grammar that a compressor makes of it.

import { useComputed } from "@preact/signals";
import { LONGEST_TEXT } from "../../lib/limits.ts";
import { brief, counted } from "../../lib/numbers.ts";
import { STEPPED_METHODS } from "../../model/build.ts";
import { shownPanes } from "../../model/panes.ts";
import { options, setOptions } from "../../model/state.ts";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import { Comparison } from "./Comparison.tsx";
import { METHODS } from "./methods.ts";
import { StepView } from "./StepView.tsx";
import { LONGEST_STEPPED, steppedMethod } from "./stepping.ts";
import { TakeText, TextField } from "./TextField.tsx";
import { expanding, letterCount, text } from "./text.ts";
import "./compress.css";

/** The side panes are about another grammar. */
const hidingPanes = shownPanes.offer(() => []);

function close(): void {
  setOptions({ building: false, centreTab: "tree" });
  document.getElementById("from-text")?.focus();
}

function MethodChoice() {
  const choices = [...STEPPED_METHODS.map((method) => [method, METHODS[method].title]), ["compare", "Compare all"]];
  const chosen = steppedMethod.value ?? "compare";
  const isTooLong = letterCount.value > LONGEST_STEPPED;
  return (
    <fieldset class="methods" aria-label="Compressor">
      {choices.map(([id, title]) => (
        <button
          type="button"
          key={id}
          aria-pressed={id === chosen}
          disabled={isTooLong && id !== "compare"}
          onClick={() => setOptions({ buildMethod: id, buildStep: 0 })}
        >
          {title}
        </button>
      ))}
    </fieldset>
  );
}

function Length() {
  const length = letterCount.value;
  return (
    <p class="hint">
      {counted(length, "letter")}.{" "}
      {length > LONGEST_STEPPED && `A text of at most ${LONGEST_STEPPED} can be followed step by step.`}
    </p>
  );
}

function Outcome() {
  if (letterCount.value === 0) return <p class="hint">Type a text above to see a grammar built for it.</p>;
  if (letterCount.value > LONGEST_TEXT) {
    return (
      <p class="problem" role="alert">
        The text is past the limit of {brief(LONGEST_TEXT)} letters.
      </p>
    );
  }
  if (steppedMethod.value) return <StepView />;
  return (
    <>
      <Length />
      <Comparison text={text.value} />
    </>
  );
}

export function BuildPanel() {
  useActive(hidingPanes);
  const isInLesson = useComputed(() => options.value.lesson !== "").value;
  return (
    <div class="build">
      <div class="build-controls">
        <TextField />
        <MethodChoice />
        {!isInLesson && (
          <span class="row">
            <TakeText />
            <button type="button" onClick={close}>
              Close
            </button>
          </span>
        )}
      </div>
      <Status task={expanding} cancel={() => expanding.cancel()} />
      <Outcome />
    </div>
  );
}
