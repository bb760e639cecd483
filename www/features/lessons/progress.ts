// What the learner has tried and solved: one entry in the browser's storage for each lesson.

import { LONGEST_SAVED } from "../../lib/limits.ts";
import { LESSON_KEY, storage } from "../../lib/storage.ts";

export interface Progress {
  /** The grammar or the answer that was typed last. */
  attempt?: string;
  isSolved?: boolean;
  /** A solution has been shown since the learner last started over. */
  sawSolution?: boolean;
}

/** What storage did not take. It lasts until the tab closes. */
const unstored = new Map<string, Progress>();

export function progressOf(lesson: string): Progress {
  try {
    const kept = unstored.get(lesson) ?? JSON.parse(storage().getItem(LESSON_KEY + lesson) ?? "{}");
    return {
      attempt: typeof kept.attempt === "string" ? kept.attempt : undefined,
      isSolved: kept.isSolved === true,
      sawSolution: kept.sawSolution === true,
    };
  } catch {
    return {};
  }
}

export function record(lesson: string, change: Progress): void {
  const progress = { ...progressOf(lesson), ...change };
  unstored.set(lesson, progress);
  if ((progress.attempt?.length ?? 0) > LONGEST_SAVED) return;
  try {
    storage().setItem(LESSON_KEY + lesson, JSON.stringify({ version: 1, ...progress }));
    unstored.delete(lesson);
  } catch {
    // The storage is full or forbidden, so the copy in memory serves.
  }
}
