// The lesson under way, across the top of the page.

import { useLayoutEffect, useRef } from "preact/hooks";
import { lessonTexts } from "../../model/build.ts";
import { grammar } from "../../model/grammar.ts";
import { isPresenting, shownPanes } from "../../model/panes.ts";
import { overlays } from "../../model/picture.ts";
import { options } from "../../model/state.ts";
import { steps } from "../../model/steps.ts";
import { Status } from "../../ui/Status.tsx";
import { useActive } from "../../ui/useActive.ts";
import { Check } from "./Check.tsx";
import { followingExercise } from "./exercise.ts";
import type { Setup, Step } from "./lesson.ts";
import { Prose } from "./Prose.tsx";
import { progressOf } from "./progress.ts";
import {
  completeBuild,
  currentTour,
  keepingAttempt,
  leave,
  locating,
  pointing,
  show,
  statedText,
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
  const bar = useRef<HTMLElement>(null);
  const next = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => completeBuild(step), [step]);
  useLayoutEffect(() => {
    if (document.activeElement?.closest(".lessons-menu")) next.current?.focus();
  }, [tour]);
  useLayoutEffect(() => {
    // A reply may have scrolled a small screen's lesson to its foot.
    bar.current?.parentElement?.scrollTo({ top: 0 });
    // Next has turned into the way out of the lesson, which one more press of Enter must not take.
    const isOnWayOut = isExercise && document.activeElement === next.current;
    if (isOnWayOut) bar.current?.querySelector<HTMLElement>("[type=submit]")?.focus({ preventScroll: true });
  }, [step]);
  const advance = () => {
    if (!isExercise) show(tour, index + 1);
    else if (following) show(following, 0);
    else leave();
  };
  return (
    <section class="lesson" aria-label="Lesson" ref={bar}>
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
        {isExercise && !isPresenting.value && <Check tour={tour} />}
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

/** A step's share of Build ends where the next step takes up the same text. */
function stopsOfBuild({ compress }: Step, { compress: later }: Setup = {}) {
  if (!compress) return undefined;
  const { buildStep } = options.value;
  const goesOn = later?.text === compress.text && later.method === compress.method;
  return { previous: buildStep <= (compress.steps ?? 0), next: goesOn && buildStep + 1 >= (later.steps ?? 0) };
}

const offeringSteps = steps.offer(() => {
  const tour = currentTour.value;
  if (!tour) return undefined;
  const index = stepIndex.value;
  const isExercise = index === tour.steps.length - 1;
  return {
    scope: "lesson",
    place: `${tour.title}: step ${index + 1} of ${tour.steps.length}`,
    caption: <Caption step={tour.steps[index]} />,
    controls: isExercise && <Check tour={tour} />,
    previous: index > 0 ? () => show(tour, index - 1) : undefined,
    next: isExercise ? undefined : () => show(tour, index + 1),
    stops: stopsOfBuild(tour.steps[index], tour.steps.at(index + 1)),
  };
});

const drawingCuts = overlays.offer(() => {
  const step = currentTour.value?.steps[stepIndex.value];
  if (!step?.cuts || step.grammar !== grammar.value?.source) return undefined;
  return { boundaries: step.cuts.map((letters) => ({ at: BigInt(letters), paint: "accent" })) };
});

const choosingPanes = shownPanes.offer(() => currentTour.value?.steps[stepIndex.value].panes);

const offeringText = lessonTexts.offer(() => currentTour.value && statedText(currentTour.value, stepIndex.value));

export function Bar() {
  useActive(yieldingStep, pointing, keepingAttempt, followingExercise);
  useActive(offeringSteps, drawingCuts, choosingPanes, offeringText);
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

function Standing({ tour }: { tour: Tour }) {
  const { isSolved, sawSolution } = progressOf(tour.id);
  if (isSolved) return <span class="standing solved"> ✓ solved</span>;
  return sawSolution ? <span class="standing"> solution seen</span> : null;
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
        <Standing tour={tour} />
      </strong>{" "}
      <span class="hint">{tour.summary}</span>
    </button>
  ));
}
