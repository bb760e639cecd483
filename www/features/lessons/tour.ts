// The lessons, and putting the page in the state that a step describes.

import { batch, computed, signal, untracked } from "@preact/signals";
import { Task } from "../../engine/task.ts";
import { KINDS } from "../../kinds/index.ts";
import { shownOption } from "../../kinds/options.ts";
import { following, reaction } from "../../lib/activity.ts";
import type { Source } from "../../lib/source.ts";
import { buildOptions } from "../../model/build.ts";
import { grammar } from "../../model/grammar.ts";
import { DEFAULT_OPTIONS } from "../../model/options.ts";
import { sessions } from "../../model/sessions.ts";
import { predatesBuild } from "../../model/snapshot.ts";
import { draft, load, options, selection, setOptions, source } from "../../model/state.ts";
import { zoomTo } from "../../model/view.ts";
import { explainSelection } from "../../model/walk.ts";
import { bringBack, setAside } from "./before.ts";
import { settingsOf } from "./judging.ts";
import { type Lesson, readPositions, type Setup, type Step } from "./lesson.ts";
import { progressOf, record } from "./progress.ts";

export interface Tour extends Omit<Lesson, "steps"> {
  id: string;
  /** With the exercise as the last. */
  steps: (Step & { id: string; grammar: string })[];
}

/** The options that open Build as a step asks. */
function compressing({ compress }: Setup) {
  return compress && buildOptions(compress.text, compress.method, compress.steps);
}

/** Gives Build the step's text where a link came without it. */
export function completeBuild(step: Setup): void {
  const { building, buildText, centreTab } = options.peek();
  // A link of the first release names only the step. A later one leaves the text out while another tab is open.
  if (predatesBuild.peek()) setOptions({ ...compressing(step) });
  else if (building && !buildText) setOptions({ ...compressing(step), centreTab });
  predatesBuild.value = false;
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
      options: { ...lesson.options, ...step.options, ...compressing(step) },
      panes: step.panes ?? lesson.panes,
      id: step.title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-"),
    };
  });
  return { ...lesson, steps, id: path.replace(/^.*\/[\d-]*|\.ts$/g, "") };
});

export const currentTour = computed(() => tours.find(({ id }) => id === options.value.lesson));
export const stepIndex = computed(() =>
  Math.max(0, currentTour.value?.steps.findIndex(({ id }) => id === options.value.lessonStep) ?? 0),
);

export const programOf = (source: Source) => ({ source, engine: DEFAULT_OPTIONS.engine });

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

/** Whether the step is an exercise that is solved by changing the grammar. */
function isWritten(tour: Tour, index: number): boolean {
  return index === tour.steps.length - 1 && "goals" in tour.exercise;
}

/** Keeps what the learner types in such an exercise. */
export const keepingAttempt = following(source, (text) => {
  const tour = currentTour.peek();
  const isTyped = draft.peek() !== undefined && typeof text === "string";
  if (tour && isTyped && isWritten(tour, stepIndex.peek())) record(tour.id, { attempt: text });
});

/** Goes to a step, whose setup may be changed in part. An exercise opens on the last attempt. */
export function show(tour: Tour, index: number, change: Setup = {}): void {
  const attempt = isWritten(tour, index) ? progressOf(tour.id).attempt : undefined;
  const step = { ...tour.steps[index], ...(attempt && { grammar: attempt }), ...change };
  if (!options.peek().lesson) setAside();
  batch(() => {
    forget();
    const stepOptions = { centreTab: "tree", ...settingsOf(step), ...step.options };
    load(step.grammar, { ...stepOptions, lesson: tour.id, lessonStep: step.id });
  });
  pending.value = step;
}

/** The text that a step compresses or that an exercise asks for. Any other step is about its grammar's text. */
export function statedText(tour: Tour, index: number): string | undefined {
  const goals = isWritten(tour, index) && "goals" in tour.exercise ? tour.exercise.goals : [];
  const wanted = goals.find(({ measure, is }) => measure === "text" && is !== undefined);
  return tour.steps[index].compress?.text ?? (wanted && String(wanted.is));
}

/** Ends the lesson. With `keepsGrammar`, or if the visit began in the lesson, its grammar stays. */
export function leave(keepsGrammar = false): void {
  forget();
  if (keepsGrammar || !bringBack()) {
    const everyLane = Object.fromEntries(KINDS.map((kind) => [shownOption(kind), true]));
    setOptions({ ...everyLane, lesson: "", lessonStep: "" });
  }
  document.querySelector<HTMLElement>(".lessons-menu > button")?.focus();
}
