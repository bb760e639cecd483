// After an edit the answers come one by one. Painting for each would mix two grammars in one
// picture, and would keep the main thread from taking the next answer.

import { reading } from "../../model/grammar.ts";
import { lanes } from "../../model/lanes.ts";
import { mayStillWait } from "../../model/schedule.ts";
import { letters, tree } from "./scene.ts";

const awaited = [reading, tree, letters, ...Object.values(lanes).flatMap(({ totals, marks }) => [totals, marks])];

/** Whether a picture that has been due since this time should wait another frame. */
export function isSettling(dueSince: number): boolean {
  return mayStillWait(dueSince) && awaited.some((task) => task.isRunning);
}
