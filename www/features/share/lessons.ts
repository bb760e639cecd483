// Work that was typed in a lesson opens in that lesson. A new visit must not lead back into one that was left.

import { storage } from "../../lib/storage.ts";
import { optionsIn, type Unchecked } from "../../model/snapshot.ts";
import { options } from "../../model/state.ts";

/** When a lesson last ended, in milliseconds since 1970. */
const LEFT_KEY = "slp-playground.left-lessons";

/** Notes each end of a lesson, whether by Leave or by opening something else. */
export function noteLeavingLessons(): void {
  let wasInLesson = false;
  options.subscribe(({ lesson }) => {
    const hasLeft = wasInLesson && lesson === "";
    wasInLesson = lesson !== "";
    try {
      if (hasLeft) storage().setItem(LEFT_KEY, String(Date.now()));
    } catch {
      // Storage is full or forbidden, and Leave does the rest of its work.
    }
  });
}

export function isOfLeftLesson(work: Unchecked & { saved: number }): boolean {
  if (!optionsIn(work).lesson) return false;
  try {
    return work.saved <= Number(storage().getItem(LEFT_KEY));
  } catch {
    return false;
  }
}
