// What an entry of the tab's history holds, so that Back, Forward and Reload bring the page back.

import { LONGEST_SAVED } from "../../lib/limits.ts";
import { fits, type Source } from "../../lib/source.ts";
import { DECLARED, optionsWhere } from "../../model/options.ts";
import { isTooLong, optionsIn } from "../../model/snapshot.ts";
import { draft, uniqueName } from "../../model/state.ts";
import { currentWork, isWork, readWork, type Work } from "./work.ts";

/** Grammars and texts that are too long for an entry stay in memory, but only the last few of each. */
const long = new Map<string, Source>();
const longTexts = new Map<string, Source>();
const MOST_LONG = 3;

/** Gives the name under which it is kept. */
function keepIn(memory: Map<string, Source>, source: Source): string {
  const name = [...memory].find(([, kept]) => kept === source)?.[0] ?? uniqueName();
  memory.delete(name);
  memory.set(name, source);
  if (memory.size > MOST_LONG) memory.delete([...memory.keys()][0]);
  return name;
}

/** Whether a new entry has been begun that the browser has not made yet. */
let isEntryOwed = false;

/** Whether the browser took it. Past their rates of change, Safari and Firefox throw, and Chrome does nothing. */
function write(state: object, fragment: string): boolean {
  const stamp = uniqueName();
  const address = location.href.replace(/#.*/s, "") + fragment;
  try {
    history[isEntryOwed ? "pushState" : "replaceState"]({ ...state, stamp }, "", address);
  } catch {
    return false;
  }
  const isTaken = history.state?.stamp === stamp;
  if (isTaken) isEntryOwed = false;
  return isTaken;
}

/** If the browser refuses, the next record makes the entry, and so leaves the present one as it is. */
export function beginEntry(): void {
  isEntryOwed = true;
  write({}, "");
}

/** The user has gone to another entry, and the next record is of that one. */
export function cancelNewEntry(): void {
  isEntryOwed = false;
}

/** Records the whole state, with what its link leaves out. It says whether the browser took it. */
export function recordEntry(fragment: string): boolean {
  const work = currentWork();
  const elsewhere = !fits(work.source, LONGEST_SAVED) && { source: null, long: keepIn(long, work.source) };
  const options = optionsWhere(work.options, (_, __, value) => !isTooLong(value));
  const longOptions = Object.entries(work.options).flatMap(([name, value]) =>
    isTooLong(value) ? [{ name, keptAs: keepIn(longTexts, value) }] : [],
  );
  return write({ ...work, ...elsewhere, options, longOptions, draft: draft.peek() }, fragment);
}

interface Recorded {
  work?: Work;
  /** What the entry stood for that is gone, in a sentence for the user. */
  loss?: string;
}

/** What the current entry holds. Its draft may be newer, since that is saved even as the user leaves. */
export function recordedWork(): Recorded {
  const state = history.state ?? {};
  const options = optionsIn(state);
  let loss: string | undefined;
  for (const { name, keptAs } of state.longOptions ?? []) {
    options[name] = longTexts.get(keptAs);
    if (!options[name]) loss = `The ${DECLARED[name]?.typed?.noun ?? "text"} that was here was too large to keep.`;
  }
  const typed = readWork(state.draft);
  if (typed && typed.saved >= state.saved)
    return { work: { ...typed, options: { ...options, ...optionsIn(typed) } }, loss };
  const work = { ...state, source: state.source ?? long.get(state.long), options };
  if (isWork(work)) return { work, loss };
  return state.long ? { loss: "The grammar that was here was too large to keep. Open its file again." } : {};
}
