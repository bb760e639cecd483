// The exercise under way: what the learner has asked for, and the engine's verdict.

import { computed, signal } from "@preact/signals";
import type { Value } from "../../../pkg/slp_playground.js";
import { Task } from "../../engine/task.ts";
import { following, together } from "../../lib/activity.ts";
import { spelled } from "../../lib/fractions.ts";
import type { Source } from "../../lib/source.ts";
import { sessions } from "../../model/sessions.ts";
import { selection, setOptions, source } from "../../model/state.ts";
import { reveal } from "../../model/view.ts";
import type { Measured } from "./calls.ts";
import { firstMissed, numberIn, objection, settingsOf } from "./judging.ts";
import type { Goal, Question } from "./lesson.ts";
import { progressOf, record } from "./progress.ts";
import { currentTour, programOf, show, stepIndex, type Tour } from "./tour.ts";

export interface Verdict {
  isRight: boolean;
  text: string;
  value?: Measured["value"];
}

export const checking = new Task(sessions.tasks);
export const verdict = signal<Verdict | undefined>();
/** What stands in the field of a question. */
export const answer = signal("");
export const isHinted = signal(false);
export const sawSolution = signal(false);

const lastOf = (tour: Tour) => tour.steps.length - 1;

export function forgetVerdict(): void {
  checking.cancel();
  verdict.value = undefined;
}

/** Takes up the exercise as the learner's progress left it. */
function resume(): void {
  const progress = progressOf(currentTour.peek()?.id ?? "");
  forgetVerdict();
  answer.value = progress.attempt ?? "";
  isHinted.value = false;
  sawSolution.value = progress.sawSolution === true;
}

const place = computed(() => `${currentTour.value?.id} ${stepIndex.value}`);

/** A verdict lasts until the grammar changes, and a hint until the step does. */
export const followingExercise = together(following(place, resume), following(source, forgetVerdict));

export function typeAnswer(tour: Tour, text: string): void {
  answer.value = text;
  record(tour.id, { attempt: text });
  forgetVerdict();
}

function measure(tour: Tour, names: string[], grammar: Source, then: (measured: Measured[]) => void): void {
  const { exercise, steps } = tour;
  const part = "question" in exercise ? exercise.question.part : undefined;
  const input = { names, settings: settingsOf(steps[lastOf(tour)]), part };
  forgetVerdict();
  checking.run("measure", input, then, { program: programOf(grammar) });
}

function workOut(tour: Tour, question: Question, then: (right: Value) => void): void {
  measure(tour, [question.measure], question.grammar, ([measured]) => then(numberIn(measured)));
}

function judge(tour: Tour, fault: string | undefined, value?: Verdict["value"]): void {
  verdict.value = { isRight: !fault, text: fault ?? tour.exercise.success, value };
  const isOwnSolution = !fault && !sawSolution.peek();
  if (isOwnSolution) record(tour.id, { isSolved: true });
}

function checkGoals(tour: Tour, goals: Goal[]): void {
  const names = goals.map((goal) => goal.measure);
  measure(tour, names, source.peek(), (measured) => {
    const missed = firstMissed(goals, measured);
    const { value, witness } = measured[missed] ?? {};
    judge(tour, goals[missed]?.otherwise, value);
    if (witness?.type !== "result") return;
    setOptions({ ...settingsOf(tour.steps[lastOf(tour)]), resultTab: witness.kind });
    selection.value = witness;
    reveal(witness);
  });
}

export function check(tour: Tour): void {
  const { exercise } = tour;
  if ("goals" in exercise) checkGoals(tour, exercise.goals);
  else workOut(tour, exercise.question, (right) => judge(tour, objection(exercise.question, answer.peek(), right)));
}

/** From here on no answer counts as solving the exercise, until the learner starts over. */
export function showSolution(tour: Tour): void {
  const { exercise } = tour;
  record(tour.id, { sawSolution: true });
  sawSolution.value = true;
  forgetVerdict();
  if ("goals" in exercise) show(tour, lastOf(tour), exercise.solution);
  else workOut(tour, exercise.question, (right) => (answer.value = spelled(right)));
}

/** Forgets the attempt, the hint and the solution, and opens the exercise afresh. */
export function startOver(tour: Tour): void {
  record(tour.id, { attempt: undefined, sawSolution: undefined });
  resume();
  show(tour, lastOf(tour));
}
