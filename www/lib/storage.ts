// The browser's storage, which holds the user's work and preferences.

import { isEmbedded } from "./embed.ts";

/** How the storage keys of the user's work begin: a draft's name follows, or a lesson's id. */
export const WORK_KEY = "slp-playground.work.";
export const LESSON_KEY = "slp-playground.lesson.";

/** Throws where there is no storage to use. */
export function storage(): Storage {
  if (isEmbedded) throw new Error("an embedded page stores nothing");
  return localStorage;
}
