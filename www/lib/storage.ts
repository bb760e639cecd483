// The browser's storage, which holds the user's work and preferences.

import { isEmbedded } from "./embed.ts";

/** How the storage keys of the user's work begin: a draft's name follows, or a lesson's id. */
export const WORK_KEY = "slp-playground.work.";
export const LESSON_KEY = "slp-playground.lesson.";

/** The key of the reader's preferences. The first of them were about the page's appearance. */
export const PREFERENCES_KEY = "slp-playground.appearance";

/** Throws where there is no storage to use. */
export function storage(): Storage {
  if (isEmbedded) throw new Error("an embedded page stores nothing");
  return localStorage;
}
