// What is asked when. After a change the page asks in this order, and every wait is in `DELAYS`:
//
//   1. the grammar is read;
//   2. the tree, the letters and each kind's total, which runs its analysis;
//   3. the marks in view, once their total is known; while the view moves, by turns (`turns.ts`);
//   4. lists and the overview, once the marks have had a head start, and only where the view rests.
//
// The picture waits a moment for the answers up to step 3, so that it changes all at once.

import type { ReadonlySignal } from "@preact/signals";
import { signal } from "@preact/signals";
import type { Program } from "../engine/protocol.ts";
import type { Activity, Stop } from "../lib/activity.ts";
import { following, reaction, together } from "../lib/activity.ts";
import type { Span } from "../lib/selection.ts";
import type { Source } from "../lib/source.ts";

/** In milliseconds. */
export const DELAYS = {
  /** A cancelled call may run on for this long, since that is cheaper than a new worker. */
  grace: 30,
  /** Before a worker reads another grammar, the last answer gets a turn to cancel the calls about it. */
  turn: 0,
  /** Progress is shown once a call has taken this long. */
  patience: 200,
  /** An outdated answer stays, so that typing does not make the page blink. */
  linger: 120,
  /** The marks of a new grammar have the workers and the page to themselves. */
  headStart: 45,
  /** The longest that a picture waits for answers after an edit. */
  settling: 60,
  /** The view is at rest after this long without a move. */
  rest: 100,
  /** The address and the saved work are written after this long without a change. */
  saving: 300,
  /** A browser that refused to change the address is asked again after this long. */
  refusal: 1000,
  /** A page that is still here this long after it was to be left has been kept. */
  leaving: 5000,
};

/** Calls `then` after one of the delays, unless it is stopped. */
export function wait(delay: keyof typeof DELAYS, then: () => void): Stop {
  const timer = setTimeout(then, DELAYS[delay]);
  return () => clearTimeout(timer);
}

/** Where the view last came to rest, unless that is on the whole text. */
export const resting = signal<Span | null>(null);

/** Whether lists and densities may be asked for. */
export const afterHighlights = signal(true);

let editedAt = 0;

/** Whether a picture that has been due since this time may wait another frame for its answers. */
export function mayStillWait(dueSince: number): boolean {
  return performance.now() - Math.min(dueSince, editedAt) < DELAYS.settling;
}

function giveHeadStart(): void {
  if (!afterHighlights.peek()) return;
  afterHighlights.value = false;
  wait("headStart", () => (afterHighlights.value = true));
}

interface Changes {
  source: ReadonlySignal<Source>;
  program: ReadonlySignal<Program | undefined>;
  /** The symbols in view, or `null` for the whole text. */
  viewed: () => Span | null;
}

export function keepingSchedule({ source, program, viewed }: Changes): Activity {
  return together(
    following(source, () => (editedAt = performance.now())),
    following(program, giveHeadStart),
    reaction(() => {
      const span = viewed();
      return wait("rest", () => (resting.value = span));
    }),
  );
}
