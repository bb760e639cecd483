// What the page gives the engine: workers, the schedule's clock, and a way to reach the user.

import type { Host, Workers } from "../engine/host.ts";
import { notify } from "./notice.ts";
import { wait } from "./schedule.ts";

let workers: Workers;

/** Says where workers come from. It must be called before anything is asked. */
export function connect(source: Workers): void {
  workers = source;
}

export const host: Host = {
  engineModule: () => workers.engineModule(),
  spawn: (name) => workers.spawn(name),
  wait,
  reportLoss: (message) => notify(`${message} Your grammar is kept, and you can carry on.`, true),
};
