// The lessons, and putting the page in the state that a step describes.

import { batch, computed, signal, untracked } from "@preact/signals";
import { Task } from "../../engine/task.ts";
import { KINDS } from "../../kinds/index.ts";
import { shownOption, withoutFilters } from "../../kinds/options.ts";
import { following, reaction } from "../../lib/activity.ts";
import { grammar } from "../../model/grammar.ts";
import { DEFAULT_OPTIONS } from "../../model/options.ts";
import { sessions } from "../../model/sessions.ts";
import { load, options, selection, setOptions, source } from "../../model/state.ts";
import { zoomTo } from "../../model/view.ts";
import { explainSelection } from "../../model/walk.ts";
import { type Lesson, readPositions, type Setup, type Step } from "./lesson.ts";

export interface Tour extends Omit<Lesson, "steps"> {
  id: string;
  /** With the exercise as the last. */
  steps: (Step & { id: string; grammar: string })[];
}

const files = import.meta.glob<Lesson>("./tours/*.ts", { eager: true, import: "default" });

/** In the order of their files' names. Links hold the name without its number, so lessons can be reordered. */
export const tours: Tour[] = Object.entries(files).map(([path, lesson]) => {
  let { grammar } = lesson.steps[0];
  const steps = [...lesson.steps, { ...lesson.exercise, title: "Exercise" }].map((step) => {
    grammar = step.grammar ?? grammar;
    return {
      ...step,
      grammar,
      options: { ...lesson.options, ...step.options },
      id: step.title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-"),
    };
  });
  return { ...lesson, steps, id: path.replace(/^.*\/[\d-]*|\.ts$/g, "") };
});

export const currentTour = computed(() => tours.find(({ id }) => id === options.value.lesson));
export const stepIndex = computed(() =>
  Math.max(0, currentTour.value?.steps.findIndex(({ id }) => id === options.value.lessonStep) ?? 0),
);

/** What a step's results are about, whatever the learner has switched since. */
export function settingsOf(setup: Setup) {
  return withoutFilters({ ...DEFAULT_OPTIONS, ...setup.options });
}

export const programOf = (source: string) => ({ source, engine: DEFAULT_OPTIONS.engine });

export const locating = new Task(sessions.tasks);
/** A setup that waits for its grammar to be read. */
const pending = signal<Setup | undefined>();

function forget(): void {
  pending.value = undefined;
  locating.cancel();
}

function point(setup: Setup): void {
  forget();
  if (setup.view) zoomTo(readPositions(setup.view));
  if (!setup.select) return;
  const input = { target: setup.select, settings: settingsOf(setup) };
  locating.run(
    "locate",
    input,
    (found) => {
      selection.value = found;
      if (found.type === "result") setOptions({ resultTab: found.kind });
      if (setup.explain) explainSelection();
    },
    { program: programOf(source.peek()) },
  );
}

/** Selects and zooms as a step says, once its grammar has been read. */
export const pointing = reaction(() => {
  const setup = pending.value;
  if (setup && setup.grammar === grammar.value?.source) untracked(() => point(setup));
});

/** What the learner types or opens ends that. */
export const yieldingStep = following(source, (text) => {
  if (text !== pending.peek()?.grammar) forget();
});

/** Goes to a step, whose setup may be changed in part. */
export function show(tour: Tour, index: number, change: Setup = {}): void {
  const step = { ...tour.steps[index], ...change };
  batch(() => {
    forget();
    load(step.grammar, { centreTab: "tree", ...step.options, lesson: tour.id, lessonStep: step.id });
  });
  pending.value = step;
}

export function leave(): void {
  forget();
  const everyLane = Object.fromEntries(KINDS.map((kind) => [shownOption(kind), true]));
  setOptions({ ...everyLane, lesson: "", lessonStep: "" });
  document.querySelector<HTMLElement>(".lessons-menu > button")?.focus();
}
