// Importing a module starts nothing. What must go on for a while is described as an activity, which
// the page starts: a feature's `activities` at once, and those given to `useActive` while they are shown.
import { computed, effect, type ReadonlySignal, signal, untracked } from "@preact/signals";

export type Stop = () => void;

export interface Activity {
  start(): Stop;
}

/** An activity that begins with its first user and ends with its last. */
export function activity(begin: () => Stop): Activity {
  let users = 0;
  let end: Stop | undefined;
  return {
    start() {
      users += 1;
      if (users === 1) end = untracked(begin);
      return () => {
        users -= 1;
        if (users === 0) end?.();
      };
    },
  };
}

/** Starts the parts in order, and stops them in the opposite order. */
export function together(...parts: Activity[]): Activity {
  return activity(() => {
    const stops = parts.map((part) => part.start());
    return () => {
      for (const stop of stops.toReversed()) stop();
    };
  });
}

/** Runs `react` at the start, and again whenever a signal that it reads has changed. */
export function reaction(react: Parameters<typeof effect>[0]): Activity {
  return activity(() => effect(react));
}

/** Calls `react` with a signal's value at the start, and with each later one. */
export function following<Value>(watched: ReadonlySignal<Value>, react: (value: Value) => void): Activity {
  return activity(() => watched.subscribe(react));
}

/** Listens for an event. `target` is a function because the document may not exist on import. */
export function listening<Happening extends Event>(
  target: () => EventTarget,
  type: string,
  listener: (event: Happening) => void,
): Activity {
  return activity(() => {
    const listened = target();
    listened.addEventListener(type, listener as EventListener);
    return () => listened.removeEventListener(type, listener as EventListener);
  });
}

/** A place where features offer something for others to use, without knowing each other. */
export class Offers<Offer> {
  readonly #providers = signal<(() => Offer | undefined)[]>([]);

  /** What is on offer now, the latest started last. */
  readonly all = computed(() => this.#providers.value.map((provide) => provide()).filter((it) => it !== undefined));

  /** While the activity runs, offers what `provide` gives, anew when a signal that it reads changes. */
  offer(provide: () => Offer | undefined): Activity {
    return activity(() => {
      this.#providers.value = [...this.#providers.peek(), provide];
      return () => {
        this.#providers.value = this.#providers.peek().filter((other) => other !== provide);
      };
    });
  }
}
