// What the engine needs from the page around it. Tests give it a fake worker and a fake clock.
import type { Stop } from "../lib/activity.ts";

export interface Workers {
  /** The compiled WebAssembly, which every worker shares. */
  engineModule(): Promise<WebAssembly.Module>;
  spawn(name: string): Worker;
}

/** The reasons for which the engine waits. The page's schedule says how long each takes. */
export type Pause = "grace" | "turn" | "patience" | "linger";

export interface Host extends Workers {
  /** Calls `then` after a pause, unless it is stopped. */
  wait(pause: Pause, then: () => void): Stop;
  /** Tells the user that a worker was lost. */
  reportLoss(message: string): void;
}
