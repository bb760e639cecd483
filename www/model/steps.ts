// Things that are gone through one step at a time, by whoever holds the keys or a clicker.
import { computed, signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Offers } from "../lib/activity.ts";

/** From the innermost: a lesson's step may open a stepper, on a word of some family. */
const SCOPES = ["stepper", "lesson", "family"] as const;

export interface Stepping {
  scope: (typeof SCOPES)[number];
  /** Where it stands, such as "Step 2 of 5". */
  place: string;
  caption: ComponentChildren;
  /** What Present shows under the caption, such as the buttons of an exercise. */
  controls?: ComponentChildren;
  /** Each is absent at that end. */
  next?: () => void;
  previous?: () => void;
  /** For a lesson: the ways in which its stepper has come as far as the step lets it. */
  stops?: { next: boolean; previous: boolean };
}

/** A feature offers its steps while it has some: `steps.offer(() => ({ scope, place, caption, next }))`. */
export const steps = new Offers<Stepping>();

/** What is on offer, the innermost first. */
const steppings = computed(() => steps.all.value.toSorted((a, b) => SCOPES.indexOf(a.scope) - SCOPES.indexOf(b.scope)));

/** The lesson's step whose stepper has taken over from it, by its place. */
const handedOver = signal<string | undefined>();

const lesson = computed(() => steppings.value.find(({ scope }) => scope === "lesson"));

/** The one whose caption is read: the innermost, though a lesson speaks before the stepper that it opens. */
export const speaking = computed(() =>
  lesson.value && lesson.value.place !== handedOver.value ? lesson.value : steppings.value.at(0),
);

/** What a key for "next" or "previous" does, if anything. Past the end of one, the next outer one moves. */
export function moveOf(way: "next" | "previous"): (() => void) | undefined {
  const all = steppings.value.filter(({ scope }) => scope !== "stepper" || !lesson.value?.stops?.[way]);
  const at = speaking.value ? Math.max(0, all.indexOf(speaking.value)) : 0;
  if (way === "next" && at > 0) return () => (handedOver.value = lesson.value?.place);
  const mover = all.slice(at).find((stepping) => stepping[way] || stepping === lesson.value);
  if (!mover) return undefined;
  const returnsToLesson = way === "previous" && mover === lesson.value && mover !== speaking.value;
  if (returnsToLesson) return () => (handedOver.value = undefined);
  const move = mover[way];
  if (!move || mover !== lesson.value) return move;
  return () => {
    handedOver.value = undefined;
    move();
  };
}
