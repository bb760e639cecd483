// The page inside another page's frame, where it leaves the visitor's storage and history alone.

export const isEmbedded = new URLSearchParams(globalThis.location?.search).has("embed");

/** How the storage keys of the user's work begin: a draft's name follows, or a lesson's id. */
export const WORK_KEY = "slp-playground.work.";
export const LESSON_KEY = "slp-playground.lesson.";

/** Throws where there is no storage to use. */
export function storage(): Storage {
  if (isEmbedded) throw new Error("an embedded page stores nothing");
  return localStorage;
}

/** The address of the page, without a query or a fragment. */
export const pageAddress = globalThis.location?.href.replace(/[?#].*/s, "");
