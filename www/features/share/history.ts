// What an entry of the tab's history holds, so that Back, Forward and Reload bring the page back.

import { LONGEST_SAVED } from "../../lib/limits.ts";
import { fits, type Source } from "../../lib/source.ts";
import { draft, uniqueName } from "../../model/state.ts";
import { currentWork, isWork, readWork, type Work } from "./work.ts";

/** Sources that are too long for an entry stay in memory, but only the last few. */
const long = new Map<string, Source>();
const MOST_LONG = 3;

function keepInMemory(source: Source): string {
  const name = [...long].find(([, kept]) => kept === source)?.[0] ?? uniqueName();
  long.delete(name);
  long.set(name, source);
  if (long.size > MOST_LONG) long.delete([...long.keys()][0]);
  return name;
}

function write(method: "pushState" | "replaceState", state: unknown, fragment: string): void {
  try {
    history[method](state, "", location.href.replace(/#.*/s, "") + fragment);
  } catch {
    // A browser refuses changes that come too fast. The next one makes up for it.
  }
}

export function beginEntry(): void {
  write("pushState", null, "");
}

export function recordEntry(fragment: string): void {
  const work = currentWork();
  const elsewhere = !fits(work.source, LONGEST_SAVED) && { source: null, long: keepInMemory(work.source) };
  write("replaceState", { ...work, ...elsewhere, draft: draft.peek() }, fragment);
}

/** What the current entry holds. Its draft may be newer, since that is saved even as the user leaves. */
export function recordedWork(): Work | "too long" | undefined {
  const state = history.state ?? {};
  const recorded = { ...state, source: state.source ?? long.get(state.long) };
  const typed = readWork(state.draft);
  if (typed && typed.saved >= state.saved) return typed;
  if (isWork(recorded)) return recorded;
  return state.long ? "too long" : undefined;
}
