// The lesson under way, across the top of the page.

import { useLayoutEffect, useRef } from "preact/hooks";
import { shownPanes } from "../../model/panes.ts";
import { options, setOptions } from "../../model/state.ts";
import { steps } from "../../model/steps.ts";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import { Check } from "./Check.tsx";
import type { Step } from "./lesson.ts";
import { Prose } from "./Prose.tsx";
import { progressOf } from "./progress.ts";
import {
  compressing,
  currentTour,
  keepingAttempt,
  leave,
  locating,
  pointing,
  show,
  stepIndex,
  type Tour,
  tours,
  yieldingStep,
} from "./tour.ts";
import "./lessons.css";

function Caption({ step }: { step: Step }) {
  return (
    <>
      <strong>{step.title}.</strong> <Prose text={step.text} />
    </>
  );
}

function Running({ tour, index }: { tour: Tour; index: number }) {
  const step = tour.steps[index];
  const isExercise = index === tour.steps.length - 1;
  const following: Tour | undefined = tours[tours.indexOf(tour) + 1];
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => {
    // A link of the first release holds the step, but not what Build showed in it.
    if (!options.peek().buildText) setOptions({ ...compressing(step) });
  }, [step]);
  useLayoutEffect(() => {
    if (document.activeElement?.closest(".lessons-menu")) next.current?.focus();
  }, [tour]);
  const advance = () => {
    if (!isExercise) show(tour, index + 1);
    else if (following) show(following, 0);
    else leave();
  };
  return (
    <section class="lesson" aria-label="Lesson">
      <div class="where">
        <h2>{tour.title}</h2>
        <span class="hint">
          Step {index + 1} of {tour.steps.length}
        </span>
      </div>
      <div class="said">
        <p aria-live="polite">
          <Caption step={step} /> {step.advice && <Prose text={step.advice} />}
        </p>
        {locating.failure.value && <Status task={locating} />}
        {isExercise && <Check key={tour.id} tour={tour} />}
      </div>
      <div class="buttons">
        <button type="button" aria-disabled={index === 0} onClick={() => index > 0 && show(tour, index - 1)}>
          Back
        </button>
        <button type="button" ref={next} class={isExercise ? undefined : "main"} onClick={advance}>
          {!isExercise ? "Next" : following ? "Next lesson" : "Finish"}
        </button>
        <button type="button" onClick={() => leave()}>
          Leave
        </button>
      </div>
    </section>
  );
}

const offeringSteps = steps.offer(() => {
  const tour = currentTour.value;
  if (!tour) return undefined;
  const index = stepIndex.value;
  return {
    scope: "lesson",
    place: `${tour.title}: step ${index + 1} of ${tour.steps.length}`,
    caption: <Caption step={tour.steps[index]} />,
    previous: index > 0 ? () => show(tour, index - 1) : undefined,
    next: index < tour.steps.length - 1 ? () => show(tour, index + 1) : undefined,
  };
});

const choosingPanes = shownPanes.offer(() => currentTour.value?.steps[stepIndex.value].panes);

export function Bar() {
  useActive(yieldingStep, pointing, keepingAttempt, offeringSteps, choosingPanes);
  if (currentTour.value) return <Running tour={currentTour.value} index={stepIndex.value} />;
  return (
    <div class="notice problem" role="alert">
      <p>This link is to a lesson that this copy of the page does not have.</p>
      <button type="button" onClick={() => leave(true)}>
        Dismiss
      </button>
    </div>
  );
}

export function List({ close }: { close: () => void }) {
  return tours.map((tour, at) => (
    <button
      type="button"
      class="menu-item"
      key={tour.id}
      onClick={() => {
        close();
        show(tour, 0);
      }}
    >
      <strong>
        {at + 1}. {tour.title}
        {progressOf(tour.id).isSolved && <span class="solved"> ✓ solved</span>}
      </strong>{" "}
      <span class="hint">{tour.summary}</span>
    </button>
  ));
}
