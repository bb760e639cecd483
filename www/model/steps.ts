// Things that are gone through one step at a time, by whoever holds the keys or a clicker.
import { computed } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { Offers } from "../lib/activity.ts";

/** From the innermost: a lesson's step may open a stepper, on a word of some family. */
const SCOPES = ["stepper", "lesson", "family"] as const;

export interface Stepping {
  scope: (typeof SCOPES)[number];
  /** Where it stands, such as "Step 2 of 5". */
  place: string;
  caption: ComponentChildren;
  /** Each is absent at that end. */
  next?: () => void;
  previous?: () => void;
}

/** A feature offers its steps while it has some: `steps.offer(() => ({ scope, place, caption, next }))`. */
export const steps = new Offers<Stepping>();

/** What is on offer, the innermost first. */
export const steppings = computed(() =>
  steps.all.value.toSorted((a, b) => SCOPES.indexOf(a.scope) - SCOPES.indexOf(b.scope)),
);

/** The move that a key for "next" or "previous" makes: that of the innermost that has one. */
export function moveOf(way: "next" | "previous"): (() => void) | undefined {
  return steppings.value.find((stepping) => stepping[way])?.[way];
}
