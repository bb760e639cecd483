// The page as it was before the lessons began, which leaving them brings back.

import { isEmbedded } from "../../lib/embed.ts";
import { optionsWhere } from "../../model/options.ts";
import { isTooLong, optionsIn, restore, snapshot, type Unchecked } from "../../model/snapshot.ts";

/** In the tab's own storage, so that it outlasts a reload and no other tab changes it. */
const KEY = "slp-playground.before-lessons";

let before: Unchecked | undefined;

function store(page: Unchecked | undefined): void {
  if (isEmbedded) return;
  try {
    sessionStorage.removeItem(KEY);
    if (typeof page?.source !== "string") return;
    const options = optionsWhere(optionsIn(page), (_, __, value) => !isTooLong(value));
    sessionStorage.setItem(KEY, JSON.stringify({ ...page, options }));
  } catch {
    // It is too large or storage is forbidden, so the copy in memory serves.
  }
}

function stored(): Unchecked | undefined {
  try {
    const page = isEmbedded ? null : JSON.parse(sessionStorage.getItem(KEY) ?? "null");
    return typeof page?.source === "string" ? page : undefined;
  } catch {
    return undefined;
  }
}

export function setAside(): void {
  before = snapshot();
  store(before);
}

/** Whether there was something to bring back. A visit that began in a lesson has nothing. */
export function bringBack(): boolean {
  const page = before ?? stored();
  before = undefined;
  store(undefined);
  if (page) restore(page);
  return page !== undefined;
}
