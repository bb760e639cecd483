// Saved work: one entry in the browser's storage for each draft. Only the page that began a draft
// writes its entry and only the user deletes one, so neither another grammar nor another tab harms it.

import { signal } from "@preact/signals";
import { listening } from "../../lib/activity.ts";
import { LONGEST_SAVED } from "../../lib/limits.ts";
import { grouped } from "../../lib/numbers.ts";
import { fits } from "../../lib/source.ts";
import { storage, WORK_KEY } from "../../lib/storage.ts";
import { notify } from "../../model/notice.ts";
import { snapshot, type Unchecked } from "../../model/snapshot.ts";
import { draft } from "../../model/state.ts";

/** `saved` is in milliseconds since 1970. */
export type Work = Unchecked & { version: 1; saved: number };

export interface Entry {
  name: string;
  /** None if it is damaged or of a newer release. */
  work?: Work;
}

/** The drafts that storage did not take. They last until the tab closes. */
export const unsaved = new Map<string, Work>();
/** Changes whenever the entries do. */
const revision = signal(0);
const touch = () => (revision.value = revision.peek() + 1);
export const watchingStorage = listening(() => window, "storage", touch);

export function currentWork(): Work {
  return { version: 1, saved: Date.now(), ...snapshot() };
}

export function isWork(value: Partial<Work> | null | undefined): value is Work {
  const hasSource = typeof value?.source === "string" || value?.source instanceof Blob;
  return value?.version === 1 && hasSource && typeof value.saved === "number";
}

/** An entry as it is stored. */
export function storedText(name: string): string {
  return storage().getItem(WORK_KEY + name) ?? "";
}

export function readWork(name: string): Work | undefined {
  try {
    const work = unsaved.get(name) ?? JSON.parse(storedText(name));
    return isWork(work) ? work : undefined;
  } catch {
    return undefined;
  }
}

function storedKeys(): string[] {
  try {
    return Object.keys(storage()).filter((key) => key.startsWith(WORK_KEY));
  } catch {
    return [];
  }
}

/** Reads a signal, so that what shows them follows them. */
export function workNames(): string[] {
  revision.value;
  return [...new Set([...unsaved.keys(), ...storedKeys().map((key) => key.slice(WORK_KEY.length))])];
}

/** The latest first. */
export function entries(): Entry[] {
  return workNames()
    .map((name) => ({ name, work: readWork(name) }))
    .sort((a, b) => (b.work?.saved ?? 0) - (a.work?.saved ?? 0));
}

/** Stores the work, or says what is in the way. */
function store(name: string, work: Work): string | undefined {
  if (!fits(work.source, LONGEST_SAVED)) return `it has more than ${grouped(LONGEST_SAVED)} characters`;
  try {
    storage().setItem(WORK_KEY + name, JSON.stringify(work));
    return undefined;
  } catch (error) {
    const isFull = (error as Error).name === "QuotaExceededError";
    return isFull ? "the browser's storage is full" : "the browser allows this page no storage";
  }
}

/** Saves the page's state, if the user has typed in either grammar. */
export function saveDraft(): void {
  const name = draft.peek();
  if (!name) return;
  const work = currentWork();
  const obstacle = store(name, work);
  if (obstacle && !unsaved.has(name)) {
    notify(`Your grammar is not saved: ${obstacle}. Download it from “My work” before you close this tab.`, true);
  }
  if (obstacle) unsaved.set(name, work);
  else unsaved.delete(name);
  touch();
}

export function deleteWork(name: string): void {
  if (draft.peek() === name) draft.value = undefined;
  unsaved.delete(name);
  if (storedKeys().includes(WORK_KEY + name)) storage().removeItem(WORK_KEY + name);
  touch();
}

/** Everything that this site has stored, by key, and the drafts that storage did not take. */
export function allStored(): Record<string, string> {
  const inMemory = Object.fromEntries([...unsaved].map(([name, work]) => [WORK_KEY + name, JSON.stringify(work)]));
  try {
    return { ...storage(), ...inMemory };
  } catch {
    return inMemory;
  }
}

/** Stores entries by their keys, and gives the number that storage refused. */
export function addStored(added: Record<string, string>): number {
  let refused = 0;
  for (const [key, text] of Object.entries(added)) {
    try {
      storage().setItem(key, text);
    } catch {
      refused += 1;
    }
  }
  touch();
  return refused;
}
