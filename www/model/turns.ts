// While the view moves, the lanes take turns to follow it. If all did so in every frame,
// the workers would crowd out the page, and a frame would have three surveys to lay out.

import { batch, type Signal, signal } from "@preact/signals";
import { DELAYS } from "./schedule.ts";

/** Tells each of some followers when to catch up with a thing that moves. */
export class Turns {
  readonly #followers: Signal<number>[] = [];
  /** Those that are behind, the longest waiting first. */
  readonly #waiting = new Set<Signal<number>>();
  #movedAt = -Infinity;

  constructor(readonly afterPause: (then: () => void) => void) {}

  /** Adds a follower. Its signal changes whenever it is its turn. */
  join(): Signal<number> {
    const turn = signal(0);
    this.#followers.push(turn);
    return turn;
  }

  /** After a rest all follow at once, so that a single step changes the whole picture together. */
  moved(now: number): void {
    const wasIdle = this.#waiting.size === 0;
    const wasResting = now - this.#movedAt >= DELAYS.rest;
    this.#movedAt = now;
    for (const turn of this.#followers) this.#waiting.add(turn);
    if (!wasIdle) return;
    if (wasResting) batch(() => this.#serve(Infinity));
    else this.#serve(1);
  }

  #serve(count: number): void {
    for (const turn of [...this.#waiting].slice(0, count)) {
      this.#waiting.delete(turn);
      turn.value = turn.peek() + 1;
    }
    if (this.#waiting.size > 0) this.afterPause(() => this.#serve(1));
  }
}
