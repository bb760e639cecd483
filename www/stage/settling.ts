// After an edit the answers come one by one. Painting for each would mix two grammars in one
// picture, and would keep the main thread from taking the next answer.
import { lanes } from "../results/lanes.ts";
import { reading } from "../store/grammar.ts";
import { source } from "../store/state.ts";
import { letters, tree } from "./scene.ts";

/** The most milliseconds that a picture waits for them. */
const LONGEST_WAIT = 60;

const awaited = [reading, tree, letters, ...Object.values(lanes).flatMap(({ totals, marks }) => [totals, marks])];

let editedAt = 0;
source.subscribe(() => (editedAt = performance.now()));

/** Whether a picture that has been due since this time should wait another frame. */
export function isSettling(dueSince: number): boolean {
  const waited = performance.now() - Math.min(dueSince, editedAt);
  return waited < LONGEST_WAIT && awaited.some((task) => task.isRunning);
}
